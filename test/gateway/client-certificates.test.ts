import { X509Certificate, generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import type { TLSSocket } from 'node:tls';
import { WebSocket, WebSocketServer } from 'ws';
import { succeeded } from '../support/api';
import { selfSigned } from '../support/certificates';
import { answeringOverHttp2, startUpstream } from '../support/upstream';
import { setUp as withWebhooks } from '../webhooks/set-up';
import { expectRefusal, mock, useGateway } from './set-up';

const { stack, owner, proxyTo } = useGateway();
const clientCertificate = { certVariable: 'CERT', keyVariable: 'KEY' };

let server, alice, bob, demanding;
beforeAll(async () => {
  server = await selfSigned([{ type: 'ip', value: '127.0.0.1' }]);
  [alice, bob] = await Promise.all(['alice', 'bob'].map((value) => selfSigned([{ type: 'dns', value }])));
  demanding = { ...server, requestCert: true, rejectUnauthorized: false };
});

const whoIs = (socket) => (socket as TLSSocket).getPeerCertificate().subjectaltname ?? 'nobody';
const tellWho = (response) => response.end(whoIs(response.socket));

async function identify({ path }, { cert, key }, account = owner()) {
  succeeded(await account.put(`${path}/variables/CERT`, { value: cert }));
  succeeded(await account.put(`${path}/variables/KEY`, { value: key, secret: true }));
}

test.each([
  ['http1', () => startUpstream(tellWho, demanding)],
  ['http2', () => answeringOverHttp2((_, response) => tellWho(response), demanding)],
])('over %s it is presented, and a change takes effect at once', async (upstreamProtocol, start) => {
  const collection = await proxyTo(await start(), {
    upstreamCa: server.cert,
    upstreamProtocol,
    clientCertificate,
  });
  const who = async () => (await collection.call('GET', '/')).text;
  await identify(collection, alice);
  expect(await who()).toBe('DNS:alice');
  await identify(collection, bob);
  expect(await who()).toBe('DNS:bob');
  await collection.update({ settings: { clientCertificate: null } });
  expect(await who()).toBe('nobody');
});

test('a whole chain is presented, to a WebSocket too', async () => {
  const upstream = await startUpstream(undefined, demanding);
  new WebSocketServer({ server: upstream.server }).on('connection', (peer, { socket }) =>
    peer.send(
      (socket as TLSSocket).getPeerX509Certificate()?.issuerCertificate?.fingerprint256 ?? 'no chain',
    ),
  );
  const collection = await proxyTo(upstream, { upstreamCa: server.cert, clientCertificate });
  await identify(collection, { ...alice, cert: `${alice.cert}\n${bob.cert}\n` });
  const client = new WebSocket(collection.url.replace('http', 'ws'));
  const [message] = await once(client, 'message');
  client.terminate();
  expect(String(message)).toBe(new X509Certificate(bob.cert).fingerprint256);
});

test('what is wrong with a variable is said by its name, and only where TLS needs it', async () => {
  const collection = await proxyTo(await startUpstream(tellWho, demanding), {
    upstreamCa: server.cert,
    clientCertificate,
  });
  const failure = async () => expectRefusal(await collection.call('GET', '/'), 502, 'PROXY_ERROR');
  expect(await failure()).toMatch(/"CERT".* is not set/);
  const ofAnotherType = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
  const damaged = '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----';
  for (const [changes, expected] of [
    [{ cert: 'hunter2-hunter2' }, /"CERT".* holds no certificate/],
    [{ cert: `${alice.cert}\n${damaged}` }, /"CERT".* damaged/],
    [{ key: 'hunter2-hunter2' }, /"KEY".* holds no unencrypted private key/],
    [{ key: bob.key }, /"KEY".* is not the key/],
    [{ key: ofAnotherType }, /"KEY".* is not the key/],
  ] as const) {
    await identify(collection, { ...alice, ...changes });
    const message = await failure();
    expect(message).toMatch(expected);
    expect(message).not.toMatch(/hunter2|BEGIN/);
  }
  await collection.update({ targetUrl: (await startUpstream()).url });
  expect((await collection.call('GET', '/')).text).toBe('from upstream');
});

test('webhooks and drift checks present it, and a copy keeps the setting', async () => {
  const seen: string[] = [];
  const hooks = await withWebhooks(
    stack,
    (response) => response.end(seen.push(whoIs(response.socket)) && ''),
    demanding,
  );
  const { collection, owner: account } = hooks;
  await collection.update({
    targetUrl: hooks.receiver.url,
    settings: { upstreamCa: server.cert, clientCertificate },
  });
  await identify(collection, alice, account);
  await hooks.mock([{}]);
  await hooks.pay();
  await hooks.reach('delivered');
  await collection.addRule(mock('/a'));
  await collection.call('GET', '/a');
  succeeded(await account.post(`${collection.path}/drift`));
  expect(seen).toEqual(['DNS:alice', 'DNS:alice']);

  const copy = succeeded(
    await account.post(`${collection.path}/copy`, { environmentId: account.environments.production }),
  );
  expect(copy.settings.clientCertificate).toEqual(clientCertificate);
});
