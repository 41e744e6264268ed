import { succeeded } from '../../support/api';
import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  // Others share the collection, and a push would take their rules away.
  'POST C/push': async ({ account, collection }) => ({
    body: { document: succeeded(await account.get(`${collection.path}/export`)), dryRun: true },
  }),
};
