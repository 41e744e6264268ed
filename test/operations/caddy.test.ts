import { once } from 'node:events';
import http2 from 'node:http2';
import https from 'node:https';
import { WebSocket, WebSocketServer } from 'ws';
import { mock, rule, useGateway } from '../gateway/set-up';
import { startCaddy } from '../support/caddy';
import { http2To } from '../support/http2';
import { describeWith } from '../support/programs';
import { startUpstream, streamingUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';

const DOMAIN = 'mocks.example.test';
const DASHBOARD_HOST = 'understudy.example.test';

describeWith('caddy', 'behind the Caddyfile', () => {
  const { stack, owner, collectionWith, proxyTo } = useGateway({
    env: { UNDERSTUDY_GATEWAY_DOMAIN: DOMAIN },
  });
  let caddy, agent;

  beforeAll(async () => {
    const ports = { apiPort: stack.port, gatewayPort: stack.gatewayPort };
    caddy = await startCaddy({ dashboardHost: DASHBOARD_HOST, gatewayDomain: DOMAIN, ...ports });
    agent = new https.Agent({ keepAlive: true, ca: caddy.ca });
  });
  afterAll(async () => {
    agent?.destroy();
    await caddy?.stop();
  });

  const hostOf = ({ subdomain }) => `${subdomain}.${DOMAIN}`;
  const optionsFor = (host, headers = {}) => ({ agent, servername: host, headers: { host, ...headers } });
  const url = (path = '/') => `https://127.0.0.1:${caddy.port}${path}`;
  const call = (collection, path?, headers?) =>
    rawRequest(url(path), optionsFor(hostOf(collection), headers));
  const open = (collection) => https.get(url(), optionsFor(hostOf(collection))).on('error', () => undefined);

  test('the API and a mock answer at their names', async () => {
    expect((await rawRequest(url('/api/health'), optionsFor(DASHBOARD_HOST))).status).toBe(200);
    expect((await call(await collectionWith([mock('/', { body: 'served' })]))).text).toBe('served');
  });

  test.each(['reset', 'empty', 'malformed', 'truncate'])(
    'the fault %s reaches a caller who has kept a connection, and is not tried again',
    async (kind) => {
      const fault = rule('fault', { kind }, { path: '/once' }, { times: 1, priority: 200 });
      const collection = await collectionWith([fault, mock('/*', { body: 'fine' })]);
      await call(collection, '/warm');
      await expect(call(collection, '/once')).rejects.toMatchObject({ code: 'ECONNRESET' });
      expect((await call(collection, '/once')).text).toBe('fine');
    },
  );

  test('over HTTP/2, a fault fails its stream', async () => {
    const host = hostOf(await collectionWith([rule('fault')]));
    const session = http2.connect(url(), { servername: host, ca: caddy.ca });
    const response = once(session.request({ ':authority': host }), 'response');
    await expect(response.finally(() => session.destroy())).rejects.toMatchObject({
      code: 'ERR_HTTP2_STREAM_ERROR',
    });
  });

  test('a gRPC call reaches the gateway over HTTP/2, and keeps its trailers', async () => {
    const status = { code: 5, message: 'None' };
    const collection = await collectionWith([rule('grpc', { status, metadata: { 'x-a': '1' } })]);
    const host = hostOf(collection);
    const { send, session } = http2To(url(), { servername: host, ca: caddy.ca });
    const { trailers } = await send(
      '/a.B/C',
      { ':authority': host, 'content-type': 'application/grpc', te: 'trailers' },
      Buffer.alloc(5),
    );
    session.destroy();
    expect(trailers).toEqual({ 'grpc-status': '5', 'grpc-message': 'None' });
    expect((await owner().get(`${collection.path}/traffic`)).body.items[0].httpVersion).toBe('2.0');
  });

  test('a body of known length is passed on as it comes', async () => {
    let held;
    const upstream = await streamingUpstream((_, response) =>
      (held = response.writeHead(200, { 'content-length': 4 })).write('ab'),
    );
    let text = '';
    open(await proxyTo(upstream)).on('response', (response) =>
      response.on('data', (bytes) => (text += bytes)),
    );
    await eventually(() => text === 'ab');
    held.end('cd');
    await eventually(() => text === 'abcd');
  });

  test('when a caller leaves, so does the request upstream', async () => {
    const upstream = await startUpstream(() => undefined);
    const request = open(await proxyTo(upstream));
    await eventually(() => upstream.received.length === 1);
    request.destroy();
    await eventually(() => upstream.sockets.size === 0);
  });

  test.each([
    {},
    { 'x-forwarded-for': '203.0.113.7, 203.0.113.8' },
    {
      'x-forwarded-host': 'shop.example.test',
      'x-forwarded-proto': 'http',
      via: '1.1 edge',
      forwarded: 'for=a',
    },
  ])('the upstream gets the headers %j, and no more', async (headers) => {
    const upstream = await startUpstream();
    await call(await proxyTo(upstream), '/', headers);
    const { host, connection } = upstream.received[0].headers;
    expect(upstream.received[0].headers).toEqual({ host, connection, ...headers });
  });

  test("the caller gets the response's headers, and no more but Caddy's name", async () => {
    const collection = await collectionWith([mock('/', { headers: { 'x-own': 'yes' }, body: 'text' })]);
    const direct = await rawRequest(`${stack.gatewayUrl}${collection.prefix}/`);
    const ofTheMessage = ({ headers }) =>
      Object.entries(headers)
        .filter(([name]) => !/^(date|connection|server|via)$/.test(name))
        .sort();
    expect(ofTheMessage(await call(collection))).toEqual(ofTheMessage(direct));
  });

  test('a rewritten redirect stays on HTTPS', async () => {
    const upstream = await startUpstream((response) => response.writeHead(302, { location: '/next' }).end());
    const collection = await proxyTo(upstream, { rewriteRedirects: true });
    const { headers } = await call(collection, '/', { 'x-forwarded-proto': 'http' });
    expect(headers.location).toBe(`https://${hostOf(collection)}/next`);
  });

  test('no caller is served on the connection that another has logged in', async () => {
    const upstream = await startUpstream((response, { headers }) => {
      response.socket.user ??= headers.authorization;
      response.end(response.socket.user ?? 'nobody');
    });
    const collection = await proxyTo(upstream);
    expect((await call(collection, '/', { authorization: 'Negotiate first' })).text).toBe('Negotiate first');
    const stranger = { ...optionsFor(hostOf(collection)), agent: false, ca: caddy.ca };
    expect((await rawRequest(url(), stranger)).text).toBe('nobody');
  });

  test('a WebSocket passes', async () => {
    const upstream = await startUpstream();
    new WebSocketServer({ server: upstream.server }).on('connection', (socket) => socket.send('hello'));
    const socket = new WebSocket(url(), optionsFor(hostOf(await proxyTo(upstream))));
    expect(String((await once(socket, 'message'))[0])).toBe('hello');
    socket.terminate();
  });
});
