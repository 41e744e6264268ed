import type { Pool } from '../database';
import type { Logger } from '../logging';
import { PostgresState } from './postgres-state';
import { RedisState } from './redis-state';
import type { StateStore } from './state-store';

export { STATE_LIFETIME_MS, type StateOwner, StateStore } from './state-store';

/** On Redis if there is one, else on Postgres. */
export function openState(
  { redisUrl }: { redisUrl?: string | undefined },
  pool: Pool,
  log: Logger,
): StateStore {
  return redisUrl === undefined ? new PostgresState(pool) : new RedisState(redisUrl, log);
}
