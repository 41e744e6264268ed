import pg from 'pg';
import type { Logger } from '../logging';
import { type SessionOptions, setUpSession } from './session';

export type Pool = pg.Pool;

/** What all the pools of a gateway's or a worker's process can grow to. */
export const CONNECTIONS_PER_PROCESS = 25;

type PoolOptions = pg.PoolConfig & SessionOptions;

export function createPool(
  databaseUrl: string,
  log: Logger,
  { schema, byKey, ...options }: PoolOptions = {},
): Pool {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    // A new connection costs as much as a hundred statements.
    idleTimeoutMillis: 60_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types do not say so
    onConnect: (client) => setUpSession(client, { schema, byKey }),
    ...options,
  });
  // An unheard `error` event ends the process. A client in use reports through its query as well.
  pool.on('connect', (client) => client.on('error', () => undefined));
  pool.on('error', (error) => log.debug({ cause: error.message }, 'an idle database connection closed'));
  return pool;
}
