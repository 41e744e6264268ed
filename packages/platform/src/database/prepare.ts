import pg from 'pg';
import { StartupError, messageOf } from '../config';
import { SecretBox } from '../secrets';
import { migrate } from './migrate';

interface Preparation {
  databaseUrl: string;
  secret: string;
  migrationsFolder: string;
}

/** Makes a database fit to serve from: reachable, in UTF-8, migrated, and encrypted with this secret. */
export async function prepareDatabase({ databaseUrl, secret, migrationsFolder }: Preparation): Promise<void> {
  const client = new pg.Client({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 });
  // The query in hand reports a lost connection; an unheard `error` event would end the process.
  client.on('error', () => undefined);
  try {
    await client.connect();
    await checkEncoding(client);
    await migrate(client, migrationsFolder);
    await checkSecret(client, secret);
  } catch (cause) {
    if (cause instanceof StartupError) throw cause;
    throw new StartupError(
      `The database at ${client.host}:${client.port} cannot be used: ${messageOf(cause)}. ` +
        'Check that it is running, and that UNDERSTUDY_DATABASE_URL is right.',
      { cause },
    );
  } finally {
    await client.end();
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
