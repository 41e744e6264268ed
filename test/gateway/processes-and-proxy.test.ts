// Both need variables of their own, and share one stack to save a start.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebSocket, WebSocketServer } from 'ws';
import { type Account, signUp } from '../support/api';
import { selfSigned } from '../support/certificates';
import { freePort } from '../support/ports';
import { descendantsOf, stillRunning } from '../support/processes';
import { answeringOverHttp2, closeUpstreams, rawUpstream, startUpstream } from '../support/upstream';
import { startProxy } from '../support/upstream-proxy';
import { useOwnStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { connect, rawRequest } from '../support/wire';
import { watched } from '../traffic/set-up';
import { setUp as withWebhooks } from '../webhooks/set-up';
import { expectRefusal, mock, proxyAuthorization } from './set-up';

const folder = mkdtempSync(join(tmpdir(), 'understudy-proxy-'));
const TOKEN = 'a-token-for-metrics';
let proxy, identity, owner: Account;

beforeAll(async () => {
  const ofProxy = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  writeFileSync(join(folder, 'proxy.pem'), ofProxy.cert);
  proxy = await startProxy({ login: 'me:hunter2', tls: ofProxy });
  identity = await selfSigned([
    { type: 'ip', value: '127.0.0.1' },
    { type: 'dns', value: 'upstream.test' },
  ]);
});
const stack = useOwnStack(() => ({
  env: {
    UNDERSTUDY_GATEWAY_PROCESSES: '2',
    UNDERSTUDY_UPSTREAM_PROXY: `https://me:hunter2@127.0.0.1:${proxy.port}`,
    NODE_EXTRA_CA_CERTS: join(folder, 'proxy.pem'),
  },
}));
beforeAll(async () => {
  owner = await signUp(stack);
});
afterAll(async () => {
  await closeUpstreams();
  rmSync(folder, { recursive: true });
});

describe('behind an upstream proxy', () => {
  beforeEach(() => Object.assign(proxy, { refusal: undefined }).seen.splice(0));
  const proxyTo = ({ url }, settings = {}) =>
    watched(owner, [], { targetUrl: url, settings: { upstreamCa: identity.cert, ...settings } });
  const hello = (_, response) => response.end('from upstream');

  test.each([
    ['plain HTTP/1', 'http1', () => startUpstream()],
    ['HTTP/1 over TLS', 'http1', () => startUpstream(undefined, identity)],
    ['plain HTTP/2', 'http2', () => answeringOverHttp2(hello)],
    ['HTTP/2 over TLS', 'http2', () => answeringOverHttp2(hello, identity)],
  ])(
    "%s goes through it, and the entry has the upstream's TLS and no login",
    async (name, upstreamProtocol, start) => {
      const upstream = await start();
      const collection = await proxyTo(upstream, { upstreamProtocol });
      expect((await collection.call('GET', '/a')).text).toBe('from upstream');
      expect(proxy.seen).toEqual([
        name === 'plain HTTP/1' ? `GET ${upstream.url}/a` : `CONNECT 127.0.0.1:${upstream.port}`,
      ]);
      const entry = JSON.stringify(await collection.latest());
      expect([entry.includes('"cipher"'), entry.includes('DNS:upstream.test')]).toEqual(
        Array(2).fill(name.includes('TLS')),
      );
      expect(entry).not.toMatch(new RegExp(`hunter2|${btoa('me:hunter2')}`));
    },
  );

  test('so do WebSockets and unread tunnels', async () => {
    const upstream = await startUpstream();
    new WebSocketServer({ server: upstream.server }).on('connection', (peer) => peer.send('hello'));
    const collection = await proxyTo(upstream, { tlsPassthrough: ['*'] });
    const client = new WebSocket(collection.url.replace('http', 'ws'));
    expect(String((await once(client, 'message'))[0])).toBe('hello');
    client.terminate();

    const echo = await rawUpstream((socket, text) => socket.write(text));
    const headers = { 'proxy-authorization': proxyAuthorization((await collection.get('')).proxyUrl) };
    const request = http.request(stack.gatewayUrl, {
      method: 'CONNECT',
      path: `127.0.0.1:${echo.port}`,
      headers,
    });
    const [, tunnel] = await once(request.end(), 'connect');
    tunnel.write('ping');
    expect(String((await once(tunnel, 'data'))[0])).toBe('ping');
    tunnel.destroy();
    expect(proxy.seen).toEqual([upstream, echo].map(({ port }) => `CONNECT 127.0.0.1:${port}`));
  });

  test('so do webhooks and drift checks', async () => {
    const hooks = await withWebhooks(stack);
    await hooks.collection.update({ targetUrl: hooks.receiver.url });
    await hooks.mock([{ path: '/hook' }]);
    await hooks.collection.call('GET', '/pay');
    await hooks.reach('delivered');
    await hooks.owner.post(`${hooks.collection.path}/drift`);
    expect(proxy.seen).toEqual([`POST ${hooks.receiver.url}/hook`, `GET ${hooks.receiver.url}/pay`]);
  });

  test('its refusal or silence is a PROXY_ERROR that names it', async () => {
    for (const [refusal, tls, settings, expected] of [
      [407, undefined, {}, '407'],
      [403, identity, {}, '403'],
      ['silence', identity, { upstreamTimeoutMs: 500 }, 'silent for 500 ms'],
    ]) {
      proxy.refusal = refusal;
      const { call } = await proxyTo(await startUpstream(undefined, tls), settings);
      expect(expectRefusal(await call('GET', '/'), 502, 'PROXY_ERROR')).toMatch(
        new RegExp(`upstream proxy.*${expected}`),
      );
    }
  });

  test('a loop through it is noticed', async () => {
    const collection = await watched(owner);
    await collection.update({ targetUrl: `http://${collection.subdomain}.localhost:${stack.gatewayPort}` });
    expectRefusal(await collection.call('GET', '/'), 508, 'LOOP_DETECTED');
    expect(proxy.seen).toHaveLength(1);
  });
});

describe('with two gateway processes', () => {
  const childOf = (pid: number) =>
    descendantsOf(pid).find(({ command }) => command.endsWith('--process=2'))!.pid;
  /** Each call has a connection of its own, so they go to the processes in turn. */
  const textsOf = async (url: string, count: number) =>
    (await Promise.all(Array.from({ length: count }, () => rawRequest(url)))).map(({ text }) => text);

  test('a write is live in both when it returns, and verify sees the calls of both', async () => {
    const collection = await watched(owner);
    for (const body of ['a', 'b', 'c']) {
      await collection.addRule(mock(`/${body}`, { body }));
      expect(await textsOf(`${collection.url}/${body}`, 4)).toEqual(Array(4).fill(body));
      expect(await collection.verify({ path: `/${body}` })).toMatchObject({ count: 4 });
    }
  });

  test('the calls that were on their way to a child that dies are served, and it is started again', async () => {
    const { subdomain, url } = await watched(owner, [mock('/', { body: 'ok' })]);
    const child = childOf(stack.pids.gateway!);
    process.kill(child, 'SIGSTOP');
    const wires = await Promise.all(Array.from({ length: 6 }, () => connect(stack.gatewayPort)));
    for (const wire of wires) wire.write(`GET /c/${subdomain}/ HTTP/1.0\r\n\r\n`);
    const answered = () => wires.filter(({ text }) => text.endsWith('ok')).length;
    await eventually(() => answered() === 3).finally(() => process.kill(child, 'SIGKILL'));
    await eventually(() => answered() === 6);
    expect(await textsOf(`${url}/`, 4)).toEqual(Array(4).fill('ok'));
    await eventually(() => stack.output().includes("The gateway's process 2 is back"));
  });

  test('a child ends when the first process is killed', async () => {
    const child = childOf(stack.pids.gateway!);
    process.kill(stack.pids.gateway!, 'SIGKILL');
    await eventually(() => stillRunning([child]).length === 0);
    await eventually(() => stack.output().includes('The gateway is back'), { timeoutMs: 60_000 });
  });

  test('a gateway that runs alone sums its metrics, and drains every process', async () => {
    const opsPort = await freePort();
    const gateway = await stack.startRole('gateway', {
      env: { UNDERSTUDY_OPS_PORT: String(opsPort), UNDERSTUDY_METRICS_TOKEN: TOKEN },
    });
    const child = childOf(gateway.pid);
    const held: http.ServerResponse[] = [];
    const upstream = await startUpstream((response) => held.push(response));
    const { subdomain } = await watched(owner, [], { targetUrl: upstream.url });
    proxy.refusal = undefined;
    const answers = textsOf(`${gateway.url}/c/${subdomain}/`, 4);
    await eventually(() => held.length === 4);
    const { text } = await rawRequest(`http://127.0.0.1:${opsPort}/metrics`, {
      headers: { authorization: `Bearer ${TOKEN}` },
    });
    expect(text).toMatch(/^understudy_gateway_answers_total\{action="proxy".*\} 4$/m);
    expect(text).toMatch(/^understudy_gateway_waiting_requests\{on="upstream".*\} 4$/m);

    const stopped = gateway.stop();
    await eventually(async () => (await rawRequest(`http://127.0.0.1:${opsPort}/ready`)).status === 503);
    for (const response of held) response.end('late');
    expect(await answers).toEqual(Array(4).fill('late'));
    expect([await stopped, stillRunning([child])]).toEqual([0, []]);
  });
});
