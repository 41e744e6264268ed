import { type Route, idSchema } from '@understudy/core/api';
import { z } from 'zod';
import type { CollectionScope } from '../access/scopes';
import type { Statements } from '../database/database';
import { countValues } from '../http/json-values';

// Each is about what the main thread gets through in 50 ms.
const MAX_BODY_BYTES = 2 * 1024 * 1024;
const MAX_BODY_VALUES = 5000;
const MAX_RULES = { outlines: 3000, whole: 500 };
const MAX_STORED_BYTES = 8 * 1024 * 1024;

const WEIGH = `
  WITH named AS (
    SELECT id FROM collection WHERE id IN ($2, $3, (SELECT id FROM collection WHERE subdomain = $3)) AND "orgId" = $1)
  SELECT count(*)::int AS rules, coalesce(sum(bytes), 0)::float8 +
    (SELECT coalesce(sum(size), 0) FROM file WHERE "collectionId" = $2) AS bytes
  FROM (
    SELECT octet_length(config) AS bytes FROM named JOIN rule ON "collectionId" = named.id
    UNION ALL
    SELECT 0 FROM session s JOIN scratch_rule ON "sessionId" = s.id WHERE "collectionId" = $2 AND "ttlMs" IS NOT NULL
    LIMIT ${MAX_RULES.outlines + 1}) AS sample`;

const promotionSchema = z.object({ targetCollectionId: idSchema });

export function isHeavyBody({ largeBody, rawBody }: Route, bytes: Buffer): boolean {
  if (!largeBody) return false;
  return bytes.length > MAX_BODY_BYTES || (!rawBody && countValues(bytes, MAX_BODY_VALUES) > MAX_BODY_VALUES);
}

/** A promotion's target counts too. */
export async function readsMuch(
  db: Statements,
  { orgId, collectionId }: CollectionScope,
  reads: NonNullable<Route['readsAllRules']>,
  body: unknown,
): Promise<boolean> {
  const target = promotionSchema.safeParse(body).data?.targetCollectionId ?? collectionId;
  const [weight] = await db.rows<{ rules: number; bytes: number }>(WEIGH, [orgId, collectionId, target]);
  if (!weight) return false;
  return weight.rules > MAX_RULES[reads] || (reads === 'whole' && weight.bytes > MAX_STORED_BYTES);
}
