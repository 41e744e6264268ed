import { signUp, succeeded } from '../support/api';
import { withClient } from '../support/database';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { mockOf } from './fixtures';

const stack = useStack();

test('a request that another thread answers is refused, limited and labelled as any other', async () => {
  const [owner, stranger] = [await signUp(stack), await signUp(stack)];
  const collection = await owner.createCollection();
  const rules = Array.from({ length: 1200 }, (_, at) => mockOf(`/items/${at}`, 'é'));
  const bulk = `${collection.path}/rules/bulk`;
  expect((await stranger.post(bulk, { rules })).status).toBe(404);
  const refused = await owner.post(bulk, { rules: [...rules, { match: {}, action: 'mok' }] });
  expect([refused.status, refused.body.error.details[0].path]).toEqual([400, 'rules.1200.action']);
  expect((await owner.request('POST', bulk, { rules }, { 'content-type': 'text/plain' })).status).toBe(415);

  const { status, headers, body } = await owner.request(
    'POST',
    bulk,
    { rules },
    { 'x-request-id': 'chosen' },
  );
  expect([status, body.items.length, body.items[0].config.body]).toEqual([201, 1200, 'é']);
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': 'no-store',
    'content-type': expect.stringMatching(/^application\/json/),
    'x-request-id': expect.stringMatching(/^[\da-f-]{36}$/),
  });
  expect((await collection.call('GET', '/items/1199')).text).toBe('é');
  expect(succeeded(await owner.get(`${collection.path}/export`)).rules).toHaveLength(1201);
});

test("writes that wait for one collection's lock leave the connections to everybody else", async () => {
  const [busy, other] = [await signUp(stack), await signUp(stack)];
  const [locked, free] = [await busy.createCollection(), await other.createCollection()];
  await withClient(stack.databaseUrl, async (client) => {
    await client.query('BEGIN');
    await client.query('SELECT FROM collection WHERE id = $1 FOR NO KEY UPDATE', [locked.id]);
    const waiting = Array.from({ length: 15 }, (_, at) => locked.addRule(mockOf(`/${at}`, '')));
    await eventually(
      async () =>
        (await client.query('SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))'))
          .rowCount,
    );
    await free.addRule(mockOf('/a', 'not held up'));
    await client.query('COMMIT');
    expect(await Promise.all(waiting)).toHaveLength(15);
  });
});
