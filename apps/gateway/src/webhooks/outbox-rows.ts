import type { Pool } from '@understudy/platform/database';
import type { NewDelivery } from './new-deliveries';

export interface Due {
  id: string;
  dueAtMs: number;
}

/** Only the first of each chain gets a time. Gives the organization of each collection that still exists. */
export async function insert(
  pool: Pool,
  chains: NewDelivery[][],
  heldUntilMs: number,
): Promise<Map<string, string>> {
  const deliveries = chains.flatMap((chain) =>
    chain.map((one, at) => ({
      ...one,
      dueAt: at === 0 ? new Date(heldUntilMs + one.delayMs) : null,
    })),
  );
  // Not a named statement, which a pooler in transaction mode would lose.
  const { rows } = await pool.query<{ collectionId: string; orgId: string }>(
    `INSERT INTO delivery (id, "collectionId", "orgId", "ruleId", "trafficId", method, url, "sealedLetter",
       "variableNames", "delayMs", "nextId", "dueAt")
     SELECT given.id, c.id, c."orgId", "ruleId", "trafficId", method, url, "sealedLetter",
       "variableNames", "delayMs", "nextId", "dueAt"
     FROM json_populate_recordset(NULL::delivery, $1) AS given JOIN collection c ON c.id = given."collectionId"
     FOR KEY SHARE OF c
     RETURNING "collectionId", "orgId"`,
    [JSON.stringify(deliveries)],
  );
  return new Map(rows.map(({ collectionId, orgId }) => [collectionId, orgId]));
}

/** Moves deliveries that no worker has taken yet. Of two times for one delivery, the later given holds. */
export async function reschedule(pool: Pool, dues: Due[]): Promise<void> {
  const latest = new Map(dues.map(({ id, dueAtMs }) => [id, new Date(dueAtMs)]));
  // Locked in the order of their ids, as the worker locks them, so that two batches cannot deadlock.
  await pool.query(
    `WITH locked AS (
       SELECT id, at FROM delivery JOIN unnest($1::text[], $2::timestamptz[]) AS given (id, at) USING (id)
       WHERE id = ANY($1) AND turn = 0 ORDER BY id FOR NO KEY UPDATE OF delivery)
     UPDATE delivery SET "dueAt" = locked.at FROM locked WHERE delivery.id = locked.id AND delivery.id = ANY($1)`,
    [[...latest.keys()], [...latest.values()]],
  );
}

export async function discard(pool: Pool, chain: NewDelivery[]): Promise<void> {
  await pool.query('DELETE FROM delivery WHERE id = ANY($1) AND turn = 0', [chain.map(({ id }) => id)]);
}
