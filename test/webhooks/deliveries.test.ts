import { succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import { query } from '../support/database';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { connect } from '../support/wire';
import { answering, beforeAnyIsSent, setUp } from './set-up';

const stack = useStack();
afterEach(closeUpstreams);

const once = { retryDelaysMs: [] };
const errorsOf = (deliveries) => deliveries.map(({ attempts }) => attempts.at(-1).error);

describe('the response comes first', () => {
  test('a delay counts from the end of the latency', async () => {
    const { mock, pay, arrivals } = await setUp(stack);
    await mock([{ delayMs: 200 }], { delay: 500 });
    const sentAt = Date.now();
    await pay();
    expect((await arrivals(1))[0].at - sentAt).toBeGreaterThanOrEqual(700);
  });

  async function unreadResponse() {
    const setting = await setUp(stack);
    await setting.mock([{}], { body: 'x'.repeat(10 * 1024 * 1024) });
    const wire = await connect(stack.gatewayPort);
    wire.socket.pause();
    wire.write(`GET /c/${setting.collection.subdomain}/pay HTTP/1.1\r\nHost: localhost\r\n\r\n`);
    const [{ id }] = await setting.reach('scheduled');
    return { ...setting, wire, id };
  }

  test('a webhook is held for as long as its response is being written', async () => {
    const { wire, id, receiver, arrivals } = await unreadResponse();
    const dueAt = async () =>
      +(await query(stack.databaseUrl, 'SELECT "dueAt" FROM delivery WHERE id = $1', [id]))[0].dueAt;
    const first = await dueAt();
    await eventually(async () => (await dueAt()) > first);
    expect(receiver.received).toEqual([]);
    wire.socket.resume();
    await arrivals(1);
    wire.socket.destroy();
  });

  test('a caller that leaves before the end of the response gets none', async () => {
    const { wire, reach, receiver } = await unreadResponse();
    wire.socket.destroy();
    await reach();
    expect(receiver.received).toEqual([]);
  });

  test('webhooks that cannot be stored turn the mock into a 503', async () => {
    const { mock, pay, collection, deliveries } = await setUp(stack);
    await mock([{}]);
    const sql = (text) => query(stack.databaseUrl, text);
    await sql(`ALTER TABLE delivery ADD CONSTRAINT broken CHECK ("collectionId" <> '${collection.id}')`);
    const reply = await pay().finally(() => sql('ALTER TABLE delivery DROP CONSTRAINT broken'));
    expect([reply.status, reply.body.error.code, await deliveries()]).toEqual([503, 'OVERLOADED', []]);
  });

  test('a collection with too many waiting refuses more', async () => {
    const { mock, pay, collection, owner } = await setUp(stack);
    await mock([{ delayMs: 60_000 }]);
    await query(
      stack.databaseUrl,
      `INSERT INTO delivery (id, "collectionId", "orgId", "ruleId", method, url, "sealedLetter", "delayMs")
       SELECT n::text, $1, $2, '', '', '', '', 0 FROM generate_series(1, 99999) AS n`,
      [collection.id, owner.org.id],
    );
    expect((await pay()).status).toBe(200);
    expect(await pay()).toMatchObject({ status: 503, text: expect.stringContaining('100000 webhooks') });
    await query(stack.databaseUrl, 'DELETE FROM delivery WHERE "collectionId" = $1', [collection.id]);
  });
});

describe('an attempt', () => {
  test('follows no redirect, reads no endless body, and says why it failed', async () => {
    const { mock, pay, reach, receiver, allow, collection } = await setUp(stack, (response, { url }) => {
      if (url === '/moved') response.writeHead(307, { location: '/elsewhere' }).end();
      else if (url === '/endless') response.write(Buffer.alloc(1024 * 1024));
      else response.destroy();
    });
    const closed = await startUpstream();
    await allow(closed.url);
    await closed.close();
    await collection.setVariable('words', 'not base64!');
    const webhooks = [
      { path: '/moved' },
      { path: '/endless' },
      { path: '/reset' },
      { url: closed.url },
      { url: "{{$var['base']}}/hook" },
      { signature: { scheme: 'stripe', variable: 'unset' } },
      { signature: { scheme: 'standard', variable: 'words' } },
    ];
    await mock(webhooks.map((webhook) => ({ ...webhook, ...once })));
    await pay();

    expect(errorsOf(await reach('failed', 'delivered', ...Array(5).fill('failed')))).toEqual([
      expect.stringContaining('307'),
      null,
      ...['closed the connection', 'refused the connection', '"base"', '"unset"', 'base64'].map((words) =>
        expect.stringContaining(words),
      ),
    ]);
    expect(receiver.received.map(({ url }) => url)).toEqual(['/moved', '/endless', '/reset']);
  });

  test('ends after 15 seconds', async () => {
    const { mock, pay, reach } = await setUp(stack, () => undefined);
    await mock([once]);
    await pay();
    const [{ attempts }] = await reach('failed');
    expect(attempts).toMatchObject([{ status: null, error: expect.stringContaining('15 s') }]);
    expect(attempts[0].durationMs).toBeGreaterThan(14_900);
  });

  test("verifies the receiver's certificate, and trusts the collection's upstreamCa", async () => {
    const tls = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
    const { mock, pay, reach, collection } = await setUp(stack, undefined, tls);
    await mock([once]);
    await pay();
    expect(errorsOf(await reach('failed'))).toEqual([expect.stringContaining('not trusted')]);
    await collection.update({ settings: { upstreamCa: tls.cert } });
    await pay();
    await reach('failed', 'delivered');
  });

  test('that calls its own mock comes to an end', async () => {
    const { mock, pay, reach, collection, allow } = await setUp(stack);
    await allow(collection.url);
    await mock([{ url: `${collection.url}/pay`, ...once }]);
    await pay();
    expect((await reach('delivered', 'delivered', 'failed'))[2].attempts[0].status).toBe(508);
  });
});

test('secrets and credentials reach the receiver, and neither the log nor the database', async () => {
  const { mock, pay, reach, collection, receiver, owner, log } = await setUp(stack);
  await collection.setVariable('token', 'hush-variable', true);
  const token = "{{$var['token']}}";
  const caller = "{{$reqHeader['authorization']}}";
  await mock([
    {
      url: `http://user:${token}@127.0.0.1:${receiver.port}/in?key=${token}`,
      headers: { 'X-Token': token, 'X-Caller': caller },
      body: { token, caller, amount: "{{$reqBody['amount']}}" },
    },
  ]);
  await pay({ amount: 5 }, { authorization: 'Bearer hush-caller' });

  const [listed] = await reach('delivered');
  const [{ url, headers, body }] = receiver.received;
  expect([url, headers.authorization]).toEqual([
    '/in?key=hush-variable',
    `Basic ${btoa('user:hush-variable')}`,
  ]);
  expect(JSON.parse(`${body}`)).toEqual({
    token: 'hush-variable',
    caller: 'Bearer hush-caller',
    amount: '5',
  });
  expect(succeeded(await owner.get(`${log}/${listed.id}`))).toEqual({
    ...listed,
    url: `http://user:[redacted]@127.0.0.1:${receiver.port}/in?key=[redacted]`,
    request: {
      headers: { 'x-token': '[redacted]', 'x-caller': '[redacted]', 'content-type': 'application/json' },
      body: '{"token":"[redacted]","caller":"[redacted]","amount":"5"}',
    },
  });
  expect(JSON.stringify(await query(stack.databaseUrl, 'SELECT * FROM delivery'))).not.toContain('hush');
});

describe('the log', () => {
  test('is filtered by state and by rule, and paged', async () => {
    const { mock, pay, reach, owner, log, collection } = await setUp(stack);
    await mock([{}, { delayMs: 60_000 }]);
    const other = await mock([{}], {}, '/other');
    await pay();
    await collection.call('GET', '/other');
    const [first, second, third] = await reach('delivered', 'scheduled', 'delivered');

    const list = async (search) => succeeded(await owner.get(`${log}?${search}`));
    expect((await list('state=scheduled')).items).toEqual([second]);
    expect((await list(`ruleId=${other.id}`)).items).toEqual([third]);
    const { nextCursor } = await list('limit=2');
    expect(await list(`cursor=${nextCursor}`)).toEqual({ items: [first], nextCursor: null });
    expect((await owner.get(`${log}/${second.id}`)).body.request).toBeNull();
  });

  test('redelivers the same message, with its retries and a fresh timestamp', async () => {
    const { mock, pay, reach, owner, log, arrivals, collection } = await setUp(stack, answering(500));
    await collection.setVariable('key', 'whsec_a2V5');
    const signature = { scheme: 'standard', variable: 'key' };
    await mock([{ body: '{{$randomUUID}} {{$unixMs}}', retryDelaysMs: [1000], signature }]);
    await pay();
    const [{ id }] = await reach('failed');
    expect((await owner.post(`${log}/${id}/cancel`)).status).toBe(409);
    expect((await owner.post(`${log}/${id}/redeliver`)).body.state).toBe('scheduled');

    const received = await arrivals(4);
    expect(new Set(received.map(({ headers, body }) => `${headers['webhook-id']} ${body}`)).size).toBe(1);
    expect(+received[3].headers['webhook-timestamp']!).toBeGreaterThan(
      +received[0].headers['webhook-timestamp']!,
    );
    expect((await reach('failed'))[0].attempts).toHaveLength(4);
  });

  test('cancels one webhook, and those after it keep their times', async () => {
    const { mock, pay, reach, owner, log, receiver } = await setUp(stack, answering(500));
    await mock([
      { path: '/1', retryDelaysMs: [4000] },
      { path: '/2', delayMs: 4500 },
      { path: '/3', delayMs: 200, ...once },
    ]);
    const sentAt = Date.now();
    await pay();
    const [first, second] = await reach('retrying', 'scheduled', 'scheduled');
    expect((await owner.post(`${log}/${second.id}/redeliver`)).status).toBe(409);
    for (const { id } of [first, second, second]) succeeded(await owner.post(`${log}/${id}/cancel`));

    await reach('cancelled', 'cancelled', 'failed');
    expect(receiver.received.map(({ url }) => url)).toEqual(['/1', '/3']);
    expect(receiver.received[1].at - sentAt).toBeGreaterThanOrEqual(4700);
  });

  test('shows as cancelled what fell due while its collection was deleted', async () => {
    const { mock, pay, reach, owner, collection, receiver } = await setUp(stack);
    await mock([{}, {}]);
    await beforeAnyIsSent(stack, async () => {
      await pay();
      succeeded(await owner.delete(collection.path));
    });
    const pending = 'SELECT FROM delivery WHERE "collectionId" = $1 AND "finishedAt" IS NULL';
    await eventually(async () => (await query(stack.databaseUrl, pending, [collection.id])).length === 0);
    succeeded(await owner.post(`${collection.path}/restore`));
    await reach('cancelled', 'cancelled');
    expect(receiver.received).toEqual([]);
  });
});
