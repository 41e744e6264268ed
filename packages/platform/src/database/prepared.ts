// Parsing and planning take most of the time of a short statement. A prepared one pays for them once on each connection.
import pg from 'pg';

export type Queryable = pg.Pool | pg.ClientBase;

/**
 * Postgres keeps a plan until the table is analysed again, which can take a minute. A scan that suited an empty
 * table must not outlive a burst of writes by that long.
 */
const PLAN_LIFETIME_MS = 5000;

/** As Prisma reads them, so that a row has one type whichever way it came. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, BigInt);

const names = new Map<string, string>();
/** When each connection last dropped its plans. One through a pooler is absent, as it may change servers at any time. */
const plannedSince = new WeakMap<pg.ClientBase, number>();

export function allowPreparing(client: pg.ClientBase): void {
  plannedSince.set(client, performance.now());
}

/** For a statement whose text is a constant, and whose best plan is the same for all values. A `bigint` is read as one. */
export async function queryPrepared<Row extends pg.QueryResultRow>(
  database: Queryable,
  text: string,
  values: unknown[] = [],
): Promise<Row[]> {
  if (database instanceof pg.Pool)
    return withClient(database, (client) => queryPrepared(client, text, values));
  const since = plannedSince.get(database);
  if (since !== undefined && performance.now() - since > PLAN_LIFETIME_MS) {
    allowPreparing(database);
    await database.query('DISCARD PLANS');
  }
  const name = since === undefined ? undefined : nameOf(text);
  return (await database.query<Row>({ name, text, values, types })).rows;
}

export function inTransaction<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
  begin = 'BEGIN',
): Promise<Result> {
  return withClient(pool, async (client) => {
    await client.query(begin);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  });
}

/** After a failure the connection is closed, which also undoes its transaction. */
async function withClient<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await pool.connect();
  let failed = true;
  try {
    const result = await work(client);
    failed = false;
    return result;
  } finally {
    client.release(failed);
  }
}

function nameOf(text: string): string {
  const name = names.get(text) ?? `s${names.size}`;
  names.set(text, name);
  return name;
}
