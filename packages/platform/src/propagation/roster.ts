import { type Pool, queryPrepared } from '../database';

export const HEARTBEAT_MS = 1000;
/** An API process trusts the list that it has read for this long. So a gateway waits as long when it joins and leaves. */
export const ROSTER_LIFETIME_MS = 100;

/** A gateway not heard from for this long is taken for dead, and writes stop waiting for it. */
const PRESUMED_DEAD = `interval '6 seconds'`;

export async function markRunning(pool: Pool, gatewayId: string): Promise<void> {
  await queryPrepared(
    pool,
    `WITH forgotten AS (DELETE FROM gateway WHERE "seenAt" < now() - interval '1 hour' AND id <> $1)
     INSERT INTO gateway (id, "seenAt") VALUES ($1, now()) ON CONFLICT (id) DO UPDATE SET "seenAt" = now()`,
    [gatewayId],
  );
}

export async function markStopped(pool: Pool, gatewayId: string): Promise<void> {
  await pool.query('DELETE FROM gateway WHERE id = $1', [gatewayId]);
}

/** Gives the way to learn the ids of the running gateways. */
export function rosterIn(pool: Pool): () => Promise<string[]> {
  let latest: { askedAt: number; ids: Promise<string[]> } | undefined;
  const read = async (): Promise<string[]> => {
    const text = `SELECT id FROM gateway WHERE "seenAt" > now() - ${PRESUMED_DEAD}`;
    return (await queryPrepared<{ id: string }>(pool, text)).map(({ id }) => id);
  };
  return () => {
    if (!latest || performance.now() - latest.askedAt >= ROSTER_LIFETIME_MS)
      latest = { askedAt: performance.now(), ids: read() };
    return latest.ids;
  };
}
