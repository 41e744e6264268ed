import { selfSigned } from '../support/certificates';
import { rawUpstream, startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { expectRefusal, useGateway } from './set-up';

const { stack, proxyTo } = useGateway();

const failure = async (collection) => expectRefusal(await collection.call('GET', '/'), 502, 'PROXY_ERROR');

test('an unreachable target is a 502 whose address is in the log, under the request id, and not in the answer', async () => {
  const upstream = await startUpstream();
  await upstream.close();
  const reply = await (await proxyTo(upstream)).call('GET', '/');
  expect(expectRefusal(reply, 502, 'PROXY_ERROR')).toBe(
    'The target gave no answer: it refused the connection.',
  );
  await eventually(() =>
    expect(stack.output()).toMatch(new RegExp(`${reply.body.error.requestId}.*:${upstream.port}`)),
  );
});

test.each([
  ['not HTTP', 'SSH-2.0-OpenSSH\r\n', 'valid HTTP'],
  ['a status that cannot be', 'HTTP/1.1 099 Odd\r\nContent-Length: 0\r\n\r\n', 'valid HTTP'],
  ['a control character', 'HTTP/1.1 200 O\x01K\r\nContent-Length: 0\r\n\r\n', 'valid HTTP'],
  ['two lengths', 'HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\nab', 'valid HTTP'],
  ['an upgrade unasked', 'HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n', 'valid HTTP'],
  ['nothing', '', 'closed the connection'],
])('an upstream that answers with %s is a 502', async (_, answer, words) => {
  expect(await failure(await proxyTo(await rawUpstream((socket) => socket.end(answer))))).toContain(words);
});

test.each(['http', 'https'])('a silent %s upstream is given upstreamTimeoutMs', async (scheme) => {
  const upstream = await rawUpstream(() => undefined);
  const collection = await proxyTo(
    { url: `${scheme}://127.0.0.1:${upstream.port}` },
    { upstreamTimeoutMs: 200 },
  );
  const began = performance.now();
  expect(await failure(collection)).toContain('silent for 200 ms');
  expect(performance.now() - began).toBeGreaterThanOrEqual(199);
  await eventually(() => upstream.sockets.size === 0);
});

describe('TLS', () => {
  test('a certificate is verified, unless the collection trusts its CA or turns the check off', async () => {
    const tls = await selfSigned([{ type: 'dns', value: 'localhost' }]);
    const upstream = await startUpstream(
      (response) => response.end(`SNI ${response.socket.servername}`),
      tls,
    );
    const named = { url: `https://localhost:${upstream.port}` };
    const textFrom = async (settings) => (await (await proxyTo(named, settings)).call('GET', '/')).text;

    expect(await textFrom({ upstreamCa: tls.cert })).toBe('SNI localhost');
    expect(await textFrom({ verifyUpstreamTls: false })).toBe('SNI localhost');
    // Those two left connections open, which a collection that trusts less must not be given.
    expect(await failure(await proxyTo(named))).toContain('certificate is not trusted');
    expect(await failure(await proxyTo(upstream, { upstreamCa: tls.cert }))).toContain('ALTNAME_INVALID');
    expect(upstream.received).toHaveLength(2);
  });

  test('a CA that cannot be read trusts nothing', async () => {
    const upstream = await startUpstream(undefined, await selfSigned([{ type: 'ip', value: '127.0.0.1' }]));
    const upstreamCa = '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----';
    expect(await failure(await proxyTo(upstream, { upstreamCa }))).toContain('certificate is not trusted');
  });
});

describe('the outbound guard', () => {
  const SPELLINGS = ['127.0.0.1', 'localhost', 'a.localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'];

  test("the stack's own database is refused in any spelling, even on a laptop", async () => {
    const { port } = new URL(stack.databaseUrl);
    for (const host of SPELLINGS) {
      expect(await failure(await proxyTo({ url: `http://${host}:${port}` }))).toContain('outbound guard');
    }
  });

  test('with a public URL, loopback is refused unless its range is listed', async () => {
    const env = { UNDERSTUDY_PUBLIC_URL: 'https://understudy.example.test' };
    const closed = await stack.startRole('gateway', { env });
    const open = await stack.startRole('gateway', {
      env: { ...env, UNDERSTUDY_EGRESS_ALLOW: '127.0.0.1/32' },
    });
    const upstream = await startUpstream();
    for (const host of SPELLINGS) {
      const { prefix } = await proxyTo({ url: `http://${host}:${upstream.port}` });
      const before = upstream.connections();
      expect(expectRefusal(await rawRequest(closed.url + prefix), 502, 'PROXY_ERROR')).toContain(
        'EGRESS_ALLOW',
      );
      expect(upstream.connections()).toBe(before);
      expect((await rawRequest(open.url + prefix)).text).toBe('from upstream');
    }
  });
});
