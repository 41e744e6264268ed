import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, StartupError, messageOf } from '@understudy/platform/config';
import { connectDatabase } from '@understudy/platform/database';
import type pg from 'pg';
import { CLUSTER, USER } from './cluster';
import { HOME } from './home';

const PORT_LINE = 3;

/** The outside database if there is one, else that of the Understudy that is running on the data folder. */
export async function connectToInstance({ databaseUrl, dataDir }: Config): Promise<pg.Client> {
  if (databaseUrl !== undefined) return connectDatabase(databaseUrl);
  try {
    return await connectDatabase(embeddedIn(dataDir));
  } catch (error) {
    // Without the advice, which is about UNDERSTUDY_DATABASE_URL.
    const cause = error instanceof StartupError ? error.cause : error;
    throw new StartupError(
      `No running Understudy was found in ${dataDir} (${messageOf(cause)}). ` +
        'Start it, or set UNDERSTUDY_DATA_DIR or UNDERSTUDY_DATABASE_URL as it has them.',
      { cause },
    );
  }
}

/** The server takes a free port at each start, and writes it to its pid file. */
function embeddedIn(dataDir: string): string {
  const read = (...path: string[]): string => readFileSync(join(dataDir, ...path), 'utf8').trim();
  const port = Number(read(HOME, CLUSTER, 'postmaster.pid').split('\n')[PORT_LINE]);
  // Or PGSSLMODE, which is meant for the user's own database, would apply.
  return `postgres://${USER}:${read('database-password')}@127.0.0.1:${port}/postgres?sslmode=disable`;
}
