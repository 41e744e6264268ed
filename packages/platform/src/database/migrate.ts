import { createHash, randomUUID } from 'node:crypto';
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { StartupError, messageOf } from '../config';

interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** The lock that Prisma's own `migrate deploy` takes, so that the two exclude each other. */
const MIGRATION_LOCK = 72_707_369;

const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  VARCHAR(36) PRIMARY KEY NOT NULL,
    checksum            VARCHAR(64) NOT NULL,
    finished_at         TIMESTAMPTZ,
    migration_name      VARCHAR(255) NOT NULL,
    logs                TEXT,
    rolled_back_at      TIMESTAMPTZ,
    started_at          TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

/** Applies the migrations in `folder` that the database lacks, up to `through` if given, and gives their names. */
export async function migrate(
  client: pg.ClientBase,
  folder: string,
  { through }: { through?: string } = {},
): Promise<string[]> {
  const migrations = (await readMigrations(folder)).filter(({ name }) => name <= (through ?? name));
  const applied: string[] = [];
  for (;;) {
    const name = await applyNext(migrations, client);
    if (name === undefined) return applied;
    applied.push(name);
  }
}

/** The lock lasts for the transaction alone, so that it also holds through a pooler in transaction mode. */
async function applyNext(migrations: Migration[], client: pg.ClientBase): Promise<string | undefined> {
  await client.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  try {
    // A limit that suits requests would end the wait for another process's migration, or the migration itself.
    await client.query('SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0');
    await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await client.query(CREATE_HISTORY);
    const [next] = await pendingAmong(migrations, client);
    if (next) await apply(next, client);
    await client.query('COMMIT');
    return next?.name;
  } catch (error) {
    await client.query('ROLLBACK');
    throw error;
  }
}

async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  return Promise.all(
    names.sort().map(async (name) => {
      // A checkout that changes line endings has not edited the migration.
      const sql = (await readFile(join(folder, name, 'migration.sql'), 'utf8')).replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}

async function pendingAmong(migrations: Migration[], client: pg.ClientBase): Promise<Migration[]> {
  const { rows: applied } = await client.query<Omit<Migration, 'sql'>>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  const pending = new Map(migrations.map((migration) => [migration.name, migration]));
  for (const { name, checksum } of applied) {
    const known = pending.get(name);
    if (!known) {
      throw new StartupError(
        `The database has the migration ${name}, which this release does not know: a newer release has ` +
          'used it. Upgrade Understudy, or restore a backup from before that release.',
      );
    }
    if (known.checksum !== checksum) {
      throw new StartupError(
        `The migration ${name} was edited after this database applied it. ` +
          'Restore the file, and make the change in a migration of its own.',
      );
    }
    pending.delete(name);
  }
  return [...pending.values()];
}

async function apply({ name, sql, checksum }: Migration, client: pg.ClientBase): Promise<void> {
  try {
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
  } catch (cause) {
    throw new StartupError(`The migration ${name} failed and was undone: ${messageOf(cause)}`, { cause });
  }
}
