import { type Pool, queryPrepared } from '../database';

export const HEARTBEAT_MS = 1000;
/** An API process trusts the list that it has read for this long. So a gateway waits as long when it joins and leaves. */
export const ROSTER_LIFETIME_MS = 100;

/** A gateway not heard from for this long is taken for dead, and writes stop waiting for it. */
const PRESUMED_DEAD = `interval '6 seconds'`;

export interface RunningGateway {
  id: string;
  link: string | null;
}

export async function markRunning(pool: Pool, { id, link }: RunningGateway): Promise<void> {
  await queryPrepared(
    pool,
    `WITH forgotten AS (DELETE FROM gateway WHERE "seenAt" < now() - interval '1 hour' AND id <> $1)
     INSERT INTO gateway (id, link, "seenAt") VALUES ($1, $2, now())
     ON CONFLICT (id) DO UPDATE SET link = $2, "seenAt" = now()`,
    [id, link],
  );
}

export async function markStopped(pool: Pool, gatewayId: string): Promise<void> {
  await pool.query('DELETE FROM gateway WHERE id = $1', [gatewayId]);
}

/** Gives the way to learn which gateways are running. */
export function rosterIn(pool: Pool): () => Promise<RunningGateway[]> {
  const text = `SELECT id, link FROM gateway WHERE "seenAt" > now() - ${PRESUMED_DEAD}`;
  let latest: { askedAt: number; gateways: Promise<RunningGateway[]> } | undefined;
  return () => {
    if (latest && performance.now() - latest.askedAt < ROSTER_LIFETIME_MS) return latest.gateways;
    const reading = { askedAt: performance.now(), gateways: queryPrepared<RunningGateway>(pool, text) };
    latest = reading;
    // One lost connection must not fail the writes that follow it.
    reading.gateways.catch(() => {
      if (latest === reading) latest = undefined;
    });
    return reading.gateways;
  };
}
