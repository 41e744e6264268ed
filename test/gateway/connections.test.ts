import { Agent } from 'node:http';
import { succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import { startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { watched } from '../traffic/set-up';
import { setUp as withWebhooks } from '../webhooks/set-up';
import { expectRefusal, proxyAuthorization, rule, useGateway } from './set-up';

const { stack, owner, collectionWith, proxyTo } = useGateway();

const callers: Agent[] = [];
afterEach(() => callers.splice(0).forEach((agent) => agent.destroy()));

/** Makes all its calls on one connection. */
function newCaller() {
  const agent = callers[callers.push(new Agent({ keepAlive: true, maxSockets: 1 })) - 1];
  const call = async ({ url }, authorization?: string, method = 'GET') =>
    (await rawRequest(url, { agent, method, headers: authorization ? { authorization } : {} })).text;
  return Object.assign(call, { agent });
}

/** As IIS does: `<scheme> start` gets a challenge, and an answer on that connection logs the connection in. */
function logsConnectionsIn(response, { headers }) {
  const { socket } = response;
  const step = headers.authorization?.split(' ')[1];
  if (step === 'start') socket.challenged = true;
  else if (step && socket.challenged) socket.user = step;
  response.writeHead(socket.user ? 200 : 401).end(socket.user ?? 'nobody');
}

describe('a connection that has logged in', () => {
  test.each(['NTLM', 'Negotiate', 'ntlm', 'Kerberos'])(
    "by %s serves its caller's connection alone",
    async (scheme) => {
      const upstream = await startUpstream(logsConnectionsIn);
      const [ours, theirs] = [await proxyTo(upstream), await proxyTo(upstream)];
      const [first, stranger] = [newCaller(), newCaller()];
      await first(ours, `${scheme} start`);
      await stranger(ours);
      expect(await first(ours, `${scheme} first`, 'POST')).toBe('first');

      for (const method of ['GET', 'POST']) {
        const others = [await stranger(ours, undefined, method), await stranger(theirs, undefined, method)];
        // A load balancer in front carries the calls of many on one connection.
        others.push(await first(theirs, undefined, method));
        expect([await first(ours, undefined, method), ...others]).toEqual([
          'first',
          'nobody',
          'nobody',
          'nobody',
        ]);
      }

      const loggedIn = [...upstream.sockets].filter((socket) => socket.user);
      expect(loggedIn).toHaveLength(1);
      first.agent.destroy();
      await eventually(() => loggedIn[0].destroyed, { timeoutMs: 10_000 });
    },
  );

  /** Logs a connection in at its first credentials, as Kerberos does. */
  const inOneStep = (response, { headers }) =>
    response.end((response.socket.user ??= headers.authorization) ?? 'nobody');

  test('is private too when a rule added the credentials', async () => {
    const upstream = await startUpstream(inOneStep);
    const edit = rule(
      'modify-request',
      { setHeaders: { authorization: 'Negotiate service' } },
      { path: '/in' },
    );
    const { url } = await collectionWith([edit], { targetUrl: upstream.url });
    expect([await newCaller()({ url: `${url}/in` }), await newCaller()({ url })]).toEqual([
      'Negotiate service',
      'nobody',
    ]);
  });

  test('is private too through the forward proxy', async () => {
    const upstream = await startUpstream(inOneStep);
    const { proxyUrl } = await collectionWith([]);
    const through = async ({ agent }, more = {}) => {
      const headers = { 'proxy-authorization': proxyAuthorization(proxyUrl), ...more };
      return (await rawRequest(stack.gatewayUrl, { agent, path: `${upstream.url}/`, headers })).text;
    };
    const first = newCaller();
    await through(first, { authorization: 'Negotiate first' });
    expect([await through(newCaller()), await through(first)]).toEqual(['nobody', 'Negotiate first']);
  });

  test('for a webhook carries no other', async () => {
    const users = [];
    const { mock, pay, arrivals } = await withWebhooks(stack, (response, received) => {
      inOneStep(response, received);
      users.push(response.req.socket.user);
    });
    await mock([{ headers: { Authorization: 'Negotiate sender' } }, {}]);
    await pay();
    await arrivals(2);
    expect(users).toEqual(['Negotiate sender', undefined]);
  });
});

test('collections reuse their own connections, and never those of another', async () => {
  const upstream = await startUpstream((response) => response.end(String(response.socket.remotePort)));
  const [ours, theirs, call] = [await proxyTo(upstream), await proxyTo(upstream), newCaller()];
  const ports = [await call(ours), await call(theirs), await newCaller()(ours), await newCaller()(theirs)];
  expect(ports.slice(2)).toEqual(ports.slice(0, 2));
  expect(ports[0]).not.toBe(ports[1]);
});

test("neither do their webhooks share a receiver's connection", async () => {
  const { owner, mock, pay, reach, receiver } = await withWebhooks(stack);
  const { config, match } = await mock([{}]);
  const other = await owner.createCollection();
  await other.addRule({ match, action: 'mock', config });
  await pay();
  await reach('delivered');
  await other.call('POST', '/pay');
  await eventually(() => receiver.received.length === 2);
  expect(receiver.connections()).toBe(2);
});

test('idle connections are limited over all collections, and the oldest go first', async () => {
  const gateway = await stack.startRole('gateway', { env: { UNDERSTUDY_MAX_IDLE_CONNECTIONS: '2' } });
  const upstream = await startUpstream((response, { url }) => response.end((response.socket.path = url)));
  // Or the upstream would close them itself.
  upstream.server.keepAliveTimeout = 0;
  for (const path of ['/1', '/2', '/3', '/4'])
    await rawRequest(gateway.url + (await proxyTo(upstream)).prefix + path);
  await eventually(() => expect([...upstream.sockets].map(({ path }) => path)).toEqual(['/3', '/4']));
  await gateway.stop();
});

describe.each(['TLSv1.2', 'TLSv1.3'])('with %s', (maxVersion) => {
  let tls;
  beforeAll(async () => {
    tls = { ...(await selfSigned([{ type: 'ip', value: '127.0.0.1' }])), maxVersion };
  });
  const chainsOf = async (pay) => {
    const entries = await Promise.all((await pay.list()).map(({ id }) => pay.get(`/traffic/${id}`)));
    return entries.map(({ tls }) => tls?.chain.map(({ subject }) => subject));
  };

  test('each new connection to a host has its certificates', async () => {
    const upstream = await startUpstream((response) => response.setHeader('connection', 'close').end(), tls);
    const pay = await watched(owner(), [], { targetUrl: upstream.url, settings: { upstreamCa: tls.cert } });
    for (let call = 0; call < 3; call++) await pay.call('GET', '/');
    expect([upstream.connections(), ...(await chainsOf(pay))]).toEqual([
      3,
      ...Array(3).fill(['CN=Test upstream']),
    ]);
  });

  test('so has one that was opened while capture was off', async () => {
    const upstream = await startUpstream(undefined, tls);
    const settings = { upstreamCa: tls.cert, capture: false };
    const pay = await watched(owner(), [], { targetUrl: upstream.url, settings });
    await pay.call('GET', '/');
    await pay.update({ settings: { capture: true } });
    await pay.call('GET', '/');
    expect(await chainsOf(pay)).toEqual([['CN=Test upstream']]);
  });

  test('a trusted server that demands a client certificate is said to want one', async () => {
    const { receiver, collection, mock, pay, reach, owner } = await withWebhooks(stack, undefined, {
      ...tls,
      requestCert: true,
    });
    succeeded(
      await owner.patch(collection.path, { targetUrl: receiver.url, settings: { upstreamCa: tls.cert } }),
    );
    await mock([{ retryDelaysMs: [] }]);
    await pay();
    const [{ attempts }] = await reach('failed');
    const ofCalls = await Promise.all(['GET', 'POST'].map((method) => collection.call(method, '/')));
    for (const message of [
      attempts[0].error,
      ...ofCalls.map((reply) => expectRefusal(reply, 502, 'PROXY_ERROR')),
    ]) {
      expect(message).toContain('wants a client certificate');
      expect(message).not.toContain('not trusted');
    }
  });
});
