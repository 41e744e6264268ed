import { succeeded } from '../../support/api';
import { mockOf } from '../fixtures';
import type { Furnishings, Setting } from '../furnish';

async function received({ account, environmentId, collection }: Setting) {
  const source = await account.createCollection({ environmentId });
  await source.addRule(mockOf('/promoted', 'promoted'));
  const { id } = succeeded(
    await account.post(`${source.path}/promotions`, { targetCollectionId: collection.id }),
  );
  return { params: { id } };
}

export const furnishings: Furnishings = {
  'POST C/copy': ({ environmentId }) => ({ body: { environmentId } }),
  'POST C/promotions': async ({ account, environmentId }) => ({
    body: { targetCollectionId: (await account.createCollection({ environmentId })).id },
  }),
  'GET C/promotions/:id': received,
  'POST C/promotions/:id/revert': received,
};
