import { once } from 'node:events';
import tls from 'node:tls';
import { WebSocket, WebSocketServer } from 'ws';
import { selfSigned } from '../support/certificates';
import { query } from '../support/database';
import { startUpstream, streamingUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { connect, converse, rawRequest } from '../support/wire';
import { mock, proxyAuthorization, rule, useGateway } from './set-up';

const { stack, owner, collectionWith } = useGateway();

/** Greets at once, echoes each message, and closes with the code that it is asked for. */
async function echoServer(certificate?) {
  const upstream = await streamingUpstream((_request, response) => response.end('plain'), certificate);
  const handleProtocols = (offered) => [...offered].at(-1);
  const server = new WebSocketServer({ server: upstream.server, perMessageDeflate: true, handleProtocols });
  const [requests, closes] = [[], []];
  server.on('connection', (socket, request) => {
    requests.push(request);
    socket.on('close', (code, reason) => closes.push([code, String(reason)]));
    socket.on('message', (data, binary) =>
      String(data) === 'close' ? socket.close(4001, 'asked') : socket.send(data, { binary }),
    );
    socket.send('hello');
  });
  return { ...upstream, requests, closes };
}

async function open(url: string, options = {}) {
  const socket = new WebSocket(url, ['v1', 'v2'], options);
  const messages = [];
  socket.on('message', (data, binary) => messages.push(binary ? data : String(data)));
  await once(socket, 'open');
  return { socket, messages, received: (count) => eventually(() => messages.length >= count) };
}

async function throughTunnel({ proxyUrl }, upstream) {
  const wire = await connect(stack.gatewayPort);
  wire.write(
    `CONNECT 127.0.0.1:${upstream.port} HTTP/1.1\r\nHost: a\r\nProxy-Authorization: ${proxyAuthorization(proxyUrl)}\r\n\r\n`,
  );
  await wire.until('\r\n\r\n');
  const socket = wire.socket.removeAllListeners('data');
  const ca = (await owner().get(`${owner().orgPath}/ca.pem`)).text;
  const createConnection = () =>
    upstream.url.startsWith('https') ? tls.connect({ socket, ca, host: '127.0.0.1' }) : socket;
  return [`${upstream.url}/chat?a=1`, { createConnection }];
}

const FORMS = {
  path: ({ url }) => [`${url}/chat?a=1`],
  header: ({ subdomain }) => [
    `${stack.gatewayUrl}/chat?a=1`,
    { headers: { 'x-understudy-collection': subdomain } },
  ],
  subdomain: ({ subdomain }) => [
    `${stack.gatewayUrl}/chat?a=1`,
    { headers: { host: `${subdomain}.localhost` } },
  ],
  'forward proxy': throughTunnel,
};

describe.each(['ws', 'wss'])('to a %s upstream', (scheme) => {
  test.each(Object.keys(FORMS))('by %s: text, bytes, subprotocol and close code all pass', async (form) => {
    const certificate = scheme === 'wss' ? await selfSigned([{ type: 'ip', value: '127.0.0.1' }]) : undefined;
    const upstream = await echoServer(certificate);
    const collection = await collectionWith([], {
      targetUrl: upstream.url,
      settings: { upstreamCa: certificate?.cert },
    });
    const { socket, messages, received } = await open(...(await FORMS[form](collection, upstream)));
    const large = Buffer.alloc(3_000_000, 'large');
    for (const message of ['é', Buffer.from([0, 255]), large]) socket.send(message);
    await received(4);
    expect([socket.protocol, upstream.requests[0].url]).toEqual(['v2', '/chat?a=1']);
    expect(messages.slice(0, 3)).toEqual(['hello', 'é', Buffer.from([0, 255])]);
    expect(large.equals(messages[3])).toBe(true);
    socket.send('close');
    expect((await once(socket, 'close')).map(String)).toEqual(['4001', 'asked']);
  });
});

test('frames are stored with fragments joined, secrets masked and large ones cut', async () => {
  const upstream = await echoServer();
  const collection = await collectionWith([], { targetUrl: upstream.url });
  await collection.setVariable('key', 'sk_live', true);
  const { socket, received } = await open(collection.url);
  socket.send('one sk_', { fin: false });
  socket.ping('ping');
  socket.send('live');
  socket.send(Buffer.alloc(100_000));
  await received(3);
  socket.close(4002, 'bye');

  const connection = await eventually(async () => {
    const [row] = await query(stack.databaseUrl, 'SELECT * FROM websocket WHERE "collectionId" = $1', [
      collection.id,
    ]);
    return row.closedAt !== null && row;
  });
  expect([connection.code, String(connection.reason), connection.error, connection.frameCount]).toEqual([
    4002,
    'bye',
    null,
    9,
  ]);
  const frames = await query(
    stack.databaseUrl,
    'SELECT * FROM websocket_frame WHERE "trafficId" = $1 AND "fromClient" ORDER BY number',
    [connection.trafficId],
  );
  expect(
    frames.map(({ opcode, length, data }) => [
      opcode,
      Number(length),
      data.length > 99 ? data.length : data.toString('latin1'),
    ]),
  ).toEqual([
    [9, 4, 'ping'],
    [1, 11, 'one *******'],
    [2, 100_000, 65_536],
    [8, 5, '\x0f\xa2bye'],
  ]);
  expect(upstream.closes).toEqual([[4002, 'bye']]);
});

test('with capture off, compression is negotiated; and a side that vanishes ends the other', async () => {
  const upstream = await echoServer();
  const { url } = await collectionWith([], {
    targetUrl: upstream.url,
    settings: { capture: false, upstreamTimeoutMs: 2000 },
  });
  const [first, second] = [await open(url), await open(url)];
  expect(first.socket.extensions).toBe('permessage-deflate');
  first.socket.terminate();
  await eventually(() => expect(upstream.closes).toEqual([[1006, '']]));

  // Silence is no fault in a WebSocket.
  const idleFrom = Date.now();
  await eventually(() => Date.now() > idleFrom + 2500);
  second.socket.send('still here');
  await second.received(2);
  void upstream.close();
  expect((await once(second.socket, 'close'))[0]).toBe(1006);
});

test('rules apply to the handshake, and a refusal by the upstream comes back whole', async () => {
  const [upstream, refusing] = [
    await echoServer(),
    await startUpstream((response) => response.writeHead(401).end('no')),
  ];
  const { url, prefix } = await collectionWith(
    [
      rule('modify-request', { setHeaders: { 'x-added': '1' } }),
      rule('modify-response', { setHeaders: { 'x-seen': '1' } }, {}, { priority: 200 }),
      mock('/mocked', { status: 503, body: 'later' }),
      rule('map-remote', { targetUrl: refusing.url }, { path: '/refused' }),
    ],
    { targetUrl: upstream.url },
  );
  (await open(url)).socket.close();
  expect(upstream.requests[0].headers['x-added']).toBe('1');
  const handshake = (path) =>
    converse(
      stack.gatewayPort,
      `GET ${prefix}${path} HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`,
    );
  expect(await handshake('/mocked')).toMatch(/^HTTP\/1.1 503 .*x-seen: 1.*later$/s);
  expect(await handshake('/refused')).toMatch(/^HTTP\/1.1 401 .*\r\nno\r\n0\r\n\r\n$/s);
});

test('an offer of another protocol is an ordinary request, body and all', async () => {
  const upstream = await startUpstream();
  const { url } = await collectionWith([], { targetUrl: upstream.url });
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AA' };
  expect((await rawRequest(url, { method: 'POST', headers, body: 'sent' })).text).toBe('from upstream');
  expect([String(upstream.received[0].body), upstream.received[0].headers.upgrade]).toEqual([
    'sent',
    undefined,
  ]);
});

test('a WebSocket that leads back to its collection is a loop', async () => {
  const collection = await collectionWith([]);
  await collection.update({ targetUrl: collection.url });
  await expect(open(collection.url)).rejects.toThrow('508');
});
