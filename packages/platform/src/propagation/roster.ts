import type { Pool } from '../database';

export const HEARTBEAT_MS = 1000;

/** A gateway not heard from for this long is taken for dead, and writes stop waiting for it. */
const PRESUMED_DEAD = `interval '6 seconds'`;

export async function markRunning(pool: Pool, gatewayId: string): Promise<void> {
  await pool.query(
    `WITH forgotten AS (DELETE FROM gateway WHERE "seenAt" < now() - interval '1 hour' AND id <> $1)
     INSERT INTO gateway (id, "seenAt") VALUES ($1, now()) ON CONFLICT (id) DO UPDATE SET "seenAt" = now()`,
    [gatewayId],
  );
}

export async function markStopped(pool: Pool, gatewayId: string): Promise<void> {
  await pool.query('DELETE FROM gateway WHERE id = $1', [gatewayId]);
}

export async function runningGateways(pool: Pool): Promise<string[]> {
  const { rows } = await pool.query<{ id: string }>(
    `SELECT id FROM gateway WHERE "seenAt" > now() - ${PRESUMED_DEAD}`,
  );
  return rows.map(({ id }) => id);
}
