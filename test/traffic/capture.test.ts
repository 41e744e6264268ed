import { brotliCompressSync, gzipSync } from 'node:zlib';
import { allPages, dump, expectInvalid, sql } from '../api/fixtures';
import { mock, rule } from '../gateway/set-up';
import { selfSigned } from '../support/certificates';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { connect, rawRequest } from '../support/wire';
import { LIMIT, SECRET, decoded, useSmallLimits } from './set-up';

const { stack, owner, collectionWith, proxyTo } = useSmallLimits();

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
    const pay = await collectionWith([mock('/a', { delay: 600_000 })]);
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
