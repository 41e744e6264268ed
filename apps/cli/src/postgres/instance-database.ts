import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, StartupError, messageOf } from '@understudy/platform/config';
import pg from 'pg';
import { CLUSTER, USER } from './cluster';
import { HOME } from './home';

const PORT_LINE = 3;

/** The outside database if there is one, else that of the Understudy that is running on the data folder. */
export async function connectToInstance({ databaseUrl, dataDir }: Config): Promise<pg.Client> {
  try {
    const address = databaseUrl === undefined ? embeddedIn(dataDir) : { connectionString: databaseUrl };
    const client = new pg.Client({ ...address, connectionTimeoutMillis: 5000 });
    await client.connect();
    return client;
  } catch (cause) {
    throw new StartupError(
      databaseUrl === undefined
        ? `No running Understudy was found in ${dataDir} (${messageOf(cause)}). ` +
            'Start it, or set UNDERSTUDY_DATA_DIR or UNDERSTUDY_DATABASE_URL as it has them.'
        : `The database at UNDERSTUDY_DATABASE_URL is out of reach (${messageOf(cause)}).`,
      { cause },
    );
  }
}

/** The server takes a free port at each start, and writes it to its pid file. */
function embeddedIn(dataDir: string): pg.ClientConfig {
  const read = (...path: string[]): string => readFileSync(join(dataDir, ...path), 'utf8').trim();
  return {
    host: '127.0.0.1',
    port: Number(read(HOME, CLUSTER, 'postmaster.pid').split('\n')[PORT_LINE]),
    user: USER,
    password: read('database-password'),
    database: 'postgres',
    // Or PGSSLMODE, which is meant for the user's own database, would apply.
    ssl: false,
  };
}
