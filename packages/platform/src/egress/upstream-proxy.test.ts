import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { parseTarget } from '@understudy/core';
import { selfSigned } from '../../../../test/support/certificates';
import { closeUpstreams, rawUpstream, startUpstream } from '../../../../test/support/upstream';
import { startProxy } from '../../../../test/support/upstream-proxy';
import { eventually } from '../../../../test/support/wait';
import { loadConfig } from '../config';
import { type ConnectionPool, OutboundConnections } from './connections';

// As in a company with no outside DNS. It also keeps these tests from asking a real resolver.
jest.mock('node:dns/promises', () => ({ lookup: () => Promise.reject(new Error('ENOTFOUND')) }));

const ON_A_SERVER = { UNDERSTUDY_PUBLIC_URL: 'https://understudy.example.test' };
const pools: ConnectionPool[] = [];
afterEach(() => {
  for (const pool of pools.splice(0)) pool.destroy();
  return closeUpstreams();
});

function poolBehind(proxyUrl: string, env = {}, options = {}) {
  const connections = new OutboundConnections(loadConfig({ UNDERSTUDY_UPSTREAM_PROXY: proxyUrl, ...env }));
  const pool = connections.privatePool({
    maxIdleMs: 5000,
    extraCa: undefined,
    clientCertificate: undefined,
    proxyTimeoutMs: 5000,
    ...options,
  });
  pools.push(pool);
  return pool;
}

function open(pool: ConnectionPool, url: string, options = {}) {
  const target = parseTarget(url);
  const headers = ['Host', target.authority];
  return pool.request(target, { method: 'GET', path: '/a?b', headers, verifyTls: true, ...options }).end();
}

/** The body, or the message of the failure. */
function get(...given: Parameters<typeof open>) {
  return once(open(...given), 'response').then(
    ([response]) => text(response),
    (error) => error.message,
  );
}

test('plain HTTP goes in absolute form with the login, on a connection that is kept', async () => {
  const [proxy, upstream] = await Promise.all([startProxy({ login: 'me:p@ss:%' }), startUpstream()]);
  const pool = poolBehind(`http://me:p%40ss%3A%25@127.0.0.1:${proxy.port}`);
  expect([await get(pool, upstream.url), await get(pool, upstream.url)]).toEqual(
    Array(2).fill('from upstream'),
  );
  expect(proxy.seen).toEqual(Array(2).fill(`GET ${upstream.url}/a?b`));
  expect(proxy.connections()).toBe(1);
});

test.each([
  ['an upgrade', { wantsUpgrade: true }],
  ['another Host', { headers: ['Host', 'other.test'] }],
  ['a TRACE', { method: 'TRACE' }],
  ['a login of the connection', { headers: ['Authorization', 'NTLM abc'] }],
])("%s goes through a tunnel, without the proxy's login", async (_, options) => {
  const proxy = await startProxy({ login: 'me:pass' });
  const upstream = await rawUpstream((socket, head) => socket.end(`HTTP/1.1 200 OK\r\n\r\n${head}`));
  const head = await get(poolBehind(`http://me:pass@127.0.0.1:${proxy.port}`), upstream.url, options);
  expect(head).toMatch(/^\w+ \/a\?b HTTP/);
  expect(head).not.toMatch(/proxy-authorization/i);
  expect(proxy.seen).toEqual([`CONNECT 127.0.0.1:${upstream.port}`]);
});

test("TLS goes through a tunnel, and the destination's name is checked", async () => {
  const identity = await selfSigned([{ type: 'dns', value: 'api.example.test' }]);
  const [proxy, { port }] = await Promise.all([startProxy(), startUpstream(undefined, identity)]);
  const pool = poolBehind(proxy.url, ON_A_SERVER, { extraCa: identity.cert });
  for (let round = 0; round < 2; round++)
    expect(await get(pool, `https://api.example.test:${port}`)).toBe('from upstream');
  expect(proxy.seen).toEqual([`CONNECT api.example.test:${port}`]);
  expect(await get(pool, `https://other.example.test:${port}`)).toContain('altnames');
});

test('bytes that come with the answer to CONNECT are kept', async () => {
  const proxy = await rawUpstream((socket) => socket.end('HTTP/1.1 200 OK\r\n\r\n220 hello'));
  expect(await text(await poolBehind(proxy.url).connect(parseTarget(proxy.url)))).toBe('220 hello');
});

test('what UNDERSTUDY_NO_PROXY lists is dialled directly', async () => {
  const [proxy, upstream] = await Promise.all([startProxy(), startUpstream()]);
  expect(await get(poolBehind(proxy.url, { UNDERSTUDY_NO_PROXY: '127.0.0.0/8' }), upstream.url)).toBe(
    'from upstream',
  );
  expect(proxy.connections()).toBe(0);
});

test('the guard judges every address of the destination, and inner names that have none', async () => {
  const [proxy, { port }] = await Promise.all([startProxy(), startUpstream()]);
  const pool = poolBehind(proxy.url, { ...ON_A_SERVER, UNDERSTUDY_EGRESS_ALLOW: '127.0.0.1/32' });
  // `localhost` is also ::1, which is not allowed.
  for (const host of ['localhost', 'billing', 'billing.', 'billing.internal', 'printer.local.']) {
    for (const scheme of ['http', 'https'])
      expect(await get(pool, `${scheme}://${host}:${port}`)).toContain('the outbound guard refused it');
  }
  await expect(pool.connect(parseTarget(`http://localhost:${port}`))).rejects.toThrow('outbound guard');
  expect(proxy.connections()).toBe(0);
  expect(await get(pool, `http://127.0.0.1:${port}`)).toBe('from upstream');
  expect(await get(poolBehind(proxy.url), `http://billing:${port}`)).toBe('from upstream');
});

test('each failure of the proxy is said to be its own, without its address or login', async () => {
  const identity = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  const [proxy, untrusted, { port }] = await Promise.all([
    startProxy({ login: 'me:hunter2' }),
    startProxy({ tls: identity }),
    startUpstream(),
  ]);
  const failure = async (proxyUrl: string, scheme: string, options = {}) => {
    const message = await get(poolBehind(proxyUrl, {}, options), `${scheme}://127.0.0.1:${port}`);
    expect(message).toMatch(/^the upstream proxy/);
    expect(message).not.toMatch(/hunter|127\.0/);
    return message;
  };
  const withLogin = (password: string) => `http://me:${password}@127.0.0.1:${proxy.port}`;
  for (const scheme of ['http', 'https']) {
    expect(await failure(withLogin('hunter3'), scheme)).toContain('407');
    expect(await failure(untrusted.url, scheme)).toContain('not trusted');
  }
  proxy.refusal = 403;
  expect(await failure(withLogin('hunter2'), 'https')).toContain('403');
  proxy.refusal = 'silence';
  expect(await failure(withLogin('hunter2'), 'https', { proxyTimeoutMs: 100 })).toContain(
    'silent for 100 ms',
  );
  await eventually(() => proxy.sockets.size === 0);
  await proxy.close();
  expect(await failure(withLogin('hunter2'), 'http')).toContain('ECONNREFUSED');
});

test('a request that is given up ends its CONNECT', async () => {
  const [proxy, { port }] = await Promise.all([startProxy(), startUpstream()]);
  proxy.refusal = 'silence';
  const request = open(poolBehind(proxy.url, {}, { proxyTimeoutMs: 600_000 }), `https://127.0.0.1:${port}`);
  await eventually(() => proxy.seen.length === 1);
  request.on('error', () => undefined).destroy();
  await eventually(() => proxy.sockets.size === 0);
});
