import pg from 'pg';
import { StartupError, codeOf, messageOf } from '../config';
import { setUpSession } from './session';

/** By the error's code and message. The first that fits is given. */
const ADVICE: [cause: RegExp, advice: string][] = [
  [
    /^(SELF_SIGNED_CERT|DEPTH_ZERO_SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF))/,
    'Its certificate comes from an authority that Node does not know, and `sslmode=require` verifies it here. ' +
      "Add `sslrootcert=<the authority's PEM file>` to UNDERSTUDY_DATABASE_URL, or use `sslmode=no-verify`.",
  ],
  [
    /^ERR_TLS_CERT_ALTNAME/,
    'Use a host name that its certificate has in UNDERSTUDY_DATABASE_URL, or `sslmode=no-verify`.',
  ],
  [/^CERT_/, "Renew its certificate, or check this machine's clock."],
  [/does not support SSL/, 'Turn TLS on there, or put `sslmode=disable` in UNDERSTUDY_DATABASE_URL.'],
  [
    /no encryption|SSL off|SSL required/,
    'It may demand TLS: add `sslmode=require` to UNDERSTUDY_DATABASE_URL.',
  ],
  [/client certificate/, 'Add `sslcert=<file>` and `sslkey=<file>` to UNDERSTUDY_DATABASE_URL.'],
  [/^28/, 'Check the user and the password in UNDERSTUDY_DATABASE_URL, with the password percent-encoded.'],
  [/^3D000/, 'Create that database, or name another in UNDERSTUDY_DATABASE_URL.'],
  [
    /^42501/,
    'Its user needs the CREATE privilege on the database, and on the first schema of its search_path.',
  ],
  [/^25006/, 'Point UNDERSTUDY_DATABASE_URL at the primary server, and not at a replica.'],
];
const OTHERWISE = 'Check that it is running, and that UNDERSTUDY_DATABASE_URL is right.';

/** One connection, for a task that ends. Rejects with a StartupError that says what to mend. */
export async function connectDatabase(databaseUrl: string): Promise<pg.Client> {
  const client = newClient(databaseUrl);
  // The query in hand reports a lost connection; an unheard `error` event would end the process.
  client.on('error', () => undefined);
  try {
    await client.connect();
    await setUpSession(client);
    return client;
  } catch (cause) {
    await client.end();
    throw databaseFailure(client, cause);
  }
}

export function databaseFailure({ host, port }: pg.Client, cause: unknown): StartupError {
  if (cause instanceof StartupError) return cause;
  const reason = messageOf(cause).replace(/[.\s]+$/, '');
  const advice = ADVICE.find(([pattern]) => pattern.test(`${String(codeOf(cause))} ${reason}`))?.[1];
  return new StartupError(
    `The database at ${host}:${port} cannot be used: ${reason}. ${advice ?? OTHERWISE}`,
    {
      cause,
    },
  );
}

function newClient(connectionString: string): pg.Client {
  try {
    return new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  } catch (cause) {
    // It reads the files that `sslrootcert`, `sslcert` and `sslkey` name.
    throw new StartupError(`UNDERSTUDY_DATABASE_URL cannot be used: ${messageOf(cause)}.`, { cause });
  }
}
