import { createWriteStream, existsSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { StartupError, messageOf } from '@understudy/platform/config';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { renameDurably } from '../data-folder/data-folder';
import { FORMAT, type Head, framesOf } from './archive';
import { copyTarget, tablesOf } from './tables';

/** Writes the database as it is at one moment, while it goes on serving. */
export async function backUp(client: pg.Client, path: string): Promise<void> {
  if (existsSync(path)) throw new StartupError(`${path} exists already. Choose another name.`);
  const draft = `${path}.${process.pid}.partial`;
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await pipeline(
      contentOf(client),
      createGzip({ level: 1 }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    renameDurably(draft, path);
  } catch (cause) {
    rmSync(draft, { force: true });
    throw new StartupError(`No backup was written: ${messageOf(cause)}.`, { cause });
  }
}

async function* contentOf(client: pg.Client): AsyncGenerator<Buffer> {
  const { rows } = await client.query<Pick<Head, 'migration' | 'secretFingerprint'>>(
    `SELECT (SELECT max(migration_name) FROM _prisma_migrations) AS migration, value AS "secretFingerprint"
     FROM instance_fact WHERE name = 'secret-fingerprint'`,
  );
  if (!rows[0]) throw new Error('Understudy has never used this database');
  const head: Head = {
    understudyBackup: FORMAT,
    createdAt: Date.now(),
    ...rows[0],
    tables: await tablesOf(client),
  };
  yield* framesOf(Buffer.from(JSON.stringify(head)));
  for (const table of head.tables) {
    const text: AsyncIterable<Buffer> = client.query(copyTo(`${copyTarget(table)} TO STDOUT`));
    for await (const bytes of text) if (bytes.length > 0) yield* framesOf(bytes);
    yield* framesOf(Buffer.alloc(0));
  }
}
