import type { Config } from '../config';
import type { Pool } from '../database';
import type { JobQueues } from '../queue';

export function databaseAnswers(pool: Pool): Promise<boolean> {
  return pool.query('SELECT 1').then(
    () => true,
    () => false,
  );
}

/** The names of those that are out of reach. */
export async function missingServices(
  { redisUrl }: Config,
  pool: Pool,
  queues: JobQueues,
): Promise<string[]> {
  const [database, redis] = await Promise.all([databaseAnswers(pool), !redisUrl || queues.reachable()]);
  return [...(database ? [] : ['database']), ...(redis ? [] : ['redis'])];
}
