import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from '../../packages/platform/src/database/migrate';
import { createDatabase, query, withClient } from '../support/database';
import { useStack } from '../support/use-stack';
import { useScratch } from './fixtures';

const stack = useStack();
const scratch = useScratch();

const apply = (url, folder) => withClient(url, (client) => migrate(client, folder));
const writeMigration = (prisma) => execFileSync(process.execPath, ['scripts/migration.js', 'next', prisma]);

/** What Prisma's schema language can say, whatever the order of the columns. */
const SHAPE = `
  SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull,
                   pg_get_expr(adbin, adrelid)) AS fact
    FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
    LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
  UNION SELECT conname || ' ' || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
  UNION SELECT enumtypid::regtype || ' ' || enumlabel FROM pg_enum
  ORDER BY fact`;

async function shapeAfter(migrations) {
  const url = await createDatabase(stack.databaseUrl);
  await apply(url, migrations);
  return (await query(url, SHAPE)).map(({ fact }) => fact);
}

/** The shape that a schema gives when it is made in one step. */
function shapeOf(schema) {
  const prisma = scratch.folder();
  cpSync(schema, join(prisma, 'schema'), { recursive: true });
  writeMigration(prisma);
  return shapeAfter(join(prisma, 'migrations'));
}

describe('the schema and the migrations', () => {
  test('give the same database; if not, run `npm run migration -- <name>`', async () => {
    expect(await shapeAfter('prisma/migrations')).toEqual(await shapeOf('prisma/schema'));
  });

  test('differ after a change to the schema, until its migration is written', async () => {
    const prisma = scratch.folder();
    const [schema, migrations] = [join(prisma, 'schema'), join(prisma, 'migrations')];
    cpSync('prisma', prisma, { recursive: true });
    const orgs = join(schema, 'orgs.prisma');
    writeFileSync(orgs, readFileSync(orgs, 'utf8').replace('model Org {', '$&\n  motto String? @unique'));
    const wanted = await shapeOf(schema);
    expect(await shapeAfter(migrations)).not.toEqual(wanted);

    writeMigration(prisma);
    expect(await shapeAfter(migrations)).toEqual(wanted);
    const written = readdirSync(migrations);
    writeMigration(prisma);
    expect(readdirSync(migrations)).toEqual(written);
  });
});

describe('applying migrations', () => {
  const first = { '1_notes': 'CREATE TABLE note (text TEXT);\n' };
  const second = { '2_seed': `DO $$ BEGIN INSERT INTO note VALUES ('a;b'); END $$;` };
  let url;

  beforeEach(async () => {
    url = await createDatabase(stack.databaseUrl);
  });

  function folderOf(migrations) {
    const folder = scratch.folder();
    for (const [name, sql] of Object.entries(migrations)) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, 'migration.sql'), sql);
    }
    return folder;
  }

  test('applies each once and in order, however many processes start together', async () => {
    const folder = folderOf({ ...second, ...first });
    const applied = await Promise.all([1, 2, 3, 4].map(() => apply(url, folder)));
    expect(applied.flat().sort()).toEqual(['1_notes', '2_seed']);
    const history = await query(url, 'SELECT migration_name FROM _prisma_migrations ORDER BY finished_at');
    expect(history).toEqual([{ migration_name: '1_notes' }, { migration_name: '2_seed' }]);
    expect(await query(url, 'SELECT text FROM note')).toEqual([{ text: 'a;b' }]);
  });

  test('undoes the whole of one that fails, so that it can be mended', async () => {
    const broken = folderOf({ ...first, '2_seed': `INSERT INTO note VALUES ('half'); SELECT 1 / 0;` });
    await expect(apply(url, broken)).rejects.toThrow('2_seed failed and was undone: division by zero');
    expect(await apply(url, folderOf({ ...first, ...second }))).toEqual(['2_seed']);
    expect(await query(url, 'SELECT text FROM note')).toEqual([{ text: 'a;b' }]);
  });

  test('refuses a database that a newer release migrated', async () => {
    await apply(url, folderOf({ ...first, ...second }));
    await expect(apply(url, folderOf(first))).rejects.toThrow(/2_seed.*newer release/);
  });

  test('refuses an edited migration, but not other line endings', async () => {
    await apply(url, folderOf(first));
    const folder = folderOf({ '1_notes': first['1_notes'].replace('\n', '\r\n') });
    expect(await apply(url, folder)).toEqual([]);
    appendFileSync(join(folder, '1_notes/migration.sql'), 'DROP TABLE note;');
    await expect(apply(url, folder)).rejects.toThrow('1_notes was edited');
  });
});
