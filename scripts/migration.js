// npm run migration -- <name> [prisma folder]
// Writes the SQL for what has changed in the schema since the last migration.
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { schemaDiff } from './schema-diff.js';

const [name = '', prisma = join(import.meta.dirname, '../prisma')] = process.argv.slice(2);
if (!/^[a-z0-9][a-z0-9_-]{0,79}$/.test(name)) {
  console.error('Name the migration in up to 80 lower-case characters: npm run migration -- add_webhooks');
  process.exit(1);
}

const migrations = join(prisma, 'migrations');
const schema = join(prisma, 'schema');
/** The schema as the last migration left it. */
const snapshot = join(prisma, 'snapshot');
mkdirSync(migrations, { recursive: true });
const last = readdirSync(migrations)
  .filter((entry) => existsSync(join(migrations, entry, 'migration.sql')))
  .sort()
  .at(-1);

const joined = (folder) =>
  readdirSync(folder)
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
const sql = await schemaDiff(last && joined(snapshot), joined(schema));
if (sql === undefined) {
  console.log('The migrations already match the schema.');
} else {
  // Names decide the order, so a clock that is behind must not put this one before the last.
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  const folder = join(migrations, `${Math.max(now, parseInt(last ?? '0') + 1)}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'migration.sql'), sql);
  writeFileSync(join(migrations, 'migration_lock.toml'), 'provider = "postgresql"\n');
  rmSync(snapshot, { recursive: true, force: true });
  cpSync(schema, snapshot, { recursive: true });
  console.log(`Wrote ${relative('.', folder)}/migration.sql. Read it before you commit it.`);
}
