import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { StartupError, messageOf } from '@understudy/platform/config';
import { connectDatabase, migrate } from '@understudy/platform/database';
import { SecretBox } from '@understudy/platform/secrets';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { migrationsFolder } from '../installation';
import { FORMAT, type Head, headSchema, readFrames } from './archive';
import { advanceSequences, copyTarget } from './tables';

export interface Backup {
  head: Head;
  frames: ReturnType<typeof readFrames>;
}

/** Finds what would keep a backup from being restored, before any database is touched. */
export async function openBackup(path: string, secret: string): Promise<Backup> {
  const frames = readFrames(path);
  let head: Head;
  try {
    head = headSchema.parse(JSON.parse(String((await frames.next()).value)));
  } catch (cause) {
    const reason = existsSync(path) ? 'is not a backup of Understudy' : 'does not exist';
    throw new StartupError(`${path} ${reason}.`, { cause });
  }
  if (
    head.understudyBackup > FORMAT ||
    !existsSync(join(migrationsFolder, head.migration, 'migration.sql'))
  ) {
    throw new StartupError('A newer release made this backup. Upgrade Understudy to restore it.');
  }
  if (new SecretBox(secret).fingerprint !== head.secretFingerprint) {
    throw new StartupError('This backup was made with another secret. Set UNDERSTUDY_SECRET to that one.');
  }
  return { head, frames };
}

/** All of the data or none, into a database that has no account. The next start applies any later migrations. */
export async function restore({ head, frames }: Backup, databaseUrl: string): Promise<void> {
  const client = await connectDatabase(databaseUrl);
  try {
    await requireUnused(client, head);
    await migrate(client, migrationsFolder, { through: head.migration });
    await client.query('BEGIN');
    await client.query(
      `TRUNCATE ${head.tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ')} CASCADE`,
    );
    for (const table of head.tables)
      await pipeline(textOfTable(frames), client.query(copyFrom(`${copyTarget(table)} FROM STDIN`)));
    // Reading to the end is what checks the checksum.
    if (!(await frames.next()).done) throw new Error('there is more in the file than its head lists');
    await advanceSequences(client);
    await client.query('COMMIT');
    await client.query('ANALYZE');
  } catch (cause) {
    if (cause instanceof StartupError) throw cause;
    throw new StartupError(`Nothing was restored: ${messageOf(cause)}.`, { cause });
  } finally {
    await client.end();
  }
}

async function requireUnused(client: pg.Client, { migration }: Head): Promise<void> {
  const { rowCount: isMigrated } = await client.query("SELECT WHERE to_regclass('account') IS NOT NULL");
  if (!isMigrated) return;
  const { rowCount: isUsed } = await client.query(
    'SELECT WHERE EXISTS (SELECT FROM account) OR EXISTS (SELECT FROM _prisma_migrations WHERE migration_name > $1)',
    [migration],
  );
  if (isUsed)
    throw new StartupError('This database is in use. Restore into a new data folder, or an empty database.');
}

async function* textOfTable(frames: Backup['frames']): AsyncGenerator<Buffer> {
  for (;;) {
    const { value } = await frames.next();
    if (!value) throw new Error('the file ends too soon');
    if (value.length === 0) return;
    yield value;
  }
}
