import type pg from 'pg';
import { allowPreparing } from './prepared';

/** Whatever the server, the database or the user has as its default, our queries and their parsers assume these. */
const SETTINGS = {
  // Prisma writes times with no zone, and ignores the zone of those that it reads.
  TimeZone: 'UTC',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  bytea_output: 'hex',
  extra_float_digits: '1',
  standard_conforming_strings: 'on',
  // A write takes a lock and then reads, and must see what was committed while it waited.
  default_transaction_isolation: 'read committed',
};

/**
 * For a connection that only finds rows by their keys. Postgres would plan most of its statements anew for each call,
 * as it takes the first page of a table for quicker to scan, and would be wrong once a burst of tests had filled it.
 */
const BY_KEY_SETTINGS = {
  plan_cache_mode: 'force_generic_plan',
  enable_seqscan: 'off',
  enable_bitmapscan: 'off',
  enable_hashjoin: 'off',
  enable_mergejoin: 'off',
  enable_material: 'off',
  enable_memoize: 'off',
  jit: 'off',
};

export interface SessionOptions {
  /** In place of the one that has Understudy's tables. */
  schema?: string | undefined;
  byKey?: boolean | undefined;
}

/** The schemas in this database that hold Understudy's tables. */
export const SCHEMAS_IN_USE = `
  SELECT nspname AS name, t.oid FROM pg_catalog.pg_class t JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
  WHERE relname = 'instance_fact' AND relkind = 'r'`;

/**
 * The schema on the search path that has our tables, or else the one where new tables go. `public` comes first,
 * because the first release could keep accounts nowhere else, though it made empty tables in other schemas.
 */
const OWN_SCHEMA = `coalesce(
  (SELECT name FROM (${SCHEMAS_IN_USE}) AS used
   WHERE name = ANY(current_schemas(false)) AND has_table_privilege(oid, 'INSERT') ORDER BY name <> 'public' LIMIT 1),
  current_schema(), '')`;

/**
 * Prepares a new connection. Its search path becomes one schema, so that another program's tables are never
 * taken for ours. These are not start-up options, which poolers refuse and one in the URL would replace.
 */
export async function setUpSession(
  client: pg.ClientBase,
  { schema, byKey }: SessionOptions = {},
): Promise<void> {
  const { rows } = await client.query<{ pid: number }>(
    `SELECT pg_backend_pid() AS pid, set_config('search_path', quote_ident(coalesce($1, ${OWN_SCHEMA})), false),
       (SELECT count(set_config(key, value, false)) FROM json_each_text($2))`,
    [schema, JSON.stringify(SETTINGS)],
  );
  // A pooler makes up the process id that it greets a client with, and may hand this session to another client.
  if (!('processID' in client) || client.processID !== rows[0]?.pid) return;
  allowPreparing(client);
  if (byKey)
    await client.query('SELECT set_config(key, value, false) FROM json_each_text($1)', [
      JSON.stringify(BY_KEY_SETTINGS),
    ]);
}

/** Undefined if the search path names no schema that exists. */
export async function currentSchema(database: pg.ClientBase | pg.Pool): Promise<string | undefined> {
  const { rows } = await database.query<{ name: string | null }>('SELECT current_schema() AS name');
  return rows[0]?.name ?? undefined;
}
