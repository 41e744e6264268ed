import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { startUpstream, streamingUpstream } from '../support/upstream';
import { connect, rawRequest } from '../support/wire';
import { mock, rule, useGateway } from './set-up';

const { stack, collectionWith } = useGateway();

async function proxied(rules, respond?) {
  const upstream = await startUpstream(respond);
  return { upstream, ...(await collectionWith(rules, { targetUrl: upstream.url })) };
}

describe('modify-request', () => {
  test.each([
    [{}, 'application/json'],
    [{ 'Content-Type': 'text/x-mine' }, 'text/x-mine'],
  ])('JSON in place of a form, with the headers %j, is sent as %s', async (setHeaders, type) => {
    const replaceBody = { name: "{{$reqBody['name']}}" };
    const { url, upstream } = await proxied([rule('modify-request', { replaceBody, setHeaders })]);
    await fetch(url, { method: 'POST', body: new URLSearchParams({ name: 'a "b"' }) });
    const [{ headers, body }] = upstream.received;
    expect([headers['content-type'], JSON.parse(body.toString())]).toEqual([type, { name: 'a "b"' }]);
  });

  test('headers and query are edited, and all else goes byte for byte', async () => {
    const { url, upstream } = await proxied([
      rule('modify-request', {
        removeHeaders: ['X-Old', 'x-both'],
        setHeaders: { 'X-Both': 'new', 'X-List': ['1', '2'], 'Content-Length': '99', Host: 'named.test' },
        removeQueryParams: ['drop me'],
        setQueryParams: { page: "{{$reqHeader['x-old']}}", added: 'a&b' },
      }),
    ]);
    const headers = { 'X-Old': 'é 1', 'X-Both': 'old', 'X-Kept': 'yes' };
    await rawRequest(`${url}/a?z=%7e+&page=1&drop+me=1&flag&page=2`, {
      method: 'POST',
      headers,
      body: Buffer.from('abc'),
    });

    const [received] = upstream.received;
    expect(received.url).toBe('/a?z=%7e+&page=%C3%A9%201&flag&added=a%26b');
    expect(received.headers).toMatchObject({
      'x-both': 'new',
      'x-list': '1, 2',
      'x-kept': 'yes',
      host: 'named.test',
    });
    expect(received.headers).not.toHaveProperty('x-old');
    expect([received.headers['content-length'], String(received.body)]).toEqual(['3', 'abc']);
  });

  test.each([
    ['with a length', {}, Buffer.from],
    ['chunked', { 'transfer-encoding': 'chunked' }, Buffer.from],
    ['compressed', { 'content-encoding': 'gzip' }, gzipSync],
  ])('a body that came %s is replaced, then transformed, under true headers', async (_, headers, encode) => {
    const { url, upstream } = await proxied([
      rule('modify-request', {
        replaceBody: `{"was": {{$reqBody['n']}}}`,
        transformBody: 'function(body) { body.seen = true; return body; }',
      }),
    ]);
    await rawRequest(url, { method: 'POST', headers, body: encode('{"n":9007199254740993}') });
    const [{ body, headers: sent }] = upstream.received;
    expect(String(encode === gzipSync ? gunzipSync(body) : body)).toBe(
      '{"was":9007199254740993,"seen":true}',
    );
    expect([sent['content-length'], sent['transfer-encoding']]).toEqual([String(body.length), undefined]);
  });

  test('a secret goes upstream, and a mock that echoes the header cannot reveal it', async () => {
    const collection = await proxied([
      rule('modify-request', { setHeaders: { authorization: "Bearer {{$var['key']}}" } }),
      mock('/echo', { body: "<{{$reqHeader['authorization']}}>" }),
    ]);
    await collection.setVariable('key', 'sk_live_1', true);
    await collection.call('GET', '/real');
    expect(collection.upstream.received[0].headers.authorization).toBe('Bearer sk_live_1');
    expect((await collection.call('GET', '/echo', undefined, { authorization: 'own' })).text).toBe('<own>');
  });

  test('matching looks at the request as it arrived', async () => {
    const collection = await proxied([
      rule('modify-request', { setHeaders: { 'x-mode': 'mock' } }, {}, { priority: 200 }),
      rule('mock', { body: 'mocked' }, { headers: { 'x-mode': 'mock' } }),
    ]);
    expect((await collection.call('GET', '/')).text).toBe('from upstream');
  });
});

describe('modify-response', () => {
  test('above a mock it changes the mock, each time; below, it is never reached', async () => {
    const collection = await collectionWith([
      rule('modify-response', { setHeaders: { 'Access-Control-Allow-Origin': '*' } }, {}, { priority: 200 }),
      rule('modify-response', { setStatus: 202, patchBody: { b: 2 } }, { query: { more: '*' } }),
      mock('/a', { body: { a: 1 } }),
      rule('modify-response', { setStatus: 500 }, {}, { priority: 1 }),
    ]);
    const [edited, plain] = [await collection.call('GET', '/a?more'), await collection.call('GET', '/a')];
    expect([edited.status, edited.text, plain.status, plain.text]).toEqual([
      202,
      '{"a":1,"b":2}',
      200,
      '{"a":1}',
    ]);
    for (const { headers } of [edited, plain]) expect(headers.get('access-control-allow-origin')).toBe('*');
  });

  test.each([
    ['gzip', gzipSync, gunzipSync],
    ['br', brotliCompressSync, brotliDecompressSync],
  ])(
    'two edits of a %s body arrive whole, and the connection is used again',
    async (coding, encode, decode) => {
      const { url } = await proxied(
        [
          rule('modify-response', { patchBody: { first: true } }),
          rule('modify-response', { transformBody: '(body) => ({ ...body, second: body.first })' }),
        ],
        (response) =>
          response.writeHead(200, { 'content-encoding': coding, etag: '"1"' }).end(encode('{"price":0.00}')),
      );
      const agent = new Agent({ keepAlive: true });
      for (const expectedReuse of [false, true]) {
        const { bytes, headers, reused } = await rawRequest(url, { agent });
        expect(String(decode(bytes))).toBe('{"price":0.00,"first":true,"second":true}');
        expect([headers['content-encoding'], headers['content-length'], headers.etag, reused]).toEqual([
          coding,
          String(bytes.length),
          undefined,
          expectedReuse,
        ]);
      }
      agent.destroy();
    },
  );

  test('an edit of headers alone keeps streaming', async () => {
    const upstream = await streamingUpstream((_request, response) => response.write('data: first\n\n'));
    const { prefix } = await collectionWith([rule('modify-response', { setHeaders: { 'X-Added': '1' } })], {
      targetUrl: upstream.url,
    });
    const wire = await connect(stack.gatewayPort);
    wire.write(`GET ${prefix}/ HTTP/1.1\r\nHost: a\r\n\r\n`);
    await wire.until('data: first');
    expect(wire.text).toContain('X-Added: 1\r\n');
    wire.socket.destroy();
  });
});

describe('delay and throttle', () => {
  async function timed(url) {
    const began = performance.now();
    return { ...(await rawRequest(url)), tookMs: performance.now() - began };
  }

  test("delays add up, and to a mock's latency", async () => {
    const { url } = await collectionWith([
      rule('delay', { delay: 100 }),
      rule('delay', { delay: 150, variance: 50 }),
      rule('throttle', { latency: 100 }),
      mock('/a', { delay: 100 }),
    ]);
    expect((await timed(`${url}/a`)).tookMs).toBeGreaterThanOrEqual(400);
  });

  test('the time that a body takes to arrive counts towards the delays only once', async () => {
    const { prefix } = await collectionWith([
      rule('delay', { delay: 300 }, { bodyContains: 'late' }),
      rule('throttle', { latency: 300 }),
      mock('/a', { delay: 300, body: 'answered' }),
    ]);
    const wire = await connect(stack.gatewayPort);
    const began = performance.now();
    wire.write(`POST ${prefix}/a HTTP/1.1\r\nHost: a\r\nContent-Length: 4\r\n\r\n`);
    await sleep(400);
    wire.write('late');
    await wire.until('answered');
    expect(performance.now() - began).toBeGreaterThanOrEqual(900);
    wire.socket.destroy();
  });

  test('a delay comes before the upstream is asked, and the body still reaches it', async () => {
    const { url, upstream } = await proxied([rule('delay', { delay: 200 })]);
    const began = Date.now();
    await rawRequest(url, { method: 'POST', body: 'x'.repeat(300_000) });
    expect(upstream.received[0].at - began).toBeGreaterThanOrEqual(199);
    expect(upstream.received[0].body).toHaveLength(300_000);
  });

  test.each(['/mocked', '/proxied'])('the slowest throttle paces %s, which arrives whole', async (path) => {
    const body = '0123456789'.repeat(400);
    const { url } = await proxied(
      [
        rule('throttle', { bytesPerSecond: 10_000 }),
        rule('throttle', { bytesPerSecond: 1e9 }),
        mock('/mocked', { body }),
      ],
      (response) => response.end(body),
    );
    const { text, tookMs } = await timed(url + path);
    expect(text).toBe(body);
    expect(tookMs).toBeGreaterThanOrEqual(400);
  });
});

describe('map-remote', () => {
  test.each([
    ['/v2', {}, '/v2/a/b?x=1'],
    ['', {}, '/a/b?x=1'],
    ['/fixed', { preservePath: false }, '/fixed?x=1'],
    ['/v2/?key=k', {}, '/v2/a/b?key=k&x=1'],
    ['/v2', { preserveQuery: false }, '/v2/a/b'],
  ])('to %j with %j asks for %s', async (base, config, expected) => {
    const other = await startUpstream();
    const { url, upstream } = await proxied([rule('map-remote', { targetUrl: other.url + base, ...config })]);
    expect((await rawRequest(`${url}/a/b?x=1`)).text).toBe('from upstream');
    expect([other.received[0].url, other.received[0].headers.host]).toEqual([
      expected,
      new URL(other.url).host,
    ]);
    expect(upstream.received).toEqual([]);
  });

  test("preserveHost sends the caller's Host, with no target needed", async () => {
    const other = await startUpstream();
    const { url } = await collectionWith([rule('map-remote', { targetUrl: other.url, preserveHost: true })]);
    await rawRequest(url, { headers: { host: 'shop.test' } });
    expect(other.received[0].headers.host).toBe('shop.test');
  });
});

test("a session's rule answers that session alone, however it is named", async () => {
  const collection = await collectionWith([
    rule('mock', { body: 'own' }, { session: 'Run42' }, { priority: 200 }),
    rule('mock', { body: 'shared' }),
  ]);
  const answers = await Promise.all([
    rawRequest(`${collection.url}--run42/a`),
    rawRequest(`${collection.url}/a`, { headers: { 'x-understudy-session': 'RUN42' } }),
    rawRequest(stack.gatewayUrl, { headers: { host: `${collection.subdomain}--run42.localhost` } }),
    rawRequest(`${collection.url}--other/a`),
    rawRequest(`${collection.url}/a`),
    rawRequest(`${collection.url}--a%20b/a`),
  ]);
  expect(answers.map(({ status, text }) => (status === 200 ? text : status))).toEqual([
    'own',
    'own',
    'own',
    'shared',
    'shared',
    400,
  ]);
});
