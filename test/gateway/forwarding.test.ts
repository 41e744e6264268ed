import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { rawUpstream, startUpstream, streamingUpstream } from '../support/upstream';
import { connect, converse, rawRequest } from '../support/wire';
import { useGateway } from './set-up';

const { stack, proxyTo } = useGateway();

const lines = (...list) => `${list.join('\r\n')}\r\n\r\n`;
const EMPTY = lines('HTTP/1.1 200 OK', 'Content-Length: 0');

/** Sends one request through the gateway, and gives the bytes that each side saw, less `Connection`. */
async function pass(method, path, headers, answer = EMPTY, basePath = '') {
  let upstreamSaw = '';
  const upstream = await rawUpstream((socket, text) => {
    upstreamSaw += text;
    socket.write(answer, 'latin1');
  });
  const { prefix } = await proxyTo({ url: upstream.url + basePath });
  const request = lines(
    `${method} ${prefix}${path} HTTP/1.1`,
    'Host: gateway',
    ...headers,
    'Connection: close',
  );
  const callerSaw = await converse(stack.gatewayPort, request);
  const tidy = (text) =>
    text.replace(/Connection: .*\r\n/, '').replace(`127.0.0.1:${upstream.port}`, 'upstream');
  return { upstreamSaw: tidy(upstreamSaw), callerSaw: tidy(callerSaw) };
}

test.each([
  ['', '/a//b///c/', '/a//b///c/'],
  ['', '//double', '//double'],
  ['', '/a/../b/./%2e%2E/%2F%zz', '/a/../b/./%2e%2E/%2F%zz'],
  ['', `/{a}|\\"'^?x=//&x=%20+&&y&=[]?`, `/{a}|\\"'^?x=//&x=%20+&&y&=[]?`],
  ['', '/a?', '/a?'],
  ['', '', '/'],
  ['', '?x=1', '/?x=1'],
  ['/base', '/a', '/base/a'],
  ['/base/', '/a', '/base/a'],
  ['/base', '', '/base'],
  ['/base', '/', '/base/'],
  ['/base/', '?x', '/base/?x'],
  ['/base', '//a', '/base//a'],
])('after the base path %j, %j is sent as %j', async (basePath, path, expected) => {
  const { upstreamSaw } = await pass('GET', path, [], EMPTY, basePath);
  expect(upstreamSaw).toBe(lines(`GET ${expected} HTTP/1.1`, 'Host: upstream'));
});

test('headers keep their order, case, repetition and bytes, both ways, and none is added', async () => {
  const asked = [
    'x-One: 1',
    'Cookie: a=1',
    'X-ONE: 2',
    'Cookie: b=2',
    'Authorization: a',
    'Authorization: b',
    'E: \xe9',
  ];
  const answer = lines(
    'HTTP/1.1 299 Fine By Me',
    'set-Cookie: a=1',
    'X-b: \xe9',
    'Set-Cookie: b=2',
    'x-B: ',
    'content-length: 0',
  );
  expect(await pass('GET', '/', asked, answer)).toEqual({
    upstreamSaw: lines('GET / HTTP/1.1', 'Host: upstream', ...asked),
    callerSaw: answer,
  });
});

test('a file name in UTF-8 survives', async () => {
  const disposition = 'Content-Disposition: attachment; filename="\xe6\x97\xa5.txt"';
  const { callerSaw } = await pass(
    'GET',
    '/',
    [],
    `${lines('HTTP/1.1 200 OK', 'Content-Length: 1', disposition)}x`,
  );
  expect(callerSaw).toBe(`${lines('HTTP/1.1 200 OK', disposition, 'Content-Length: 1')}x`);
});

test('hop-by-hop headers stop at the gateway, both ways', async () => {
  const hops = ['Connection: x-hop', 'X-Hop: 1', 'Keep-Alive: timeout=9', 'TE: trailers', 'Upgrade: h2c'];
  expect(await pass('GET', '/', hops, lines('HTTP/1.1 200 OK', ...hops, 'Content-Length: 0'))).toEqual({
    upstreamSaw: lines('GET / HTTP/1.1', 'Host: upstream'),
    callerSaw: EMPTY,
  });
});

test.each(['DELETE', 'OPTIONS', 'GET'])(
  '%s gains no length, and keeps a body if it has one',
  async (method) => {
    expect((await pass(method, '/', [])).upstreamSaw).toBe(lines(`${method} / HTTP/1.1`, 'Host: upstream'));

    const upstream = await startUpstream();
    const { url } = await proxyTo(upstream);
    for (const headers of [
      { 'transfer-encoding': 'chunked' },
      { 'content-length': 4, connection: 'content-length' },
    ]) {
      await rawRequest(url, { method, headers, body: 'body' });
    }
    expect(upstream.received.map(({ body }) => body.toString())).toEqual(['body', 'body']);
  },
);

test.each([
  ['HEAD', lines('HTTP/1.1 200 OK', 'Content-Length: 1234')],
  ['GET', lines('HTTP/1.1 204 No Content')],
  ['GET', lines('HTTP/1.1 304 Not Modified', 'ETag: "a"', 'Content-Length: 1234')],
  ['GET', lines('HTTP/1.1 302 Found', 'Location: http://127.0.0.1:1/elsewhere', 'Content-Length: 0')],
  ['GET', `${lines('HTTP/1.1 503 ', 'Content-Length: 4')}down`],
  ['GET', lines('HTTP/1.1 103 Early Hints', 'Link: </a.css>; rel=preload') + EMPTY],
])('the answer to %s passes as it is: %j', async (method, answer) => {
  expect((await pass(method, '/', [], answer)).callerSaw).toBe(answer);
});

test('binary and compressed bodies are unchanged, both ways', async () => {
  const upstream = await startUpstream((response, { body }) =>
    response.setHeader('content-encoding', 'gzip').end(body),
  );
  const body = gzipSync(randomBytes(300_000));
  const reply = await rawRequest((await proxyTo(upstream)).url, {
    method: 'PUT',
    headers: { 'content-encoding': 'gzip' },
    body,
  });
  expect(reply.bytes.equals(body)).toBe(true);
  expect(reply.headers).toMatchObject({ 'content-encoding': 'gzip', 'content-length': String(body.length) });
});

test('trailers pass both ways', async () => {
  const upstream = await streamingUpstream((request, response) =>
    request.resume().on('end', () => {
      response.setHeader('Trailer', 'X-Sum').write('body');
      response.addTrailers({ 'X-Sum': `echo ${request.trailers['x-sum']}` });
      response.end();
    }),
  );
  const { prefix } = await proxyTo(upstream);
  const head = lines(`POST ${prefix} HTTP/1.1`, 'Host: a', 'Connection: close', 'Transfer-Encoding: chunked');
  const text = await converse(stack.gatewayPort, `${head}1\r\nx\r\n0\r\nX-Sum: 7\r\n\r\n`);
  expect(text).toMatch(/Trailer: X-Sum\r\n.*4\r\nbody\r\n0\r\nX-Sum: echo 7\r\n\r\n$/s);
});

describe('Expect: 100-continue', () => {
  async function expecting(onExpect) {
    const upstream = await streamingUpstream(() => undefined);
    upstream.server.on('checkContinue', onExpect);
    const { prefix } = await proxyTo(upstream);
    const wire = await connect(stack.gatewayPort);
    wire.write(
      lines(
        `PUT ${prefix}//a HTTP/1.1`,
        'Host: a',
        'Expect: 100-continue',
        'Content-Length: 4',
        'Connection: close',
      ),
    );
    return wire;
  }

  test("the go-ahead is the upstream's", async () => {
    const wire = await expecting((request, response) => {
      response.writeContinue();
      request.on('data', (body) => response.end(`${request.url} ${body}`));
    });
    await wire.until('100 Continue');
    wire.write('body');
    await wire.closed;
    expect(wire.text).toMatch(/^HTTP\/1.1 100 Continue\r\n\r\nHTTP\/1.1 200 OK.*\/\/a body$/s);
  });

  test('and so is a refusal, before any body is sent', async () => {
    const wire = await expecting((_, response) => response.writeHead(413).end());
    await wire.closed;
    expect(wire.text).toMatch(/^HTTP\/1.1 413 /);
  });
});

test('rewriteRedirects keeps the caller within the collection, and leaves other places alone', async () => {
  const upstream = await startUpstream((response, { headers }) =>
    response.writeHead(302, { location: headers['x-to'] }).end(),
  );
  const collection = await proxyTo({ url: `${upstream.url}/base` }, { rewriteRedirects: true });
  const locationFor = async (to) =>
    (await rawRequest(`${collection.url}/a/b`, { headers: { 'x-to': to } })).headers.location;
  expect(await locationFor(`${upstream.url}/base/next?x=1#f`)).toBe(`${collection.url}/next?x=1#f`);
  expect(await locationFor('/base/next')).toBe(`${collection.url}/next`);
  expect(await locationFor('c')).toBe(`${collection.url}/a/c`);
  for (const outside of [`${upstream.url}/basement`, 'https://login.example.test/base/a']) {
    expect(await locationFor(outside)).toBe(outside);
  }
  expect(await locationFor('/login')).toBe(`${upstream.url}/login`);
});
