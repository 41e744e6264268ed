import { succeeded } from '../../support/api';
import { mockOf, uniqueLabel } from '../fixtures';
import type { Furnishings } from '../furnish';

export const furnishings: Furnishings = {
  'POST C/traffic/to-rules': async ({ account, collection }) => {
    const path = `/${uniqueLabel()}`;
    await collection.addRule(mockOf(path, 'recorded'));
    await collection.call('GET', path);
    const [{ id }] = succeeded(await account.get(`${collection.path}/traffic?q=${path}`)).items;
    return { body: { ids: [id] } };
  },
  'POST C/traffic/to-cassette': async ({ account, collection }) => {
    const { name } = succeeded(await account.post(`${collection.path}/sessions`, { ephemeral: true }));
    return { body: { session: name } };
  },
  'POST C/drift': () => ({ body: { ruleIds: [] } }),
  // Others share the collection, and a push would take their rules away.
  'POST C/push': async ({ account, collection }) => ({
    body: { document: succeeded(await account.get(`${collection.path}/export`)), dryRun: true },
  }),
};
