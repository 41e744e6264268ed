import { settingsSchema } from '@understudy/core';
import type { Pool } from '@understudy/platform/database';

const DAY_MS = 86_400_000;
const ROWS_AT_ONCE = 5000;

/**
 * Deletes the deliveries that finished longer ago than their collection's `retentionDays`. One that was cancelled
 * before its first turn stays until then, as the webhook after it waits for that.
 */
export async function deleteExpired(pool: Pool): Promise<void> {
  const { rows } = await pool.query<{ id: string; settings: string }>(
    `SELECT id, settings FROM collection c
     WHERE EXISTS (SELECT FROM delivery WHERE "collectionId" = c.id AND "finishedAt" < $1)`,
    [new Date(Date.now() - DAY_MS)],
  );
  for (const { id, settings } of rows) {
    const before = new Date(Date.now() - settingsSchema.parse(JSON.parse(settings)).retentionDays * DAY_MS);
    for (let deleted = ROWS_AT_ONCE; deleted === ROWS_AT_ONCE;) {
      const { rowCount } = await pool.query(
        `DELETE FROM delivery WHERE id IN (
           SELECT id FROM delivery WHERE "collectionId" = $1 AND "finishedAt" < $2 AND turn > 0
           LIMIT $3 FOR UPDATE SKIP LOCKED)`,
        [id, before, ROWS_AT_ONCE],
      );
      deleted = rowCount ?? 0;
    }
  }
}
