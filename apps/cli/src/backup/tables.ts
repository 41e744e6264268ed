import pg from 'pg';
import type { Head } from './archive';

type Table = Head['tables'][number];

/** They describe processes that are running, or the schema, which migrations make anew. */
const LEFT_OUT = ['_prisma_migrations', 'gateway', 'breakpoint_hit', 'traffic_replay'];

/** Each table comes after those that it refers to. */
export async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table & { parents: string[] }>(
    `SELECT relname AS name,
       ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns,
       ARRAY(SELECT p.relname::text FROM pg_constraint JOIN pg_class p ON p.oid = confrelid WHERE conrelid = t.oid) AS parents
     FROM pg_class t WHERE relkind = 'r' AND relnamespace = quote_ident(current_schema())::regnamespace AND relname <> ALL($1)
     ORDER BY relname`,
    [LEFT_OUT],
  );
  const ordered: Table[] = [];
  const seen = new Set<string>();
  const visit = ({ parents, ...table }: (typeof rows)[number]): void => {
    if (seen.has(table.name)) return;
    seen.add(table.name);
    rows.filter(({ name }) => parents.includes(name)).forEach(visit);
    ordered.push(table);
  };
  rows.forEach(visit);
  return ordered;
}

export function copyTarget({ name, columns }: Table): string {
  return `COPY ${pg.escapeIdentifier(name)} (${columns.map((column) => pg.escapeIdentifier(column)).join(', ')})`;
}

/** COPY does not advance the sequences behind the columns that it fills. */
export async function advanceSequences(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(
    `SELECT format('SELECT setval(%L, max(%I)) FROM %I', pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name) AS statement
     FROM information_schema.columns WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%'`,
  );
  for (const { statement } of rows) await client.query(statement);
}
