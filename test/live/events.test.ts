import { dashboardKeys } from '../../packages/platform/src/dashboard';
import { addColleague, expectRefusal, makeToken, mockOf, sql } from '../api/fixtures';
import { apiClient, send, signUp, succeeded } from '../support/api';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { closeListeners, openSocket, openStream } from './listen';

const stack = useStack();
let owner;
beforeAll(async () => {
  owner = await signUp(stack);
});
afterEach(closeListeners);
afterEach(closeUpstreams);

const socketOn = ({ id }, auth = {}, options = {}) =>
  openSocket(stack.apiUrl, { token: owner.token, collection: id, ...auth }, options);
const streamOn = ({ path }, headers = {}, token = owner.token) =>
  openStream(`${stack.apiUrl}/api/v1${path}/events`, token, headers);
const expectPaths = (listener, paths) => eventually(() => expect(listener.paths()).toEqual(paths));
const inSession = (name) => ({ 'x-understudy-session': name });

async function mocked() {
  const collection = await owner.createCollection();
  await collection.addRule(mockOf('/*', 'ok'));
  return collection;
}

/** Calls `/slow`, whose exchange lasts until the function that this gives is called. */
async function beginSlowCall(collection) {
  let held;
  const upstream = await startUpstream((response) => (held = response));
  await collection.addRule({
    match: { path: '/slow' },
    action: 'map-remote',
    config: { targetUrl: upstream.url },
  });
  const reply = collection.call('GET', '/slow');
  await eventually(() => held !== undefined);
  return () => {
    held.end();
    return reply;
  };
}

/** Copies of the collection's first entry, numbered on as a gateway would, each with a header of `padding` bytes. */
function flood({ id }, count, padding = 0) {
  return sql(
    stack,
    `WITH log AS (UPDATE traffic_log SET "lastSeq" = "lastSeq" + $2 WHERE "collectionId" = $1 RETURNING "lastSeq")
     INSERT INTO traffic SELECT copy.* FROM traffic t, log, generate_series("lastSeq" - $2 + 1, "lastSeq") AS n,
       jsonb_populate_record(t, jsonb_build_object('id', t.id || n, 'seq', n, 'detail',
         jsonb_set(t.detail::jsonb, '{requestHeaders}', jsonb_build_array('x-pad', repeat('x', $3)))::text)) AS copy
     WHERE t."collectionId" = $1 AND t.seq = 1`,
    [id, count, padding],
  );
}

describe('traffic', () => {
  test('from two gateways comes in batches of at most 50, in order, with no gap and no repeat', async () => {
    const [collection, second] = await Promise.all([mocked(), stack.startRole('gateway')]);
    const script = await socketOn(collection);
    const urls = [collection.url, `${second.url}/c/${collection.subdomain}`];
    const paths = Array.from({ length: 300 }, (_, at) => `/${at}`);
    await Promise.all(paths.map((path, at) => send('GET', urls[at % 2] + path)));
    await eventually(() => expect(script.paths().sort()).toEqual(paths.sort()));
    await second.stop();

    const numbers = script.entries().map(({ seq }) => seq);
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
    const sizes = script.all('traffic:batch').map(({ length }) => length);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(50);
    expect(sizes.length).toBeLessThan(paths.length);
  });

  test('that lasts is sent when it arrives, and updated when it ends', async () => {
    const collection = await mocked();
    const script = await socketOn(collection);
    const finish = await beginSlowCall(collection);
    const [entry] = await script.next('traffic:batch');
    expect(entry).toMatchObject({ path: '/slow', isComplete: false });
    await finish();
    await eventually(() =>
      expect(script.all('traffic:update').at(-1)).toMatchObject({
        id: entry.id,
        status: 200,
        isComplete: true,
      }),
    );
  });

  test('can be narrowed to sessions, and switched off', async () => {
    const collection = await mocked();
    const [witness, script] = [await socketOn(collection), await socketOn(collection, { traffic: false })];
    let sent = 0;
    async function callBoth(step) {
      for (const name of ['a', 'b'])
        await collection.call('GET', `/${name}${step}`, undefined, inSession(name));
      sent += 2;
      await eventually(() => expect(witness.entries()).toHaveLength(sent));
    }
    await callBoth(0);
    const [a, b] = witness.entries().map(({ sessionId }) => sessionId);
    const created = [await script.next('session:created'), await script.next('session:created')];
    expect(Object.fromEntries(created.map(({ name, id }) => [name, id]))).toEqual({ a, b });

    const steps = [
      [['traffic:subscribe', { sessionId: a }], ['/a1']],
      [
        ['session:subscribe', b],
        ['/a2', '/b2'],
      ],
      [['session:unsubscribe', a], ['/b3']],
      [['traffic:unsubscribe'], []],
      [
        ['traffic:subscribe', {}],
        ['/a5', '/b5'],
      ],
    ];
    const expected = [];
    for (const [at, [command, paths]] of steps.entries()) {
      expect(await script.ask(...command)).toMatchObject({ ok: true });
      await callBoth(at + 1);
      expected.push(...paths);
      await expectPaths(script, expected);
    }
  });

  test('that was missed while away is made up for, the end of an exchange included', async () => {
    const collection = await mocked();
    const before = await socketOn(collection);
    const finish = await beginSlowCall(collection);
    const [{ id, seq }] = await before.next('traffic:batch');
    before.socket.close();
    const witness = await socketOn(collection);
    await finish();
    await collection.call('GET', '/missed');
    await expectPaths(witness, ['/missed']);

    const after = await socketOn(collection, { traffic: false });
    expect(await after.ask('traffic:subscribe', { afterSeq: seq })).toEqual({ ok: true, afterSeq: seq });
    await collection.call('GET', '/new');
    await expectPaths(after, ['/missed', '/new']);
    expect(after.all('traffic:update')).toContainEqual(expect.objectContaining({ id, isComplete: true }));
  });

  test('skips ahead for a listener that does not read, tells it so, and holds up no other', async () => {
    const collection = await mocked();
    const [slow, quick] = [
      await socketOn(collection, {}, { transports: ['websocket'] }),
      await socketOn(collection),
    ];
    await collection.call('GET', '/first');
    await expectPaths(slow, ['/first']);
    const { ws } = slow.socket.io.engine.transport;
    ws.pause();
    // More than the kernel's buffers take, and then more than a listener may fall behind.
    for (const [count, padding] of [
      [600, 50_000],
      [5000, 0],
      [5000, 0],
      [500, 0],
    ]) {
      const expected = quick.entries().at(-1).seq + count;
      await flood(collection, count, padding);
      await eventually(() => expect(quick.entries()).toHaveLength(expected), {
        timeoutMs: 60_000,
        intervalMs: 200,
      });
    }
    ws.resume();

    const skipped = await slow.next('traffic:skipped');
    const had = slow.entries().length;
    expect(skipped).toEqual({ afterSeq: had, throughSeq: 11_101, count: 11_101 - had });
    await collection.call('GET', '/last');
    await eventually(() => expect(slow.paths().slice(had)).toEqual(['/last']));
    expect(quick.all('traffic:skipped')).toEqual([]);
  }, 180_000);
});

describe('rules', () => {
  test('each step is an event of its own, however quickly they follow each other', async () => {
    const collection = await owner.createCollection();
    const script = await socketOn(collection);
    const made = await collection.addRule(mockOf('/a', 'one'));
    const renamed = await collection.updateRule(made.id, { name: 'Renamed' });
    const toggled = await collection.updateRule(made.id, { enabled: false });
    await collection.deleteRule(made.id);
    await script.next('rule:deleted');
    expect(script.heard).toEqual([
      { name: 'rule:created', payload: made },
      { name: 'rule:updated', payload: renamed },
      { name: 'rule:toggled', payload: toggled },
      { name: 'rule:deleted', payload: made.id },
    ]);
  });

  test('a promotion, a reordering and a large bulk are told too', async () => {
    const [source, target] = [await owner.createCollection(), await owner.createCollection()];
    const script = await socketOn(target);
    await source.addRule(mockOf('/a', 'a'));
    succeeded(
      await owner.post(
        `${source.path}/rules`,
        '{"match":{"path":"/b"},"action":"mock","config":{"body":{"n":1.50}}}',
      ),
    );
    succeeded(await owner.post(`${source.path}/promotions`, { targetCollectionId: target.id }));
    const [a, b] = [await script.next('rule:created'), await script.next('rule:created')];
    expect(b.config.body).toEqual({ n: 1.5 });

    succeeded(await owner.post(`${target.path}/rules/reorder`, { orderedIds: [b.id, a.id] }));
    expect(await script.next('rules:reordered')).toEqual(await target.rules());
    await target.addRules(Array.from({ length: 101 }, (_, at) => mockOf(`/${at}`, '')));
    expect(await script.next('rules:changed')).toEqual({
      revision: (await owner.get(target.path)).body.revision,
    });
    expect(script.heard).toHaveLength(4);
  });
});

test('what is done to a session is told, and so is the end of its rules', async () => {
  const collection = await owner.createCollection();
  const script = await socketOn(collection);
  const path = `${collection.path}/sessions`;
  const { id } = succeeded(await owner.post(path, { name: 'run' }));
  expect(await script.next('session:created')).toMatchObject({ id, name: 'run' });
  const rule = await collection.addRule({ match: { session: 'run' }, action: 'block' });
  succeeded(await owner.patch(`${path}/run`, { seed: 7 }));
  expect(await script.next('session:updated')).toMatchObject({ id, seed: 7 });

  await collection.call('GET', '/a', undefined, inSession('run'));
  await script.next('traffic:batch');
  succeeded(await owner.delete(`${collection.path}/traffic?session=run`));
  expect(await script.next('traffic:clear')).toBe(id);
  succeeded(await owner.delete(`${path}/run`));
  expect([await script.next('session:deleted'), await script.next('rule:deleted')]).toEqual([id, rule.id]);
});

test('proxy:stop and proxy:start pause this collection alone', async () => {
  const [collection, other] = [await mocked(), await mocked()];
  const [script, witness] = [await socketOn(collection), await socketOn(collection)];
  expect(await script.ask('proxy:stop')).toEqual({ ok: true });
  expectRefusal(await collection.call('GET', '/a'), 503, 'COLLECTION_PAUSED');
  expect((await other.call('GET', '/a')).status).toBe(200);
  script.socket.emit('proxy:start');
  await witness.next('proxy:stopped');
  expect(await witness.next('proxy:started')).toEqual({
    port: stack.gatewayPort,
    uiPort: stack.port,
    recording: true,
  });
  await eventually(async () => (await collection.call('GET', '/a')).status === 200);
});

describe('Server-Sent Events', () => {
  test('begin with recent traffic, and go on from Last-Event-ID with nothing lost or repeated', async () => {
    const collection = await mocked();
    await collection.call('GET', '/earlier');
    const first = await streamOn(collection);
    expect(first.response.headers['content-type']).toMatch(/^text\/event-stream/);
    await collection.call('GET', '/live');
    const distinct = ({ paths }) => ({ paths: () => [...new Set(paths())] });
    await expectPaths(distinct(first), ['/earlier', '/live']);
    await eventually(() => first.all('request').at(-1).isComplete);
    const { id } = first.heard.findLast((event) => event.id);
    first.close();

    await collection.call('GET', '/missed');
    const second = await streamOn(collection, { 'last-event-id': id });
    await collection.call('GET', '/next');
    await expectPaths(distinct(second), ['/missed', '/next']);
    expect((await streamOn(collection, { 'last-event-id': 'other' })).response.statusCode).toBe(400);
  });

  test('tell of rules and of breakpoints', async () => {
    const collection = await mocked();
    const stream = await streamOn(collection);
    const rule = await collection.addRule(mockOf('/a', 'two\n\nlines'));
    expect(await stream.next('rules-change')).toEqual({ event: 'rule:created', ...rule });

    succeeded(await owner.post(`${collection.path}/breakpoints`, { type: 'request', match: {} }));
    const answer = collection.call('POST', '/a', 'sent');
    const hit = await stream.next('breakpoint');
    expect(hit).toMatchObject({ event: 'breakpoint:hit', requestBody: btoa('sent') });
    await owner.post(`${collection.path}/breakpoint-hits/${hit.id}/resolve`, { action: 'continue' });
    expect(await stream.next('breakpoint')).toEqual({ event: 'breakpoint:resumed', id: hit.id });
    await answer;
  });
});

describe('access', () => {
  test('a handshake that lacks something is told what', async () => {
    const { id } = await owner.createCollection();
    for (const [auth, code] of [
      [{ collection: id }, 'UNAUTHENTICATED'],
      [{ token: 'ust_unknown' }, 'UNAUTHENTICATED'],
      [{ token: owner.token }, 'FORBIDDEN'],
      [{ token: owner.token, collection: 'a\0' }, 'NOT_FOUND'],
      [{ token: { not: '' }, collection: id }, 'VALIDATION_FAILED'],
    ]) {
      await expect(openSocket(stack.apiUrl, auth)).rejects.toMatchObject({ data: { code } });
    }
    await expect(openSocket(stack.apiUrl, { token: owner.token })).rejects.toThrow('{token, collection}');
    const { headers } = await send('GET', `${stack.apiUrl}/socket.io/?EIO=4&transport=polling`, undefined, {
      origin: 'https://app.example.test',
    });
    expect(headers.get('access-control-allow-origin')).toBe('*');
    expect(headers.has('access-control-allow-credentials')).toBe(false);
  });

  test("the dashboard's cookie counts only from our own origin", async () => {
    const { id } = await owner.createCollection();
    const cookie = `${dashboardKeys(stack.secret).sessionCookie}=${owner.token}`;
    const from = (origin) =>
      openSocket(
        stack.apiUrl,
        { collection: id },
        { transports: ['websocket'], extraHeaders: { cookie, origin } },
      );
    expect((await from(stack.apiUrl)).socket.connected).toBe(true);
    await expect(from(stack.gatewayUrl)).rejects.toMatchObject({ data: { code: 'FORBIDDEN' } });
  });

  test('a bad event is answered, and the socket stays open', async () => {
    const script = await socketOn(await owner.createCollection());
    const deep = JSON.parse('['.repeat(300) + ']'.repeat(300));
    for (const [name, payload, code] of [
      ['traffic:subscribe', { afterSeq: -1 }, 'VALIDATION_FAILED'],
      ['traffic:subscribe', 'all', 'VALIDATION_FAILED'],
      ['session:subscribe', {}, 'VALIDATION_FAILED'],
      ['breakpoint:resume', null, 'VALIDATION_FAILED'],
      [
        'breakpoint:resume',
        { id: 'a', action: 'mock', modifications: { mock: { body: deep } } },
        'BODY_TOO_LARGE',
      ],
      ['constructor', {}, 'NOT_FOUND'],
      ['error', {}, 'NOT_FOUND'],
    ]) {
      expect(await script.ask(name, payload)).toMatchObject({ ok: false, error: { code } });
    }
    expect(await script.ask('traffic:subscribe')).toEqual({ ok: true, afterSeq: 0 });
  });

  const endings = {
    async 'a member is removed'() {
      const { token, user } = await addColleague(stack, owner);
      return [token, () => owner.delete(`${owner.orgPath}/members/${user.id}`)];
    },
    async 'a token is deleted'() {
      const { token, id } = await makeToken(stack, owner, owner.orgPath);
      return [token, () => owner.delete(`${owner.orgPath}/tokens/${id}`)];
    },
    async 'a token expires'() {
      const { token, id } = await makeToken(stack, owner, owner.orgPath);
      return [token, () => sql(stack, 'UPDATE api_token SET "expiresAt" = now() WHERE id = $1', [id])];
    },
    async 'a person logs out'() {
      const { email, password } = owner;
      const { token } = succeeded(await apiClient(stack).post('/login', { email, password }));
      return [token, () => apiClient(stack, token).post('/logout')];
    },
  };

  test.each(Object.keys(endings))(
    'when %s, their socket and stream end, and no other does',
    async (ending) => {
      const collection = await mocked();
      const [token, end] = await endings[ending]();
      const [socket, stream] = [await socketOn(collection, { token }), await streamOn(collection, {}, token)];
      const witness = await socketOn(collection);
      await end();
      await collection.call('GET', '/after');
      expect(await socket.next('disconnect')).toBe('io server disconnect');
      expect(socket.all('proxy:error')).toHaveLength(1);
      await stream.next('close');
      await expectPaths(witness, ['/after']);
      expect(witness.socket.connected).toBe(true);
      if (/removed|deleted/.test(ending)) expect([socket.paths(), stream.paths()]).toEqual([[], []]);
    },
  );

  test('a person may have 200 listeners, and one that closes makes room', async () => {
    const { token } = await addColleague(stack, owner);
    const collection = await owner.createCollection();
    const open = () => streamOn(collection, { 'last-event-id': '0' }, token);
    const streams = await Promise.all(Array.from({ length: 200 }, open));
    expect(streams.filter(({ response }) => response.statusCode !== 200)).toEqual([]);
    await expect(socketOn(collection, { token })).rejects.toMatchObject({ data: { code: 'RATE_LIMITED' } });
    expect((await open()).response.statusCode).toBe(429);
    streams[0].close();
    // A HEAD that kept its place would take the only one.
    const head = () => apiClient(stack, token).request('HEAD', `${collection.path}/events`);
    await eventually(async () => (await head()).status === 200);
    await eventually(() => socketOn(collection, { token }));
  });
});

test('a request that offers an upgrade to HTTP/2 is served as any other', async () => {
  const { status } = await rawRequest(`${stack.apiUrl}/api/v1/login`, {
    method: 'POST',
    headers: { connection: 'Upgrade', upgrade: 'h2c', 'content-type': 'application/json' },
    body: JSON.stringify({ email: owner.email, password: owner.password }),
  });
  expect(status).toBe(200);
});

test('an API that stops closes its sockets and streams, even one that does not read', async () => {
  const [api, collection] = await Promise.all([stack.startRole('api'), mocked()]);
  const auth = { token: owner.token, collection: collection.id };
  const [deaf, ...sockets] = await Promise.all(
    ['websocket', 'websocket', 'polling'].map((transport) =>
      openSocket(api.url, auth, { transports: [transport] }),
    ),
  );
  const stream = await openStream(`${api.url}/api/v1${collection.path}/events`, owner.token);
  const { ws } = deaf.socket.io.engine.transport;
  ws.pause();
  // A stop that hangs exits with 1.
  expect(await api.stop()).toBe(0);
  ws.terminate();
  await stream.next('close');
  for (const socket of sockets) expect(await socket.next('disconnect')).toMatch(/^transport /);
});
