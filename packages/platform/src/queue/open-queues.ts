import type { Logger } from '../logging';
import { BullQueues } from './bull-queues';
import type { JobQueues } from './job-queues';
import { postgresBackend } from './postgres-backend';
import { redisBackend } from './redis-backend';

/** On Redis if there is one, else on Postgres. Waits for neither, so it works while they are down. */
export function openQueues(
  { databaseUrl, redisUrl }: { databaseUrl: string; redisUrl?: string | undefined },
  log: Logger,
): JobQueues {
  const backend = redisUrl === undefined ? postgresBackend(databaseUrl, log) : redisBackend(redisUrl, log);
  return new BullQueues(backend, log);
}
