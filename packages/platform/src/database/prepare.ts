import type pg from 'pg';
import { StartupError } from '../config';
import { SecretBox } from '../secrets';
import { connectDatabase, databaseFailure } from './connect';
import { migrate } from './migrate';
import { SCHEMAS_IN_USE, currentSchema } from './session';

interface Preparation {
  databaseUrl: string;
  /** The bus will run on it, and it may be behind a pooler. */
  mustListen: boolean;
  secret: string;
  migrationsFolder: string;
}

const POOLER_PROBES = 5;

/** Makes a database fit to serve from: reachable, in UTF-8, migrated, and encrypted with this secret. */
export async function prepareDatabase(preparation: Preparation): Promise<void> {
  const { databaseUrl, mustListen, secret, migrationsFolder } = preparation;
  const client = await connectDatabase(databaseUrl);
  try {
    if (mustListen) await checkPooler(client, databaseUrl);
    await checkEncoding(client);
    await checkSchema(client);
    await migrate(client, migrationsFolder);
    await checkSecret(client, secret);
  } catch (cause) {
    throw databaseFailure(client, cause);
  } finally {
    await client.end();
  }
}

/**
 * Through a pooler in transaction mode LISTEN succeeds and hears nothing. Such a pooler gives itself away:
 * it hands two clients the same server process, or one client different ones.
 */
async function checkPooler(client: pg.Client, databaseUrl: string): Promise<void> {
  const other = await connectDatabase(databaseUrl);
  const [ours, theirs] = [new Set<number | undefined>(), new Set<number | undefined>()];
  const processOf = async (asking: pg.Client): Promise<number | undefined> =>
    (await asking.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]?.pid;
  try {
    for (let probe = 0; probe < POOLER_PROBES; probe++) {
      ours.add(await processOf(client)).add(await processOf(client));
      theirs.add(await processOf(other));
    }
  } finally {
    await other.end();
  }
  if (ours.size === 1 && theirs.size === 1 && new Set([...ours, ...theirs]).size === 2) return;
  throw new StartupError(
    `The database at ${client.host}:${client.port} is behind a pooler in transaction mode, through which LISTEN ` +
      "hears nothing. Use the pooler's session mode or the database's own port, or set UNDERSTUDY_REDIS_URL.",
  );
}

/** A second set of tables would look like an instance that has lost its data, and would share the first one's jobs. */
async function checkSchema(client: pg.Client): Promise<void> {
  const schema = await currentSchema(client);
  const inUse = (await client.query<{ name: string }>(SCHEMAS_IN_USE)).rows.map(({ name }) => name);
  const [first] = inUse;
  if (first !== undefined && !inUse.some((name) => name === schema)) {
    throw new StartupError(
      `This database has Understudy's tables in the schema "${first}", which is not on this user's search_path ` +
        'or not open to them. Mend that, or give this instance a database of its own.',
    );
  }
  if (schema === undefined) {
    throw new StartupError(
      "The search_path of the database's user names no schema that exists and is open to them. Create one.",
    );
  }
}

async function checkEncoding(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  const encoding = rows[0]?.server_encoding ?? 'unknown';
  if (encoding !== 'UTF8') {
    throw new StartupError(
      `The database's encoding is ${encoding}. Point UNDERSTUDY_DATABASE_URL at one made with ENCODING 'UTF8'.`,
    );
  }
}

async function checkSecret(client: pg.Client, secret: string): Promise<void> {
  const { fingerprint } = new SecretBox(secret);
  // The update changes nothing, but makes the statement return the row of whoever came first.
  const { rows } = await client.query<{ value: string }>(
    `INSERT INTO instance_fact (name, value) VALUES ('secret-fingerprint', $1)
     ON CONFLICT (name) DO UPDATE SET value = instance_fact.value RETURNING value`,
    [fingerprint],
  );
  if (rows[0]?.value !== fingerprint) {
    throw new StartupError(
      'This database was set up with another secret, and its keys and secret variables cannot be read with ' +
        'this one. Set UNDERSTUDY_SECRET to the original, or unset it if the data folder holds the original.',
    );
  }
}
