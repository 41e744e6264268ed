import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { rawUpstream, startUpstream, streamingUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { connect, rawRequest } from '../support/wire';
import { expectRefusal, useGateway } from './set-up';

const { stack, proxyTo } = useGateway();

const MIB = Buffer.alloc(1024 * 1024);
const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok';

/** An upstream that the test answers by hand, and a request that has reached it. */
async function openExchange(options = {}, settings = {}) {
  const upstream = await streamingUpstream(() => undefined);
  const outgoing = http.request((await proxyTo(upstream, settings)).url, { agent: false, ...options });
  outgoing.on('error', () => undefined).flushHeaders();
  const [request, response] = await once(upstream.server, 'request');
  return { upstream, outgoing, request, response };
}

/** Writes until the far end stops taking more, and gives how many mebibytes that was. */
async function fill(stream, most = 200) {
  for (let written = 1; written < most; written++) {
    stream.write(MIB);
    if (!(await Promise.race([once(stream, 'drain'), sleep(700, false)]))) return written;
  }
  return most;
}

async function lengthOf(stream) {
  let length = 0;
  for await (const chunk of stream) length += chunk.length;
  return length;
}

test("an event stream's head, and then each event, arrives before the next is sent", async () => {
  const { outgoing, response } = await openExchange();
  response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
  const [incoming] = await once(outgoing, 'response');
  for (const event of ['data: 1\n\n', 'data: 2\n\n']) {
    response.write(event);
    expect(String(await once(incoming, 'data'))).toBe(event);
  }
  outgoing.destroy();
});

test("a request's body reaches the upstream piece by piece, while the answer is already coming", async () => {
  const { outgoing, request, response } = await openExchange({ method: 'POST' });
  request.pipe(response);
  outgoing.write('one');
  const [incoming] = await once(outgoing, 'response');
  expect(String(await once(incoming, 'data'))).toBe('one');
  outgoing.end('two');
  expect(String(await once(incoming, 'data'))).toBe('two');
});

test('a caller that does not read holds the upstream back, and is not taken for a silent upstream', async () => {
  const { outgoing, response } = await openExchange({}, { upstreamTimeoutMs: 2000 });
  const arrived = once(outgoing, 'response');
  const written = await fill(response);
  await sleep(2000);
  expect(written).toBeLessThan(64);
  response.end();
  expect(await lengthOf((await arrived)[0])).toBe(written * MIB.length);
});

test('an upstream that does not read holds the caller back', async () => {
  const { outgoing, request } = await openExchange({ method: 'POST' });
  const written = await fill(outgoing);
  expect(written).toBeLessThan(64);
  outgoing.end();
  expect(await lengthOf(request)).toBe(written * MIB.length);
});

test.each([
  ['before the answer', 'GET', false],
  ['during its upload', 'POST', false],
  ['during the answer', 'GET', true],
])('a caller that leaves %s ends the upstream request', async (_, method, answering) => {
  const { upstream, outgoing, response } = await openExchange({ method });
  if (answering) {
    response.write('begun');
    await once(outgoing, 'response');
  }
  outgoing.destroy();
  await eventually(() => upstream.sockets.size === 0);
  expect(upstream.connections()).toBe(1);
});

describe('an upstream that dies mid-body', () => {
  const CUT = {
    'a length': 'HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\npart',
    chunks: 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n4\r\npart\r\n',
  };

  async function cutAfterPart(answer, version) {
    const upstream = await rawUpstream((socket) => socket.write(answer));
    const wire = await connect(stack.gatewayPort);
    wire.write(`GET ${(await proxyTo(upstream)).prefix} HTTP/${version}\r\nHost: a\r\n\r\n`);
    await wire.until('part');
    await upstream.close();
    await wire.closed;
    return wire;
  }

  test.each(Object.entries(CUT))('with %s ends the connection with nothing added', async (_, answer) => {
    expect((await cutAfterPart(answer, '1.1')).text).toMatch(/part(\r\n)?$/);
  });

  test('resets an HTTP/1.0 caller, to whom a plain close means the end', async () => {
    expect((await cutAfterPart(CUT.chunks, '1.0')).error?.code).toBe('ECONNRESET');
  });

  test('is a 502 if nothing has been sent on yet', async () => {
    const upstream = await rawUpstream((socket) => socket.end(CUT.chunks));
    const collection = await proxyTo(upstream, { minResponseTime: { ms: 500 } });
    expectRefusal(await collection.call('GET', '/'), 502, 'PROXY_ERROR');
  });

  test('or that falls silent, is cut off too', async () => {
    const upstream = await rawUpstream((socket) => socket.write(CUT.chunks));
    await expect(rawRequest((await proxyTo(upstream, { upstreamTimeoutMs: 2000 })).url)).rejects.toThrow(
      'aborted',
    );
  });
});

describe('keep-alive', () => {
  /** Answers the first request on each connection, and closes at the second. */
  function closesAtSecondRequest(heard = []) {
    const used = new WeakSet();
    return rawUpstream((socket, text) => {
      heard.push(text.split(' ', 2).join(' '));
      if (used.has(socket)) socket.destroy();
      else used.add(socket.write(OK) && socket);
    });
  }

  test('connections to the upstream are used again, and nothing piles up on them', async () => {
    const upstream = await startUpstream();
    const collection = await proxyTo(upstream);
    for (let n = 0; n < 30; n++) await collection.call('GET', '/');
    expect(upstream.connections()).toBe(1);
    expect(stack.output()).not.toContain('Warning');
  });

  test.each(['GET', 'POST'])(
    '%s does not fail on a connection that the upstream closed while idle',
    async (method) => {
      const upstream = await startUpstream();
      const collection = await proxyTo(upstream);
      for (let n = 0; n < 50; n++) {
        expect((await collection.call(method, '/', method === 'POST' ? { n } : undefined)).status).toBe(200);
        upstream.server.closeIdleConnections();
      }
      expect(upstream.received).toHaveLength(50);
    },
  );

  test('a request that is safe to repeat is sent again when the close crosses it', async () => {
    const collection = await proxyTo(await closesAtSecondRequest());
    for (let n = 0; n < 5; n++) expect((await collection.call('GET', '/')).text).toBe('ok');
  });

  test('a POST takes no connection that has been idle for long', async () => {
    const upstream = await closesAtSecondRequest();
    const collection = await proxyTo(upstream);
    await collection.call('POST', '/');
    await eventually(() => upstream.sockets.size === 0, { timeoutMs: 5000 });
    expect((await collection.call('POST', '/')).text).toBe('ok');
  });

  test('a POST that the upstream may have acted on is never sent twice', async () => {
    const heard = [];
    const collection = await proxyTo(await closesAtSecondRequest(heard));
    await collection.call('POST', '/first');
    await collection.call('POST', '/charge');
    expect(heard).toEqual(['POST /first', 'POST /charge']);
  });

  test("an answer slower than a pooled connection's idle time still arrives", async () => {
    const upstream = await startUpstream((response) => setTimeout(() => response.end('late'), 800));
    const collection = await proxyTo(upstream);
    for (let n = 0; n < 2; n++) expect((await collection.call('POST', '/')).text).toBe('late');
  });
});
