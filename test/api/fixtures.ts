import { randomUUID } from 'node:crypto';
import pg from 'pg';
import {
  type Account,
  type ApiClient,
  type Json,
  type Reply,
  apiClient,
  signUp,
  succeeded,
} from '../support/api';
import type { Stack } from '../support/stack';

export const mockOf = (path: string, body: unknown, fields = {}) => ({
  match: { path },
  action: 'mock',
  config: { body },
  ...fields,
});

export const uniqueLabel = () => `t${randomUUID().slice(0, 8)}`;

export async function sql(stack: Stack, text: string, values: unknown[] = []): Promise<Json[]> {
  const client = new pg.Client(stack.databaseUrl);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** Every row that Understudy holds, as text, less the gateways' heartbeats and tokens' last use. */
export async function dump(stack: Stack): Promise<string> {
  const tables = await sql(
    stack,
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'gateway'`,
  );
  const selects = tables.map(
    ({ tablename }) => `SELECT to_jsonb(t) - 'lastUsedAt' AS row FROM "${tablename}" t`,
  );
  // Retention may at any moment remove the traffic of a collection that is gone.
  const rows = await sql(
    stack,
    `SELECT row::text AS line FROM (${selects.join(' UNION ALL ')}) AS everything
     WHERE coalesce(row ->> 'collectionId' IN (SELECT id FROM collection), true) OR row ? 'actor' ORDER BY line`,
  );
  return rows.map(({ line }) => line).join('\n');
}

/** A second person in the owner's organization. */
export async function addColleague(stack: Stack, owner: Account, role = 'member') {
  const colleague = await signUp(stack, { email: `colleague-${randomUUID()}@example.test` });
  const { token } = await invite(owner, colleague.email, role);
  succeeded(await colleague.post('/invitations/accept', { token }));
  return colleague;
}

export const uniqueEmail = () => `invited-${randomUUID()}@example.test`;

export async function invite(owner: Account, email = uniqueEmail(), role?: string) {
  return succeeded(await owner.post(`${owner.orgPath}/invitations`, { email, role }));
}

/** An API token as it was created, and a client that calls with it. */
export async function makeToken(stack: Stack, maker: ApiClient, orgPath: string, fields = {}) {
  const created = succeeded(await maker.post(`${orgPath}/tokens`, { name: 'CI', ...fields }));
  return { ...created, ...apiClient(stack, created.token) };
}

/** Follows a list's cursors to its end. `path` has a query already. */
export async function allPages(api: ApiClient, path: string): Promise<Json[][]> {
  const pages = [];
  let cursor = '';
  do {
    const { items, nextCursor } = succeeded(await api.get(path + cursor));
    pages.push(items);
    cursor = nextCursor && `&cursor=${nextCursor}`;
  } while (cursor);
  return pages;
}

export function expectRefusal({ status, body }: Reply, expectedStatus: number, code: string, message = /./) {
  expect({ status, ...body }).toMatchObject({
    status: expectedStatus,
    error: { code, message: expect.stringMatching(message) },
  });
}

export function expectInvalid(reply: Reply, ...paths: string[]) {
  expectRefusal(reply, 400, 'VALIDATION_FAILED');
  expect(reply.body.error.details.map(({ path }) => path)).toEqual(paths);
}

/** Makes the same call several times at once, and gives the statuses in ascending order. */
export async function race(times: number, call: (index: number) => Promise<Reply>): Promise<number[]> {
  const replies = await Promise.all(Array.from({ length: times }, (_, index) => call(index)));
  return replies.map(({ status }) => status).sort();
}
