import { brotliCompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { allPages, dump, expectInvalid, expectRefusal, sql } from '../api/fixtures';
import { mock, rule, useGateway } from '../gateway/set-up';
import { selfSigned } from '../support/certificates';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { connect, rawRequest } from '../support/wire';
import { decoded, watched } from './set-up';

const LIMIT = 4096;
const SECRET = 'sk live/9f3a7c21';
const { stack, owner } = useGateway({
  env: { UNDERSTUDY_MAX_MOCK_BODY_BYTES: String(LIMIT), UNDERSTUDY_MAX_SESSIONS: '4' },
});
const collectionWith = (rules?: object[], fields?: object) => watched(owner(), rules, fields);
const proxyTo = ({ url }, rules: object[] = []) => collectionWith(rules, { targetUrl: url });

describe('capture', () => {
  test('an entry tells the whole exchange, and a list leaves the bodies out', async () => {
    const upstream = await startUpstream((response) => {
      const headers = ['Content-Type', 'Text/Plain; charset=utf-8', 'X-Twice', 'a', 'x-twice', 'b'];
      setTimeout(() => response.writeHead(201, 'Made', headers).end('héllo'), 60);
    });
    const pay = await proxyTo({ url: `${upstream.url}/v2` });
    // A delay counts from the arrival, so loading the collection would use some of it up.
    await pay.addRule(mock('/warm'));
    await pay.call('GET', '/warm');
    const delay = await pay.addRule(rule('delay', { delay: 300 }));
    const began = Date.now();
    await pay.call('POST', '/a%20b?x=1', 'sent', { 'X-Understudy-Key': 'unused' });

    const entry = await pay.latest();
    expect(entry).toMatchObject({
      ...{ seq: 2, sessionName: 'default', direction: 'in', method: 'POST', protocol: 'http' },
      ...{ url: `${upstream.url}/v2/a%20b?x=1`, host: `127.0.0.1:${upstream.port}`, path: '/a%20b' },
      ...{ httpVersion: '1.1', requestBody: btoa('sent'), requestBodySize: 4, responseBodySize: 6 },
      ...{ status: 201, statusText: 'Made', contentType: 'text/plain', error: null, tls: null },
      ...{ isComplete: true, isMocked: false, isBreakpointed: false, isTruncated: false },
      ...{ action: 'proxy', ruleId: (await pay.defaultRule()).id, ruleVersion: 1 },
      modifiers: [{ ruleId: delay.id, ruleVersion: 1, action: 'delay' }],
      responseHeaders: { 'x-twice': ['a', 'b'] },
      timings: { dns: null, tls: null, connect: expect.any(Number), receive: expect.any(Number) },
    });
    expect(entry.timestamp).toBeGreaterThanOrEqual(began);
    expect(decoded(entry.responseBody)).toBe('héllo');
    expect(entry.rawResponseHeaders).toContainEqual(['X-Twice', 'a']);
    expect(entry.requestHeaders).not.toHaveProperty('x-understudy-key');
    expect(entry.timings.wait).toBeGreaterThan(50);
    expect(entry.timings.injected).toBeGreaterThan(50);
    expect(entry.duration).toBeGreaterThan(350);
    expect((await pay.list())[0]).not.toHaveProperty('responseBody');
  });

  test('TLS is described, also on a connection that is used again', async () => {
    const identity = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
    const upstream = await startUpstream(undefined, identity);
    const pay = await collectionWith([], {
      targetUrl: upstream.url,
      settings: { upstreamCa: identity.cert },
    });
    await pay.call('GET', '/first');
    await pay.call('GET', '/second');
    const [second, first] = await pay.list();
    const tls = { version: 'TLSv1.3', authorized: true, chain: [{ subject: 'CN=Test upstream' }] };
    expect(first).toMatchObject({ protocol: 'https', tls, timings: { tls: expect.any(Number) } });
    expect(second).toMatchObject({ tls, timings: { tls: null, connect: null } });
  });

  test('neither a redacted header nor a secret is stored anywhere', async () => {
    const upstream = await startUpstream((response, { url }) => {
      const headers = { 'set-cookie': 'id=hidden-cookie', 'x-echo': SECRET, 'content-encoding': 'gzip' };
      if (url === '/cut') response.end('x'.repeat(LIMIT - 12) + SECRET);
      else response.writeHead(200, `OK ${SECRET}`, headers).end(gzipSync(`was ${SECRET}`));
    });
    const pay = await proxyTo(upstream);
    await pay.setVariable('key', SECRET, true);
    const escaped = encodeURIComponent(SECRET);
    const headers = { authorization: 'Bearer hidden-token', 'x-own': `key ${SECRET}` };
    expect((await pay.call('POST', `/${escaped}?k=${escaped}`, { SECRET }, headers)).text).toBe(
      `was ${SECRET}`,
    );
    const stars = '*'.repeat(SECRET.length);
    const entry = await pay.latest();
    expect(entry).toMatchObject({
      requestHeaders: { authorization: '[redacted]', 'x-own': `key ${stars}` },
      responseHeaders: { 'set-cookie': '[redacted]', 'x-echo': stars },
      requestBody: btoa(`{"SECRET":"${stars}"}`),
      responseBody: btoa(`was ${stars}`),
    });

    await pay.call('GET', '/cut');
    expect(decoded((await pay.latest()).responseBody).slice(-13)).toBe(`x${'*'.repeat(12)}`);
    expect(await dump(stack)).not.toMatch(/9f3a7c21|hidden-cookie|hidden-token/);
  });

  test('compressed and binary bodies are stored plain, and downloaded as files', async () => {
    const bytes = Buffer.from([0, 255, 0, 60, 200]);
    const headers = { 'content-encoding': 'br', 'content-type': 'text/html' };
    const pay = await proxyTo(
      await startUpstream((to) => to.writeHead(200, headers).end(brotliCompressSync(bytes))),
    );
    await pay.call('POST', '/', gzipSync(bytes), { 'content-encoding': 'gzip' });
    const entry = await pay.latest();
    expect(entry).toMatchObject({ requestBodySize: 5, responseBodySize: 5, responseHeaders: headers });
    for (const side of ['request', 'response']) {
      expect(entry[`${side}Body`]).toBe(bytes.toString('base64'));
      const file = await rawRequest(`${stack.apiUrl}/api/v1${pay.path}/traffic/${entry.id}/body/${side}`, {
        headers: { authorization: `Bearer ${owner().token}` },
      });
      expect(file.bytes).toEqual(bytes);
      expect(file.headers).toMatchObject({
        'content-type': 'application/octet-stream',
        'content-disposition': expect.stringMatching(/^attachment/),
        'content-security-policy': expect.stringContaining('sandbox'),
      });
    }
  });

  test('a long body is cut, and keeps its true size', async () => {
    const pay = await proxyTo(await startUpstream((response) => response.end('y'.repeat(100_000))));
    expect((await pay.call('GET', '/')).text).toHaveLength(100_000);
    const entry = await pay.latest();
    expect(entry).toMatchObject({ isTruncated: true, isRequestTruncated: false, responseBodySize: 100_000 });
    expect(decoded(entry.responseBody)).toBe('y'.repeat(LIMIT));
  });

  test("a static mock's body is stored once", async () => {
    const pay = await collectionWith([mock('/a', { body: 'the same' })]);
    for (let call = 0; call < 3; call++) {
      await pay.call('GET', '/a');
      expect(await pay.latest()).toMatchObject({ isMocked: true, responseBody: btoa('the same') });
    }
    const counted = `SELECT (SELECT count(*) FROM traffic_body WHERE "collectionId" = $1) AS shared,
      (SELECT count("responseBody") FROM traffic WHERE "collectionId" = $1) AS own`;
    expect(await sql(stack, counted, [pay.id])).toEqual([{ shared: '1', own: '0' }]);
  });

  test('a request that hangs is there, and is completed in its place', async () => {
    let answer;
    const pay = await proxyTo(await startUpstream((response) => (answer = response)));
    const calling = pay.call('GET', '/hangs');
    await eventually(() => answer !== undefined);
    const { id, seq, ...hanging } = await pay.latest();
    expect(hanging).toMatchObject({ isComplete: false, status: null, duration: null });
    answer.end('at last');
    await calling;
    expect(await pay.list()).toMatchObject([{ id, seq, isComplete: true, status: 200 }]);
  });

  test('a caller that leaves while the collection is loading leaves nothing pending', async () => {
    const pay = await collectionWith([mock('/a', { latency: { minMs: 5000, maxMs: 5000 } })]);
    const wire = await connect(stack.gatewayPort);
    wire.socket.end(`GET /c/${pay.subdomain}/a HTTP/1.1\r\nHost: x\r\n\r\n`);
    await eventually(async () => expect(await pay.list()).toMatchObject([{ errorCode: 'CALLER_LEFT' }]));
  });
});

describe('lists', () => {
  let pay, modifier;
  beforeAll(async () => {
    pay = await collectionWith([
      mock('/Users/*', { body: { name: 'a long enough body' } }),
      mock('/gone', { status: 404, body: 'no', headers: { 'content-type': 'text/html' } }),
    ]);
    modifier = await pay.addRule(rule('delay', { delay: 30 }, { path: '/gone' }));
    await pay.call('GET', '/Users/1');
    await pay.call('POST', '/Users/2_', 'é');
    await pay.callIn('other', '/gone');
    await rawRequest(`${pay.url}/unrouted`, { headers: { host: 'Example.test' } });
  });

  test.each([
    ['', ['/unrouted', '/gone', '/Users/2_', '/Users/1']],
    ['method=post', ['/Users/2_']],
    ['status=404', ['/gone']],
    ['status=5xx', ['/unrouted']],
    ['host=example.test', ['/unrouted']],
    ['q=users&method=GET&status=2xx&host=127.0.0.1&contentType=json&direction=in', ['/Users/1']],
    ['q=_', ['/Users/2_']],
    ['session=other', ['/gone']],
    ['session=unknown', []],
    ['direction=out', []],
    ['afterSeq=2&sort=seq', ['/gone', '/unrouted']],
    ['until=1', []],
  ])('?%s', async (query, paths) => expect(await pay.paths(query)).toEqual(paths));

  test('a rule is found as a modifier too', async () => {
    expect(await pay.paths(`ruleId=${modifier.id}`)).toEqual(['/gone']);
  });

  const columns = 'seq timestamp direction method status host path contentType size duration protocol ruleId';
  test.each(columns.split(' '))('pages sorted by %s hold each entry once, in order', async (column) => {
    const key = (entry) => entry[column === 'size' ? 'responseBodySize' : column] ?? '';
    const rising = (await pay.list('sort=seq')).sort(
      (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)),
    );
    const paged = async (sort) =>
      (await allPages(owner(), `${pay.path}/traffic?limit=1&sort=${sort}`)).flat();
    expect(await paged(column)).toEqual(rising);
    expect(await paged(`-${column}`)).toEqual(rising.reverse());
  });

  test('a bad filter, and the cursor of another sort, are refused', async () => {
    expectInvalid(await owner().get(`${pay.path}/traffic?status=40`), 'status');
    const { nextCursor } = await pay.get('/traffic?limit=1&sort=path');
    expectInvalid(await owner().get(`${pay.path}/traffic?sort=size&cursor=${nextCursor}`), 'cursor');
  });

  test('stats and facets count them', async () => {
    const stats = await pay.get('/traffic/stats?buckets=6');
    const totals = {
      total: 4,
      mocked: 3,
      proxied: 1,
      statuses: { '2xx': 2, '4xx': 1, '5xx': 1, unanswered: 0 },
    };
    expect(stats).toMatchObject({ ...totals, bucketMs: 600_000, dropped: 0 });
    expect(stats.buckets).toMatchObject([...Array(5).fill({ total: 0, latency: { p50: null } }), totals]);
    expect(stats.latency.max).toBe((await pay.list('sort=-duration'))[0].duration);
    expect(stats.rules.map(({ hits }) => hits)).toEqual([2, 1, 1, 1]);
    expect(await pay.get('/traffic/facets?contentType=html')).toEqual({
      total: 1,
      dropped: 0,
      hosts: [{ value: `127.0.0.1:${stack.gatewayPort}`, count: 1 }],
      contentTypes: [
        { value: 'application/json', count: 3 },
        { value: 'text/html', count: 1 },
      ],
    });
  });

  test('a HAR file has what the format requires, under the same filters', async () => {
    const { log } = await pay.get('/traffic/har?q=users');
    expect(log).toMatchObject({
      version: '1.2',
      creator: { name: 'Understudy', version: expect.any(String) },
    });
    const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1, headers: expect.any(Array) };
    expect(log.entries).toMatchObject([
      { request: { url: `${stack.gatewayUrl}/Users/1`, bodySize: 0 } },
      {
        startedDateTime: expect.stringMatching(/^\d{4}-.*Z$/),
        request: { ...common, method: 'POST', queryString: [], postData: { text: 'é' }, bodySize: 2 },
        response: { ...common, status: 200, statusText: 'OK', redirectURL: '', content: { size: 29 } },
        cache: {},
        timings: { dns: -1, send: 0, wait: log.entries[1].time, receive: 0 },
      },
    ]);
    expect((await pay.get('/traffic/har?status=418')).log.entries).toEqual([]);
  });
});

describe('replay', () => {
  const replay = async (pay, edits?) =>
    owner().post(`${pay.path}/traffic/${(await pay.list('sort=seq'))[0].id}/replay`, edits);

  test('goes the way of any request, with its edits, and tells what differs', async () => {
    const upstream = await startUpstream((to, { method }) => to.end(JSON.stringify({ same: 1, method })));
    const pay = await proxyTo({ url: `${upstream.url}/v2` }, [mock('/mocked', { status: 418 })]);
    await pay.call('POST', '/a?x=1', gzipSync('sent'), {
      'content-encoding': 'gzip',
      authorization: 'Bearer a',
    });
    const { id } = await pay.latest();
    await pay.update({ settings: { requireKey: true } });

    const again = await replay(pay);
    expect(again).toMatchObject({
      status: 201,
      body: { replayOf: id, differences: [], omittedHeaders: ['authorization'] },
    });
    expect(upstream.received[1].url).toBe('/v2/a?x=1');
    expect(gunzipSync(upstream.received[1].body).toString()).toBe('sent');
    expect(Object.keys(upstream.received[1].headers).join()).not.toMatch(/authorization|understudy/);

    const headers = { authorization: 'Bearer b', 'content-encoding': [] };
    const edited = await replay(pay, { method: 'put', url: `${upstream.url}/v2/b`, headers, body: { n: 1 } });
    expect(upstream.received[2]).toMatchObject({ url: '/v2/b', headers: { authorization: 'Bearer b' } });
    expect(upstream.received[2].body.toString()).toBe('{"n":1}');
    expect(edited.body.differences).toContainEqual({ path: 'responseBody.method', from: 'POST', to: 'PUT' });

    const mocked = await replay(pay, { path: '/mocked', session: 'second' });
    expect(mocked.body).toMatchObject({ isMocked: true, sessionName: 'second' });
    expect(mocked.body.differences[0]).toEqual({ path: 'status', from: 200, to: 418 });
    expect(upstream.received).toHaveLength(3);
  });

  test('sends no mask and no cut body, and goes nowhere else', async () => {
    const [upstream, elsewhere] = [await startUpstream(), await startUpstream()];
    const pay = await proxyTo(upstream);
    await pay.setVariable('key', SECRET, true);
    await pay.call('POST', `/a?k=${encodeURIComponent(SECRET)}`, SECRET + 'x'.repeat(LIMIT), {
      'x-own': SECRET,
    });
    expectRefusal(await replay(pay), 409, 'CONFLICT', /Only the start/);
    expectRefusal(await replay(pay, { body: '*'.repeat(16) }), 409, 'CONFLICT', /`body`/);
    expectRefusal(await replay(pay, { body: 'whole' }), 409, 'CONFLICT', /`path`/);
    expectInvalid(await replay(pay, { body: 'whole', url: elsewhere.url }), 'url');
    expectRefusal(
      await replay(pay, { body: '', path: '/a', method: 'NOSUCH' }),
      409,
      'CONFLICT',
      /BAD_REQUEST/,
    );
    expect([upstream.received.length, elsewhere.received.length]).toEqual([1, 0]);
    expect((await replay(pay, { body: 'whole', path: '/a' })).body.omittedHeaders).toEqual(['x-own']);
  });
});

describe('verify', () => {
  test('counts by any field of a match, and names the nearest misses', async () => {
    const pay = await collectionWith([mock('/*')]);
    await pay.call('POST', '/charges/1?live=no', { amount: 5 });
    await pay.call('POST', '/%63harges/2', { amount: 6 });
    await pay.call('GET', '/unrelated');
    const charge = { method: 'post', path: '/charges/:id' };
    expect(await pay.verify(charge, { count: 2 })).toEqual({
      ok: true,
      count: 2,
      complete: true,
      gaps: [],
      nearMisses: [],
    });
    expect(await pay.verify(charge, { atMost: 1 })).toMatchObject({ ok: false, count: 2 });
    expect(await pay.verify({ json: { amount: 5 }, query: { live: 'no' } })).toMatchObject({
      ok: true,
      count: 1,
    });
    expect(await pay.verify(charge, { session: 'unused', count: 0 })).toMatchObject({
      ok: true,
      complete: true,
    });
    const { ok, nearMisses } = await pay.verify({ ...charge, json: { amount: 7 } });
    expect([ok, ...nearMisses.map(({ field, actual }) => `${field} ${actual}`)]).toEqual([
      false,
      'json {"amount":6}',
      'json {"amount":5}',
      'method GET',
    ]);
  });

  test('waits for enough requests, and watches for too many until the time is up', async () => {
    const pay = await collectionWith([mock('/*')]);
    const began = Date.now();
    expect(await pay.verify({}, { count: 0, timeoutMs: 300 })).toMatchObject({ ok: true });
    expect(Date.now() - began).toBeGreaterThanOrEqual(300);

    const enough = pay.verify({ bodyContains: 'end' }, { session: 'late', timeoutMs: 50_000 });
    const none = pay.verify({}, { session: 'late', count: 0, timeoutMs: 50_000 });
    const wire = await connect(stack.gatewayPort);
    wire.write(`POST /c/${pay.subdomain}--late/a HTTP/1.1\r\nHost: x\r\nContent-Length: 8\r\n\r\nstart`);
    expect(await none).toMatchObject({ ok: false, count: 1 });
    wire.write('end');
    expect(await enough).toMatchObject({ ok: true, count: 1, complete: true });
    expect(Date.now() - began).toBeLessThan(40_000);
    wire.socket.destroy();
  });

  test('never guesses about what was cut, masked or not captured', async () => {
    const pay = await collectionWith([mock('/*')]);
    await pay.setVariable('key', SECRET, true);
    await pay.call('POST', '/long', `start${'x'.repeat(LIMIT)}end`, {
      authorization: 'Bearer a',
      'x-own': SECRET,
    });
    const unsure = (gap) => ({ ok: false, count: 0, complete: false, gaps: [gap] });
    expect(await pay.verify({ bodyContains: 'start' }, { count: 1 })).toMatchObject({
      ok: true,
      complete: true,
    });
    expect(await pay.verify({ bodyContains: 'end' }, { count: 0 })).toMatchObject(unsure('truncated'));
    expect(await pay.verify({ headers: { 'x-own': 'sk*' } }, { count: 0 })).toMatchObject(unsure('masked'));
    expect(await pay.verify({ headers: { authorization: '*' } })).toMatchObject({ ok: true });

    const refused = (match) => owner().post(`${pay.path}/verify`, { match });
    expectInvalid(await refused({ headers: { Authorization: 'Bearer a' } }), 'match.headers.authorization');
    expectRefusal(await refused({ json: { key: SECRET } }), 400, 'VALIDATION_FAILED', /"key" is masked/);
    expectInvalid(await refused({ path: '^(' }), 'match.path');

    await pay.update({ settings: { capture: false } });
    await pay.call('GET', '/unseen');
    await pay.update({ settings: { capture: true } });
    expect(await pay.verify({ path: '/unseen' }, { count: 0 })).toMatchObject(unsure('capture-off'));
    expect(await pay.verify({ path: '/long' })).toMatchObject({ ok: true, complete: false });
    await owner().delete(`${pay.path}/traffic`);
    expect(await pay.verify({}, { count: 0 })).toMatchObject({ ok: true, complete: true });
  });
});

describe('sessions', () => {
  const names = async (pay) =>
    (await allPages(owner(), `${pay.path}/sessions?limit=1`)).flat().map(({ name }) => name);

  test('the default one is there from the start, and stays', async () => {
    const pay = await collectionWith();
    const { id, ...first } = await pay.get('/sessions/default');
    expect(first).toMatchObject({ isActive: true, seed: null });
    await pay.call('GET', '/');
    expect(await pay.list(`session=${id}`)).toMatchObject([{ sessionId: id }]);
    expectRefusal(await owner().delete(`${pay.path}/sessions/default`), 409, 'CONFLICT');
    expectRefusal(await owner().post(`${pay.path}/sessions`, { name: 'Default' }), 409, 'CONFLICT');
  });

  test('a renamed one keeps its traffic, its rules and its place as the active one', async () => {
    const pay = await collectionWith([{ ...mock('/a', { body: 'own' }), match: { session: 'old' } }]);
    const { id } = await pay.post('/sessions', { name: 'old', seed: 7 });
    await pay.post('/sessions/old/activate');
    await pay.call('GET', '/before');
    const renamed = await owner().patch(`${pay.path}/sessions/old`, { name: 'new' });
    expect(renamed.body).toMatchObject({ id, name: 'new', seed: 7, isActive: true });
    expect((await pay.call('GET', '/after')).text).toBe('own');
    expect(await pay.paths('session=new')).toEqual(['/after', '/before']);
    expect(await names(pay)).toEqual(['default', 'new']);
    expect((await owner().patch(`${pay.path}/sessions/new`, { seed: null })).body.seed).toBeNull();

    await pay.callIn('old', '/again');
    expect(await pay.paths('session=old')).toEqual(['/again']);
  });

  test('a collection has only so many', async () => {
    const pay = await collectionWith([mock('/a')]);
    for (const name of ['a', 'b', 'c', 'd']) await pay.callIn(name, '/a');
    expect((await names(pay)).sort()).toEqual(['a', 'b', 'c', 'default']);
    expect((await pay.callIn('d', '/a')).status).toBe(503);
    expect((await pay.callIn('default', '/a')).status).toBe(200);
    expectRefusal(await owner().post(`${pay.path}/sessions`, { name: 'e' }), 409, 'CONFLICT', /MAX_SESSIONS/);
    await owner().delete(`${pay.path}/sessions/a`);
    await pay.callIn('e', '/a');
    expect(await pay.paths('session=e')).toEqual(['/a']);
  });
});
