import { sql } from '../api/fixtures';
import { type Account, type Collection, succeeded } from '../support/api';
import type { Stack } from '../support/stack';

/** A collection in development, one in production, and the calls that go between them. */
export async function pairOf(owner: Account) {
  const dev = await owner.createCollection({ name: 'Draft', environmentId: owner.environments.development });
  const prod = await owner.createCollection({ environmentId: owner.environments.production });
  const attempt = (fields = {}) =>
    owner.post(`${dev.path}/promotions`, { targetCollectionId: prod.id, ...fields });
  return {
    dev,
    prod,
    attempt,
    promote: async (fields = {}) => succeeded(await attempt(fields)),
    revert: ({ id }) => owner.post(`${prod.path}/promotions/${id}/revert`),
  };
}

export const served = async (collection: Collection, path: string) =>
  (await collection.call('GET', path)).text;

export const labels = (rules: { label: string }[]) => rules.map(({ label }) => label);

export const counterpart = async (collection: Collection, { key }) =>
  (await collection.rules()).find((rule) => rule.key === key);

/** All that decides what a collection serves, now or after a flip of an action. */
export const stateOf = (stack: Stack, { id }: Collection) =>
  Promise.all([
    sql(
      stack,
      `SELECT id, key, position, outline, config, "parkedConfigs" FROM rule
       WHERE "collectionId" = $1 AND "deletedAt" IS NULL ORDER BY id`,
      [id],
    ),
    sql(stack, 'SELECT path, bytes, sha256, size FROM file WHERE "collectionId" = $1 ORDER BY path', [id]),
  ]);
