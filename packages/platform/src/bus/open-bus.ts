import type { Pool } from '../database';
import type { Logger } from '../logging';
import type { Bus } from './bus';
import { PostgresBus } from './postgres-bus';
import { RedisBus } from './redis-bus';

/** On Redis if there is one, else on Postgres, where it publishes through `pool`. */
export function openBus(
  { databaseUrl, redisUrl }: { databaseUrl: string; redisUrl?: string | undefined },
  pool: Pool,
  log: Logger,
): Bus {
  return redisUrl === undefined ? new PostgresBus(databaseUrl, pool, log) : new RedisBus(redisUrl, log);
}
