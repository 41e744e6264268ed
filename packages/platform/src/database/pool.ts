import pg from 'pg';
import type { Logger } from '../logging';

export type Pool = pg.Pool;

export function createPool(databaseUrl: string, log: Logger, options: pg.PoolConfig = {}): Pool {
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    ...options,
  });
  // An unheard `error` event ends the process. A client in use reports through its query as well.
  pool.on('connect', (client) => client.on('error', () => undefined));
  pool.on('error', (error) => log.debug({ cause: error.message }, 'an idle database connection closed'));
  return pool;
}
