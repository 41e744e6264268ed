import { setImmediate as yieldTurn } from 'node:timers/promises';
import { Refusal, type StoredRule, readRule } from '@understudy/core';
import type { Contents, KeyedRule } from '@understudy/core/api';
import { type CollectionScope, within } from '../access/scopes';
import type { Transaction } from '../database/database';

const MAX_RULE_BYTES = 256 * 1024 * 1024;
const RULES_A_TURN = 500;

/** The caller has locked the collection. */
export async function readContents(tx: Transaction, scope: CollectionScope): Promise<Contents> {
  const { collectionId } = scope;
  const [{ bytes } = { bytes: 0 }] = await tx.$queryRaw<{ bytes: number }[]>`
    SELECT sum(octet_length(outline) + octet_length(config))::float8 AS bytes FROM rule
    WHERE "collectionId" = ${collectionId} AND "deletedAt" IS NULL`;
  if (bytes > MAX_RULE_BYTES) {
    throw new Refusal(
      'CONFLICT',
      `The rules of ${collectionId} take ${bytes} bytes, and copy and promotion handle at most ${MAX_RULE_BYTES}. Move large bodies into files.`,
    );
  }
  const rows = await tx.$queryRaw<(Omit<KeyedRule, 'definition'> & StoredRule)[]>`
    SELECT id, key, "isDefault", position, outline, config FROM rule
    WHERE "collectionId" = ${collectionId} AND "deletedAt" IS NULL`;
  const rules: KeyedRule[] = [];
  for (const { outline, config, ...identity } of rows) {
    rules.push({ ...identity, definition: readRule({ outline, config }) });
    // Other callers go on being answered while a large collection is parsed.
    if (rules.length % RULES_A_TURN === 0) await yieldTurn();
  }
  const files = await tx.file.findMany({
    where: within(scope),
    select: { path: true, sha256: true, size: true },
    orderBy: { path: 'asc' },
  });
  return { rules, files };
}
