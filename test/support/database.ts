import { randomUUID } from 'node:crypto';
import pg from 'pg';

export async function withClient<T>(databaseUrl: string, use: (client: pg.Client) => Promise<T>) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

export function query(databaseUrl: string, sql: string, values?: unknown[]) {
  return withClient(databaseUrl, async (client) => (await client.query(sql, values)).rows);
}

/** The URL of an empty database on the same server. */
export async function createDatabase(databaseUrl: string, options = ''): Promise<string> {
  const url = new URL(`/test_${randomUUID().replaceAll('-', '')}`, databaseUrl);
  await query(databaseUrl, `CREATE DATABASE ${url.pathname.slice(1)} ${options}`);
  return url.href;
}
