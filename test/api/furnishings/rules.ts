import { mockOf } from '../fixtures';
import type { Furnishings, Setting } from '../furnish';

async function savedTwice({ collection }: Setting): Promise<string> {
  const { id } = await collection.addRule(mockOf('/a', 'first'));
  await collection.updateRule(id, { name: 'Second' });
  return id;
}

const onRule = (body?: object) => async (setting: Setting) => ({
  params: { id: await savedTwice(setting) },
  body,
});

export const furnishings: Furnishings = {
  'POST C/rules': () => ({ body: mockOf('/b', 'added') }),
  'POST C/rules/bulk': () => ({ body: { rules: [mockOf('/c', 'added')] } }),
  'POST C/rules/reorder': async (setting) => ({ body: { orderedIds: [await savedTwice(setting)] } }),
  'GET C/rules/:id': onRule(),
  'PATCH C/rules/:id': onRule({ name: 'Changed' }),
  'DELETE C/rules/:id': onRule(),
  'POST C/rules/:id/restore': onRule(),
  'GET C/rules/:id/versions': onRule(),
  'POST C/rules/:id/rollback': onRule({ version: 1 }),
  'POST C/explain': () => ({ body: { method: 'GET', path: '/a' } }),
};
