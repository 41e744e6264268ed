import { type Pool, inTransaction } from '@understudy/platform/database';

export const ROWS_AT_ONCE = 5000;
/** What is left over waits for the next round, so that one flood holds up nothing else. */
export const MAX_BATCHES = 400;

/** Skips the rows that a gateway is writing, so that neither waits for the other. */
export async function deleteInBatches(
  pool: Pool,
  table: string,
  condition: string,
  values: unknown[] = [],
): Promise<void> {
  for (let batch = 0; batch < MAX_BATCHES; batch++) {
    const { rowCount } = await pool.query(
      `DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
         SELECT ctid FROM ${table} WHERE ${condition} LIMIT ${ROWS_AT_ONCE} FOR UPDATE SKIP LOCKED))`,
      values,
    );
    if (rowCount !== ROWS_AT_ONCE) return;
  }
}

export type Client = Pick<Pool, 'query'>;

/** A transaction with the locks of a change to sessions, taken in the order in which the API takes them. */
export function withLogLocked<Result>(
  pool: Pool,
  collectionId: string,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  return inTransaction(pool, async (client) => {
    await client.query('SELECT FROM collection WHERE id = $1 FOR NO KEY UPDATE', [collectionId]);
    await client.query('SELECT FROM traffic_log WHERE "collectionId" = $1 FOR UPDATE', [collectionId]);
    return work(client);
  });
}
