import { brotliCompressSync, deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { connect, converse, rawRequest } from '../support/wire';
import { watched } from '../traffic/set-up';
import { expectRefusal, mock, useGateway } from './set-up';

const { stack, owner, collectionWith } = useGateway({
  env: { UNDERSTUDY_MAX_BODY_BYTES: '10000', UNDERSTUDY_MAX_HELD_REQUESTS: '3' },
});

async function onTheWire(config, method = 'GET') {
  const { prefix } = await collectionWith([mock('/a', config)]);
  const text = await converse(
    stack.gatewayPort,
    `${method} ${prefix}/a HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`,
  );
  return text.replace(/Date: .*\r\n/, '').replace('Connection: close\r\n', '');
}

describe('on the wire', () => {
  test('status text, header case, order and repetition are as written, and the length is true', async () => {
    const headers = {
      'X-Zed': 'é',
      'set-cookie': ['a=1', 'b=2'],
      'Content-Length': '1',
      'Transfer-Encoding': 'chunked',
    };
    expect(await onTheWire({ status: 418, statusText: 'Brewing', headers, body: 'thé' })).toBe(
      'HTTP/1.1 418 Brewing\r\nX-Zed: \xe9\r\nset-cookie: a=1\r\nset-cookie: b=2\r\n' +
        'Content-Type: text/plain; charset=utf-8\r\nContent-Length: 4\r\n\r\nth\xc3\xa9',
    );
  });

  test.each([
    [{}, 'GET', 'HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n'],
    [{ body: [1] }, 'HEAD', 'HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 3\r\n\r\n'],
    [{ headers: { 'content-length': '99' } }, 'HEAD', 'HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n'],
    [{ headers: { 'content-length': '99' } }, 'GET', 'HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n'],
    [{ status: 204, body: [1] }, 'GET', 'HTTP/1.1 204 No Content\r\nContent-Type: application/json\r\n\r\n'],
    [{ status: 304 }, 'GET', 'HTTP/1.1 304 Not Modified\r\n\r\n'],
  ])('%j to %s', async (config, method, expected) => {
    expect(await onTheWire(config, method)).toBe(expected);
  });

  test('bytes go out unchanged, and text is compressed if its headers say so', async () => {
    const bytes = gzipSync(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)));
    const headers = { 'content-encoding': 'gzip' };
    const { url } = await collectionWith([
      mock('/bytes', { headers, bodyBase64: bytes.toString('base64') }),
      mock('/text', { headers, body: 'plain' }),
    ]);
    expect((await rawRequest(`${url}/bytes`)).bytes).toEqual(bytes);
    expect(gunzipSync((await rawRequest(`${url}/text`)).bytes).toString()).toBe('plain');
  });

  test('a body given as JSON keeps its digits and its key order', async () => {
    const collection = await collectionWith([]);
    const body = '{"id":9007199254740993,"amount":0.00,"2":"b","1":"a"}';
    await owner().post(`${collection.path}/rules`, `{"match":{},"action":"mock","config":{"body":${body}}}`);
    expect((await collection.call('GET', '/')).text).toBe(body);
  });

  test('a caller that expects 100 Continue gets it', async () => {
    const { prefix } = await collectionWith([mock('/a', { body: "got {{$reqBody['a']}}" })]);
    const wire = await connect(stack.gatewayPort);
    wire.write(`POST ${prefix}/a HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: 7\r\n\r\n`);
    await wire.until('100 Continue');
    wire.write('{"a":1}');
    await wire.until('got 1');
    expect(wire.text).toMatch(/^HTTP\/1.1 100 Continue\r\n\r\nHTTP\/1.1 200 OK/);
    wire.socket.destroy();
  });
});

test('a variable is served as it is now, and cannot turn secret while a mock sends it', async () => {
  const collection = await collectionWith([mock('/a', { body: "<{{$var['token']}}>" })]);
  expect((await collection.call('GET', '/a')).text).toBe('<>');
  await collection.setVariable('token', 'one');
  await expect(collection.setVariable('token', 'two', true)).rejects.toThrow('409');
  expect((await collection.call('GET', '/a')).text).toBe('<one>');
});

describe('request bodies', () => {
  const bodyRule = {
    match: { path: '/a', json: { kind: 'test' } },
    action: 'mock',
    config: { body: 'matched' },
  };
  const post = (url, body, headers = {}) => rawRequest(url, { method: 'POST', body, headers });

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
  ])('one in %s is matched decoded, and forwarded as it was sent', async (coding, compress) => {
    const upstream = await startUpstream();
    const { url } = await collectionWith([bodyRule], { targetUrl: upstream.url });
    const headers = { 'content-encoding': coding };
    expect((await post(`${url}/a`, compress('{"kind":"test"}'), headers)).text).toBe('matched');
    const others = [compress('{"kind":"live"}'), Buffer.from('damaged')];
    for (const other of others) await post(`${url}/a`, other, headers);
    expect(upstream.received.map(({ body }) => body)).toEqual(others);
  });

  test('the limit holds for a body that a rule reads, however it comes, and for no other', async () => {
    const upstream = await startUpstream();
    const { url } = await collectionWith([bodyRule], { targetUrl: upstream.url });
    const large = 'x'.repeat(10_001);
    for (const [body, headers] of [
      [large],
      [large, { 'transfer-encoding': 'chunked' }],
      [gzipSync(large), { 'content-encoding': 'gzip' }],
    ]) {
      expect(expectRefusal(await post(`${url}/a`, body, headers), 413, 'BODY_TOO_LARGE')).toContain(
        '10000 bytes',
      );
    }
    expect(expectRefusal(await post(`${url}/a`, '['.repeat(201)), 413, 'BODY_TOO_LARGE')).toContain(
      '200 levels',
    );
    expect((await post(`${url}/a`, large.slice(1))).text).toBe('from upstream');
    expect((await post(`${url}/other`, large.repeat(100))).text).toBe('from upstream');
  });
});

describe('time', () => {
  async function timeMs(url) {
    const began = performance.now();
    await rawRequest(url);
    return performance.now() - began;
  }

  test.each([
    ['a range', mock('/a', { latency: { minMs: 120, maxMs: 140 } })],
    ['a fixed delay', mock('/a', { delay: 120 })],
    ['a floor', mock('/a', {}, { minResponseTime: { ms: 120 } })],
    [
      'time for each word',
      mock('/a', { body: 'one two three' }, { minResponseTime: { ms: 30, msPerWord: 30 } }),
    ],
    ['a floor on a proxy', { match: {}, action: 'proxy', minResponseTime: { ms: 120 } }],
    ["the upstream's words", { match: {}, action: 'proxy', minResponseTime: { ms: 20, msPerWord: 50 } }],
    ['a floor on a block', { match: {}, action: 'block', minResponseTime: { ms: 120 } }],
  ])('%s is never early', async (_, rule) => {
    const { url } = await collectionWith([rule], { targetUrl: (await startUpstream()).url });
    await rawRequest(`${url}/a`);
    expect(await timeMs(`${url}/a`)).toBeGreaterThanOrEqual(120);
  });

  test('a floor counts the time that the upstream took', async () => {
    const upstream = await startUpstream((response, { url }) =>
      setTimeout(() => response.end(), Number(url.slice(1))),
    );
    const settings = { minResponseTime: { ms: 300 } };
    const pay = await watched(owner(), [], { targetUrl: upstream.url, settings });
    expect(await timeMs(`${pay.url}/100`)).toBeGreaterThanOrEqual(300);
    await pay.call('GET', '/350');
    expect((await pay.latest()).timings.injected ?? 0).toBeLessThan(1);
  });

  test("a rule switches its collection's floor off", async () => {
    const collection = await collectionWith(
      [mock('/a', { body: 'at once' }, { minResponseTime: { ms: 0 } })],
      {
        settings: { minResponseTime: { ms: 600_000 } },
      },
    );
    expect((await collection.call('GET', '/a')).text).toBe('at once');
  });

  test.each([
    ['on connections of their own', 3, 1],
    ['pipelined', 1, 3],
  ])(
    'held requests are bounded for each collection, and free their places on leaving: %s',
    async (_, wires, each) => {
      const rules = [mock('/long', { delay: 600_000 }), mock('/short', { delay: 1 }), mock('/now')];
      const [full, other] = [await collectionWith(rules), await collectionWith(rules)];
      const held = await Promise.all(Array.from({ length: wires }, () => connect(stack.gatewayPort)));
      const request = (path) => `GET ${full.prefix}${path} HTTP/1.1\r\nHost: a\r\n\r\n`;
      // A socket is read whole, so the answer to the first request shows that those behind it are held.
      await full.call('GET', '/now');
      for (const wire of held) wire.write(request('/now') + request('/long').repeat(each));
      for (const wire of held) await wire.until('200 OK');

      const refusal = expectRefusal(await full.call('GET', '/short'), 503, 'OVERLOADED');
      expect(refusal).toContain('UNDERSTUDY_MAX_HELD_REQUESTS');
      expect([(await full.call('GET', '/now')).status, (await other.call('GET', '/short')).status]).toEqual([
        200, 200,
      ]);

      for (const wire of held) wire.socket.destroy();
      await eventually(async () => {
        const replies = await Promise.all([1, 2, 3].map(() => full.call('GET', '/short')));
        expect(replies.map(({ status }) => status)).toEqual([200, 200, 200]);
      });
    },
  );
});

test('a request keeps the rules that it arrived under', async () => {
  const collection = await collectionWith([]);
  const rule = await collection.addRule(mock('/a', { body: 'old {{$reqBody}}' }));
  const wire = await connect(stack.gatewayPort);
  wire.write(
    `POST ${collection.prefix}/a HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: 1\r\n\r\n`,
  );
  await wire.until('100 Continue');
  await collection.updateRule(rule.id, { config: { body: 'new {{$reqBody}}' } });
  wire.write('x');
  await wire.until(' x');
  expect(wire.text).toMatch(/old x$/);
  wire.socket.destroy();
});
