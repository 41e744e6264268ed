import { execFile } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import tls from 'node:tls';
import { signUp, succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import { sized } from '../support/size';
import { startUpstream } from '../support/upstream';
import { connect, converse } from '../support/wire';
import { mock, proxyAuthorization, rule, useGateway } from './set-up';

const CERTIFICATES = sized({ small: 100, full: 1000 });

const { stack, owner, collectionWith } = useGateway({
  env: { UNDERSTUDY_MAX_CERTIFICATES: String(CERTIFICATES) },
});
const folder = mkdtempSync(join(tmpdir(), 'understudy-ca-'));
const caFile = join(folder, 'ca.pem');
const LOOPBACK = [{ type: 'ip' as const, value: '127.0.0.1' }];
let ca: string;

beforeAll(async () => {
  ca = (await owner().get(`${owner().orgPath}/ca.pem`)).text;
  writeFileSync(caFile, ca);
});
afterAll(() => rmSync(folder, { recursive: true }));

function run(program: string, args: string[]) {
  return new Promise<{ code: unknown; output: string }>((resolve) => {
    execFile(program, args, { env: { PATH: process.env.PATH } }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, output: out + err }),
    );
  });
}

const curl = async ({ proxyUrl }, ...args: string[]) =>
  (await run('curl', ['-q', '-sS', '--cacert', caFile, '-x', proxyUrl, ...args])).output;

const connectRequest = (proxyUrl: string, authority: string) =>
  `CONNECT ${authority} HTTP/1.1\r\nHost: ${authority}\r\nProxy-Authorization: ${proxyAuthorization(proxyUrl)}\r\n\r\n`;

/** A TLS connection through the gateway, whatever certificate it presents. */
async function tunnelTo({ proxyUrl }, authority: string) {
  const wire = await connect(stack.gatewayPort);
  wire.write(connectRequest(proxyUrl, authority));
  await wire.until('\r\n\r\n');
  expect(wire.text).toBe('HTTP/1.1 200 Connection Established\r\n\r\n');
  const socket = tls.connect({ socket: wire.socket.removeAllListeners('data'), rejectUnauthorized: false });
  await once(socket, 'secureConnect');
  return socket.on('error', () => undefined);
}

async function leafFor(collection, authority: string) {
  const socket = await tunnelTo(collection, authority);
  const leaf = socket.getPeerX509Certificate();
  socket.destroy();
  return leaf;
}

test('curl gets a mock over HTTP and HTTPS, for a name that resolves nowhere, with no lookup or connection', async () => {
  const match = { host: 'api.example.invalid', path: '/api/v1/users', direction: 'out' };
  const collection = await collectionWith([rule('mock', { body: 'users ' }, match)]);
  const urls = ['http', 'https'].map((scheme) => `${scheme}://api.example.invalid/api/v1/users`);
  expect(await curl(collection, ...urls, urls[1])).toBe('users users users ');
  expect(await curl(collection, '--proxytunnel', urls[0])).toBe('users ');

  const { items } = succeeded(await owner().get(`${collection.path}/traffic`));
  expect(items.map(({ url }) => url).reverse()).toEqual([...urls, urls[1], urls[0]]);
  for (const entry of items) {
    expect(entry).toMatchObject({ direction: 'out', isMocked: true, timings: { dns: null, connect: null } });
    expect(entry.requestHeaders).not.toHaveProperty('proxy-authorization');
  }
});

test('proxy means the host that was asked for, which sees no trace of the gateway but in Connection', async () => {
  const certificate = await selfSigned(LOOPBACK);
  const [target, plain, secure] = [
    await startUpstream(),
    await startUpstream(),
    await startUpstream(undefined, certificate),
  ];
  const collection = await collectionWith([], {
    targetUrl: target.url,
    settings: { upstreamCa: certificate.cert },
  });
  for (const upstream of [plain, secure]) {
    expect(await curl(collection, '--path-as-is', '-d', 'a=1', `${upstream.url}//a/../b?q=%7e`)).toBe(
      'from upstream',
    );
    const [{ url, headers, body }] = upstream.received;
    expect([url, String(body), headers.host]).toEqual(['//a/../b?q=%7e', 'a=1', new URL(upstream.url).host]);
    expect(Object.keys(headers).sort()).toEqual([
      'accept',
      'connection',
      'content-length',
      'content-type',
      'host',
      'user-agent',
    ]);
  }
  expect(target.received).toEqual([]);
});

test("a program behind the proxy can call its collection's own URL, and name a session", async () => {
  const collection = await collectionWith([
    rule('mock', { body: 'in' }, { direction: 'in' }),
    rule('mock', { body: 'mine' }, { session: 'run1' }),
  ]);
  expect(await curl(collection, `${collection.url}/a`)).toBe('in');
  const proxyUrl = collection.proxyUrl.replace(collection.subdomain, '$&--run1');
  expect(await curl({ proxyUrl }, 'https://a.invalid/')).toBe('mine');
});

test('an upstream whose certificate is not trusted gives a 502 that says so', async () => {
  const upstream = await startUpstream(undefined, await selfSigned(LOOPBACK));
  const output = await curl(await collectionWith([]), '-w', ' %{http_code}', upstream.url);
  expect(output).toMatch(/PROXY_ERROR.*certificate is not trusted.* 502$/);
  expect(upstream.received).toEqual([]);
});

test.each([
  ['api.example.invalid:443', '-verify_hostname', 'api.example.invalid'],
  [`${'long.'.repeat(20)}invalid:8443`, '-verify_hostname', `${'long.'.repeat(20)}invalid`],
  ['127.0.0.1:443', '-verify_ip', '127.0.0.1'],
  ['[::1]:443', '-verify_ip', '::1'],
])(
  "the leaf for %s passes a strict check, under its own organization's authority alone",
  async (authority, ...name) => {
    const [leafFile, otherFile] = [join(folder, 'leaf.pem'), join(folder, 'other.pem')];
    writeFileSync(leafFile, String(await leafFor(await collectionWith([]), authority)));
    const stranger = await signUp(stack);
    writeFileSync(otherFile, (await stranger.get(`${stranger.orgPath}/ca.pem`)).text);
    const verify = (file) =>
      run('openssl', ['verify', '-x509_strict', '-purpose', 'sslserver', ...name, '-CAfile', file, leafFile]);
    expect(await verify(caFile)).toEqual({ code: 0, output: `${leafFile}: OK\n` });
    expect((await verify(otherFile)).output).toContain('unable to get local issuer');
  },
);

test('a passthrough host shows its own certificate, is listed as a tunnel, and can be blocked', async () => {
  const certificate = await selfSigned(LOOPBACK);
  const upstream = await startUpstream(undefined, certificate);
  const collection = await collectionWith([mock('/', { body: 'mocked' })], {
    settings: { tlsPassthrough: ['127.0.0.*'] },
  });
  const { host } = new URL(upstream.url);
  const socket = await tunnelTo(collection, host);
  expect(socket.getPeerX509Certificate().fingerprint).toBe(new X509Certificate(certificate.cert).fingerprint);
  socket.write('GET / HTTP/1.0\r\n\r\n');
  expect((await socket.toArray()).join('')).toMatch(/from upstream$/);
  const { items } = succeeded(await owner().get(`${collection.path}/traffic`));
  expect(items).toMatchObject([{ method: 'CONNECT', host, status: 200, error: null }]);

  await collection.addRule(rule('block', {}, { host: '127.0.0.1' }, { priority: 200 }));
  expect(await converse(stack.gatewayPort, connectRequest(collection.proxyUrl, host))).toMatch(
    /^HTTP\/1.1 403 /,
  );
});

test('a strict session opens an unread tunnel only if a rule of its own forwards the host', async () => {
  const upstream = await startUpstream(undefined, await selfSigned(LOOPBACK));
  const { path } = await collectionWith([], { settings: { tlsPassthrough: ['127.0.0.*'] } });
  const session = succeeded(await owner().post(`${path}/sessions`, { ephemeral: true, strict: true }));
  expect(await curl(session, '-k', upstream.url)).toMatch(/404/);
  expect(succeeded(await owner().get(`${path}/sessions/${session.name}`)).unmatched.calls).toMatchObject([
    { method: 'CONNECT', message: expect.stringContaining('127.0.0.1 is in tlsPassthrough') },
  ]);
  expect(upstream.connections()).toBe(0);

  succeeded(
    await owner().post(`${path}/sessions/${session.name}/rules`, rule('proxy', {}, { host: '127.0.0.1' })),
  );
  expect(await curl(session, '-k', upstream.url)).toBe('from upstream');
});

test('with no key, a wrong one or an unknown collection, the answer is the same 407', async () => {
  const upstream = await startUpstream();
  const { host } = new URL(upstream.url);
  const { proxyUrl, subdomain } = await collectionWith([], {
    settings: { cors: true, tlsPassthrough: ['*'] },
  });
  const key = new URL(proxyUrl).password;
  const logins = ['', `${subdomain}:`, `${subdomain}:${key}0`, `unknown:${key}`, key];
  const lines = [`GET ${upstream.url}/`, `CONNECT ${host}`, `OPTIONS ${upstream.url}/`];
  for (const [login, line] of logins.flatMap((one) => lines.map((each) => [one, each]))) {
    const headers = [
      `Host: ${host}`,
      `X-Understudy-Collection: ${subdomain}`,
      'Origin: http://a.test',
      'Access-Control-Request-Method: GET',
      'Connection: close',
      ...(login ? [`Proxy-Authorization: Basic ${btoa(login)}`] : []),
    ];
    const text = await converse(stack.gatewayPort, `${line} HTTP/1.1\r\n${headers.join('\r\n')}\r\n\r\n`);
    expect(text).toMatch(
      /^HTTP\/1.1 407 .*Proxy-Authenticate: Basic .*PROXY_AUTH_REQUIRED","message":"Use the/s,
    );
  }
  expect(upstream.connections()).toBe(0);
});

test('a rotated key ends the use of a tunnel that is open', async () => {
  const collection = await collectionWith([mock('/', { body: 'mocked' })]);
  const socket = await tunnelTo(collection, 'a.invalid:443');
  const ask = async () =>
    String(
      (
        await once(socket.resume(), 'data', void socket.write('GET / HTTP/1.1\r\nHost: a.invalid\r\n\r\n'))
      )[0],
    );
  expect(await ask()).toMatch(/^HTTP\/1.1 200/);
  succeeded(await owner().post(`${collection.path}/rotate-key`));
  expect(await ask()).toMatch(/^HTTP\/1.1 407/);
  socket.destroy();
});

test("tunnels obey the guard: the stack's own database is out of reach", async () => {
  const { host } = new URL(stack.databaseUrl);
  const { proxyUrl } = await collectionWith([], { settings: { tlsPassthrough: ['*'] } });
  expect(await converse(stack.gatewayPort, connectRequest(proxyUrl, host))).toMatch(
    /^HTTP\/1.1 502 .*outbound guard/s,
  );
  expect(await curl(await collectionWith([]), `https://${host}/`)).toContain('outbound guard');
});

test('faults strike inside a tunnel too', async () => {
  const collection = await collectionWith([rule('fault', { kind: 'reset' })]);
  expect(await curl(collection, '--http1.1', 'https://a.invalid/')).toMatch(/reset by peer/);
  expect(await curl(collection, 'https://a.invalid/')).toMatch(/HTTP\/2 stream 1 .*INTERNAL_ERROR/);
});

test('a flood of names keeps a bounded number of leaves, while other traffic is answered', async () => {
  const [flooded, other] = [await collectionWith([]), await (await signUp(stack)).createCollection()];
  const serialOf = async (collection, name) =>
    (await leafFor(collection, `${name}.invalid:443`)).serialNumber;
  const first = await serialOf(flooded, 'first');
  expect(await serialOf(flooded, 'first')).toBe(first);

  let opened = 0;
  const flood = Promise.all(
    Array.from({ length: CERTIFICATES / 20 }, async () => {
      while (opened <= CERTIFICATES) {
        const wire = await connect(stack.gatewayPort);
        wire.write(connectRequest(flooded.proxyUrl, `host${opened++}.invalid:443`));
        await wire.until('200 Connection');
        wire.socket.destroy();
      }
    }),
  );
  await serialOf(other, 'meanwhile');
  expect(opened).toBeLessThanOrEqual(CERTIFICATES);
  await flood;
  expect(await serialOf(flooded, 'first')).not.toBe(first);
});
