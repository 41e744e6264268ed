import type { Pool } from '@understudy/platform/database';
import { MAX_BATCHES, ROWS_AT_ONCE, deleteInBatches, withLogLocked } from './batches';

/** Deletes a collection's entries from before `before`, and all but the newest `limit`. */
export async function trimEntries(
  pool: Pool,
  collectionId: string,
  before: Date,
  limit: number,
): Promise<void> {
  const surplus = await pool.query<{ seq: string }>(
    `SELECT seq FROM traffic
     WHERE "collectionId" = $1 AND (SELECT "lastSeq" > $2 FROM traffic_log WHERE "collectionId" = $1)
       AND seq > (SELECT "clearedSeq" FROM session WHERE id = "sessionId" AND "deletedAt" IS NULL)
     ORDER BY seq DESC OFFSET $2 LIMIT 1`,
    [collectionId, limit],
  );
  for (let batch = 0; batch < MAX_BATCHES; batch++) {
    // Numbers rise with time, so the old entries are found among the first, with no index by time.
    const { rows } = await pool.query<{ sessionId: string; lastSeq: string; ids: string[] }>(
      `SELECT "sessionId", max(seq) AS "lastSeq", array_agg(id) AS ids FROM (
         SELECT id, seq, "sessionId", timestamp FROM traffic WHERE "collectionId" = $1 ORDER BY seq LIMIT $2) oldest
       WHERE timestamp < $3 OR seq <= $4 GROUP BY 1`,
      [collectionId, ROWS_AT_ONCE, before, surplus.rows[0]?.seq ?? 0],
    );
    if (rows.length === 0) return;
    // First, so that a verification never misses an entry without knowing it.
    await withLogLocked(pool, collectionId, (client) =>
      client.query(
        `UPDATE session SET trimmed = true FROM unnest($1::text[], $2::bigint[]) AS losing (id, seq)
         WHERE session.id = losing.id AND losing.seq > "clearedSeq" AND NOT trimmed`,
        [rows.map(({ sessionId }) => sessionId), rows.map(({ lastSeq }) => lastSeq)],
      ),
    );
    await deleteInBatches(pool, 'traffic', 'id = ANY($1)', [rows.flatMap(({ ids }) => ids)]);
  }
}

/** Deletes the entries that were cleared, and those whose session or collection is gone. */
export async function deleteHiddenEntries(pool: Pool): Promise<void> {
  // Hops through the index from the first entry of one session to that of the next.
  const { rows } = await pool.query<{ sessionId: string; clearedSeq: string | null }>(
    `WITH RECURSIVE firsts AS (
       (SELECT "sessionId", seq FROM traffic ORDER BY 1, 2 LIMIT 1)
       UNION ALL
       SELECT later.* FROM firsts, LATERAL (
         SELECT "sessionId", seq FROM traffic WHERE "sessionId" > firsts."sessionId" ORDER BY 1, 2 LIMIT 1) later)
     SELECT "sessionId", "clearedSeq" FROM firsts LEFT JOIN session s ON s.id = "sessionId" AND "deletedAt" IS NULL
     WHERE s.id IS NULL OR seq <= "clearedSeq"`,
  );
  for (const { sessionId, clearedSeq } of rows) {
    await deleteInBatches(pool, 'traffic', '"sessionId" = $1 AND seq <= $2', [
      sessionId,
      clearedSeq ?? Number.MAX_SAFE_INTEGER,
    ]);
  }
}
