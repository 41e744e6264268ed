import { once } from 'node:events';
import { constants } from 'node:http2';
import tls from 'node:tls';
import { succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import { closeHttp2, http2To, outcomeOf } from '../support/http2';
import { http2Upstream, startUpstream, streamingUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { connect, rawRequest } from '../support/wire';
import { expectRefusal, mock, proxyAuthorization, rule, useGateway } from './set-up';

const {
  NGHTTP2_CANCEL,
  NGHTTP2_INTERNAL_ERROR,
  NGHTTP2_NO_ERROR,
  NGHTTP2_PROTOCOL_ERROR,
  NGHTTP2_REFUSED_STREAM,
} = constants;
const { stack, owner, collectionWith, proxyTo } = useGateway();
afterEach(closeHttp2);

let certificate;
beforeAll(async () => {
  certificate = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
});

async function latestEntry({ path }) {
  const [{ id }] = succeeded(await owner().get(`${path}/traffic`)).items;
  return succeeded(await owner().get(`${path}/traffic/${id}`));
}

async function throughTunnel({ proxyUrl }, origin: string) {
  const { host, protocol } = new URL(origin);
  const wire = await connect(stack.gatewayPort);
  wire.write(
    `CONNECT ${host} HTTP/1.1\r\nHost: a\r\nProxy-Authorization: ${proxyAuthorization(proxyUrl)}\r\n\r\n`,
  );
  await wire.until('\r\n\r\n');
  const socket = wire.socket.removeAllListeners('data');
  if (protocol === 'http:') return http2To(origin, { createConnection: () => socket });
  const secured = tls.connect({ socket, rejectUnauthorized: false, ALPNProtocols: ['h2', 'http/1.1'] });
  await once(secured, 'secureConnect');
  expect(secured.alpnProtocol).toBe('h2');
  return http2To(origin, { createConnection: () => secured });
}

describe('mocks', () => {
  test('are matched, templated, framed and captured as over HTTP/1', async () => {
    const headers = {
      'Set-Cookie': ['a=1', 'b=2'],
      ETag: ['"1"', '"2"'],
      Connection: 'close',
      'X-Blank': ' 1 ',
    };
    const body = "{{$reqBody['n']}} {{$reqHeader['cookie']}} {{$baseUrl}}";
    const collection = await collectionWith([
      rule(
        'mock',
        { status: 201, headers, body },
        { path: '/a', json: { n: 1 }, headers: { host: '127.*' } },
      ),
      mock('/large', { body: 'x'.repeat(300_000) }),
      mock('/none', { status: 204 }),
    ]);
    const { open, send } = http2To(collection.url);
    expect((await send('/large')).text).toHaveLength(300_000);
    expect(await send('/large', { ':method': 'HEAD' })).toMatchObject({
      text: '',
      headers: { 'content-length': '300000' },
    });
    expect(await send('/none')).toMatchObject({ status: 204, reset: 0 });
    expectRefusal(await send('/other'), 502, 'PROXY_ERROR');
    expectRefusal(await outcomeOf(open('/none', { ':method': 'delete' }).end()), 400, 'BAD_REQUEST');
    expect(await send('/a', { cookie: ['c=1', 'd=2'] }, '{"n":1}')).toMatchObject({
      status: 201,
      headers: { 'set-cookie': ['a=1', 'b=2'], etag: '"1", "2"', 'x-blank': '1' },
      text: `1 c=1; d=2 ${collection.url}`,
    });
    expect(await latestEntry(collection)).toMatchObject({
      httpVersion: '2.0',
      requestBody: btoa('{"n":1}'),
      error: null,
      isComplete: true,
    });
  });

  test('a preface that arrives a byte at a time is still HTTP/2, and a request that starts like it is not', async () => {
    const { prefix } = await collectionWith([mock('/a', { body: 'mocked' })]);
    const [second, first] = [await connect(stack.gatewayPort), await connect(stack.gatewayPort)];
    for (const [wire, text] of [
      [second, 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'],
      [first, `PROPFIND ${prefix}/a HTTP/1.1\r\nHost: a\r\n\r\n`],
    ]) {
      wire.socket.setNoDelay();
      for (const byte of text)
        await new Promise((resolve) => wire.socket.write(byte, () => setTimeout(resolve)));
    }
    await first.until('mocked');
    await eventually(() => second.text[3] === '\x04');
    for (const { socket } of [first, second]) socket.destroy();
  });

  test.each([
    ['reset', NGHTTP2_INTERNAL_ERROR, ''],
    ['empty', NGHTTP2_CANCEL, ''],
    ['malformed', NGHTTP2_PROTOCOL_ERROR, ''],
    ['truncate', NGHTTP2_INTERNAL_ERROR, '01234'],
  ])('of 100 streams on one connection, the fault %s resets one, and 99 finish', async (kind, code, text) => {
    const { url } = await collectionWith([
      rule('fault', { kind, ...(text && { body: '0123456789' }) }, { path: '/50' }),
      mock('/:n', { chunks: [{ data: 'a' }, { data: "{{$reqPath['n']}}", delayMs: 100 }] }),
    ]);
    const { send } = http2To(url);
    const outcomes = await Promise.all(Array.from({ length: 100 }, (_, n) => send(`/${n}`)));
    expect(outcomes.map((outcome) => [outcome.reset, outcome.text])).toEqual(
      outcomes.map((_, n) => (n === 50 ? [code, text] : [0, `a${n}`])),
    );
  });

  test('many callers of a large body share a connection', async () => {
    const { open, send } = http2To(
      (await collectionWith([mock('/large', { body: 'x'.repeat(2 ** 20) }), mock('/small')])).url,
    );
    await Promise.all(Array.from({ length: 100 }, () => once(open('/large').pause(), 'response')));
    expect(await send('/small')).toMatchObject({ status: 200, reset: 0 });
  });

  test('a caller that cancels is recorded as gone, and no webhook follows', async () => {
    const receiver = await startUpstream();
    succeeded(await owner().post(`${owner().orgPath}/allowlist`, { pattern: '127.0.0.1' }));
    const webhooks = (name) => [{ url: `${receiver.url}/${name}` }];
    const collection = await collectionWith([
      mock('/left', { chunks: [{ data: 'a' }, { data: 'b', delayMs: 60_000 }], webhooks: webhooks('left') }),
      mock('/stayed', { body: 'a', webhooks: webhooks('stayed') }),
    ]);
    const { open, send } = http2To(collection.url);
    const stream = open('/left');
    await once(stream, 'data');
    stream.close(NGHTTP2_CANCEL);
    await eventually(async () => (await latestEntry(collection)).errorCode === 'CALLER_LEFT');
    await send('/stayed');
    await eventually(() => expect(receiver.received.map(({ url }) => url)).toEqual(['/stayed']));
  });

  test('a breakpoint holds its own stream alone', async () => {
    const collection = await collectionWith([mock('/:name', { body: "{{$reqBody['n']}}" })]);
    succeeded(
      await owner().post(`${collection.path}/breakpoints`, {
        name: 'a',
        type: 'request',
        match: { path: '/held' },
      }),
    );
    const { send } = http2To(collection.url);
    const held = send('/held', {}, '{"n":1}');
    const { id } = await eventually(
      async () => succeeded(await owner().get(`${collection.path}/breakpoint-hits`)).items[0] ?? false,
    );
    expect((await send('/free', {}, '{"n":2}')).text).toBe('2');
    const modifications = { request: { body: '{"n":3}' } };
    succeeded(
      await owner().post(`${collection.path}/breakpoint-hits/${id}/resolve`, {
        action: 'continue',
        modifications,
      }),
    );
    expect((await held).text).toBe('3');
  });

  test('the limits on streams and on resets are those that are stated', async () => {
    const { url } = await collectionWith([mock('/a')], { settings: { capture: false } });
    const { session, open } = http2To(url);
    const [settings] = await once(session, 'remoteSettings');
    expect(settings).toMatchObject({ maxConcurrentStreams: 256, maxHeaderListSize: 65_536 });
    let resets = 0;
    while (!session.closed && !session.destroyed && resets < 3000) {
      const streams = Array.from({ length: 100 }, () => open('/a', { ':method': 'POST' }));
      await Promise.all(
        streams.map((stream) =>
          Promise.race([once(stream, 'response'), once(stream, 'close')]).catch(() => undefined),
        ),
      );
      for (const stream of streams) stream.close(NGHTTP2_CANCEL);
      resets += streams.length;
    }
    expect(resets).toBeGreaterThan(1000);
    expect(resets).toBeLessThan(3000);
  });
});

/** Each answers with what it was sent, and with a trailer. */
const UPSTREAMS = {
  'HTTP/1': (secure) =>
    streamingUpstream((request, response) => {
      response.writeHead(200, {
        trailer: 'x-sum',
        'x-seen': JSON.stringify([
          request.httpVersion,
          request.url,
          request.headers.host,
          request.headers.cookie,
        ]),
      });
      request
        .on('end', () => response.addTrailers({ 'x-sum': request.trailers['x-sum'] ?? 'none' }))
        .pipe(response);
    }, secure),
  'HTTP/2': (secure) =>
    http2Upstream((stream, headers) => {
      let sum = 'none';
      const seen = JSON.stringify(['2.0', headers[':path'], headers[':authority'], headers.cookie]);
      stream.respond({ 'x-seen': seen }, { waitForTrailers: true });
      stream.on('trailers', (trailers) => (sum = trailers['x-sum']));
      stream.on('wantTrailers', () => stream.sendTrailers({ 'x-sum': sum })).pipe(stream);
    }, secure),
};

describe.each(['with TLS', 'with none'])('%s', (security) => {
  test.each([
    ['HTTP/1', 'HTTP/2'],
    ['HTTP/2', 'HTTP/1'],
    ['HTTP/2', 'HTTP/2'],
    ['a tunnel', 'HTTP/1'],
    ['a tunnel', 'HTTP/2'],
  ])('from %s to %s, bodies and trailers pass both ways', async (from, to) => {
    const upstream = await UPSTREAMS[to](security === 'with TLS' ? certificate : undefined);
    const collection = await proxyTo(upstream, { upstreamCa: certificate.cert });
    const body = 'é'.repeat(200_000);
    const seen = JSON.stringify([
      to === 'HTTP/1' ? '1.1' : '2.0',
      '/a//b?c=%2f',
      `127.0.0.1:${upstream.port}`,
      'a=1; b=2',
    ]);
    const client =
      from === 'HTTP/2'
        ? http2To(collection.url)
        : from === 'a tunnel' && (await throughTunnel(collection, upstream.url));
    const call = () => {
      if (!client)
        return rawRequest(`${collection.url}/a//b?c=%2f`, {
          method: 'POST',
          headers: { cookie: 'a=1; b=2' },
          body,
        });
      const stream = client.open(
        '/a//b?c=%2f',
        { ':method': 'POST', cookie: ['a=1', 'b=2'] },
        { waitForTrailers: true },
      );
      return outcomeOf(stream.on('wantTrailers', () => stream.sendTrailers({ 'x-sum': '7' })).end(body));
    };
    // The first call finds out what the upstream speaks, and the second knows.
    for (const { headers, trailers, text } of [await call(), await call()])
      expect([headers['x-seen'], trailers, text === body]).toEqual([
        seen,
        { 'x-sum': client ? '7' : 'none' },
        true,
      ]);
    expect(await latestEntry(collection)).toMatchObject({
      rawResponseTrailers: [['x-sum', client ? '7' : 'none']],
      upstreamHttpVersion: !client ? '2.0' : to === 'HTTP/1' ? '1.1' : null,
      tls: security === 'with TLS' ? { authorized: true } : null,
      error: null,
    });
  });
});

describe('upstreams', () => {
  const overHttp2 = { upstreamProtocol: 'http2' };

  test('upstreamProtocol is kept to, and a server that cannot is an error', async () => {
    const [first, second] = [await UPSTREAMS['HTTP/1'](), await UPSTREAMS['HTTP/2']()];
    expect(
      expectRefusal(await rawRequest((await proxyTo(first, overHttp2)).url), 502, 'PROXY_ERROR'),
    ).toMatch(/does not speak HTTP\/2/);
    const { url } = await proxyTo(second, { upstreamProtocol: 'http1' });
    expect(expectRefusal(await rawRequest(url), 502, 'PROXY_ERROR')).toMatch(
      /only HTTP\/2.*upstreamProtocol/,
    );
  });

  test.each([
    ['an error', (stream) => stream.destroy(new Error('broken'))],
    ['a reset that claims no error', (stream) => stream.destroy()],
    ['a lost connection', (stream) => stream.session.destroy()],
  ])('a body that ends in %s is never passed on as whole', async (_, fail) => {
    let current;
    const upstream = await http2Upstream((stream) => {
      stream.respond();
      (current = stream).write('half');
    });
    const { url } = await proxyTo(upstream, overHttp2);
    const stream = http2To(url).open('/');
    const outcome = outcomeOf(stream);
    await once(stream, 'data');
    fail(current);
    expect(await outcome).toMatchObject({ text: 'half', reset: NGHTTP2_INTERNAL_ERROR });
  });

  test.each([NGHTTP2_CANCEL, NGHTTP2_NO_ERROR])(
    'an upload that is reset with code %i never reaches the upstream as whole',
    async (code) => {
      const requests = [];
      const upstream = await streamingUpstream((request) =>
        requests.push(request.on('error', () => undefined).resume()),
      );
      const stream = http2To((await proxyTo(upstream)).url).open(
        '/',
        { ':method': 'POST' },
        { waitForTrailers: true },
      );
      stream.write('half');
      await eventually(() => requests.length === 1);
      stream.close(code);
      await eventually(() => requests[0].destroyed);
      expect(requests[0].complete).toBe(false);
    },
  );

  test('a refused stream is sent again, a reset one is not, and silence is a timeout', async () => {
    const paths = [];
    const upstream = await http2Upstream((stream, { ':path': path }) => {
      paths.push(path);
      if (path === '/reset') stream.close(NGHTTP2_INTERNAL_ERROR);
      else if (paths.length === 1) stream.close(NGHTTP2_REFUSED_STREAM);
      else if (path === '/refused') {
        stream.respond();
        stream.pipe(stream);
      }
    });
    const { send } = http2To((await proxyTo(upstream, { ...overHttp2, upstreamTimeoutMs: 1000 })).url);
    expect((await send('/refused', {}, 'paid')).text).toBe('paid');
    expect(expectRefusal(await send('/reset', {}, 'paid'), 502, 'PROXY_ERROR')).toMatch(
      /reset the stream with code 2/,
    );
    expect(expectRefusal(await send('/silent'), 502, 'PROXY_ERROR')).toMatch(/silent for 1000 ms/);
    expect([paths, upstream.connections()]).toEqual([['/refused', '/refused', '/reset', '/silent'], 1]);
  });

  test("streams share a connection within one collection and the server's limit, and never beyond", async () => {
    const open = [];
    const upstream = await http2Upstream((stream) => open.push(stream), {
      settings: { maxConcurrentStreams: 2 },
    });
    const [first, second] = [await proxyTo(upstream, overHttp2), await proxyTo(upstream, overHttp2)];
    const calls = [first, first, first, second].map(({ url }) => rawRequest(url));
    await eventually(() => open.length === 4);
    for (const stream of open) stream.respond({}, { endStream: true });
    expect([(await Promise.all(calls)).map(({ status }) => status), upstream.connections()]).toEqual([
      [200, 200, 200, 200],
      3,
    ]);
  });

  test('a caller that does not read holds the upstream back, and no other stream', async () => {
    const piece = Buffer.alloc(65_536);
    let written = 0;
    const upstream = await http2Upstream((stream, { ':path': path }) => {
      stream.respond();
      const flood = () =>
        stream.write(piece, (error) => error ?? ((written += piece.length) < 2 ** 28 && flood()));
      if (path === '/flood') flood();
      else stream.end('small');
    });
    const { open, send } = http2To((await proxyTo(upstream, overHttp2)).url);
    await once(open('/flood').pause(), 'response');
    // It has stalled once whole calls go by and no more is taken.
    await eventually(async () => {
      const before = written;
      for (let call = 0; call < 5; call++) expect((await send('/small')).text).toBe('small');
      return written === before;
    });
    expect(written).toBeLessThan(3 * 2 ** 20);
  });

  test('a request that comes back to its collection is a loop', async () => {
    const collection = await collectionWith([], { settings: overHttp2 });
    await collection.update({ targetUrl: collection.url });
    expectRefusal(await http2To(collection.url).send('/'), 508, 'LOOP_DETECTED');
  });
});
