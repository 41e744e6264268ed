import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { credentials, status } from '@grpc/grpc-js';
import { connect as understudyAt } from 'understudy';
import { WebSocket, WebSocketServer } from 'ws';
import { mock, useGateway } from '../gateway/set-up';
import { send } from '../support/api';
import { runCommand, understudy } from '../support/command';
import { EchoClient, startGrpcEcho } from '../support/grpc-echo';
import { freePort, isFree } from '../support/ports';
import { startUpstream } from '../support/upstream';
import { connect, converse, rawRequest } from '../support/wire';

const { stack, owner, collectionWith } = useGateway();

async function bound(fields = {}) {
  const { subdomain } = await collectionWith([], fields);
  const run = await understudyAt({ url: stack.apiUrl, token: owner().token }).collection(subdomain).session();
  return { run, ...(await run.bind()) };
}

test('a port leads to its session, brings the key, and closes with it', async () => {
  const { run, host, port, url } = await bound({ settings: { requireKey: true } });
  expect([host, url, await run.bind()]).toEqual([
    '127.0.0.1',
    `http://127.0.0.1:${port}`,
    { host, port, url },
  ]);
  await run.mock({ path: '/c/other/a' }, { body: 'bound' });
  expect(
    (await send('GET', `${url}/c/other/a`, undefined, { 'X-Understudy-Collection': 'other' })).text,
  ).toBe('bound');
  await run.verify({}, { count: 1 });
  await run.close();
  expect(await isFree(port)).toBe(true);
});

test('requests arrive as they were written, one after another on one connection', async () => {
  const upstream = await startUpstream();
  const { port, url } = await bound({ targetUrl: upstream.url });
  const wire = await connect(port);
  wire.write(
    'POST /a%2Fb?x=%7e HTTP/1.1\r\nHost: a\r\nX-MiXed: 1\r\nx-mixed: 2\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n',
  );
  await wire.until('100 Continue');
  wire.write(
    'hiPUT /b HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n2\r\nbc\r\n0\r\n\r\n',
  );
  await wire.closed;
  expect(wire.text.match(/^HTTP\/1.1 \d+|(?<=upstream)HTTP\/1.1 \d+/gm)).toEqual([
    'HTTP/1.1 100',
    'HTTP/1.1 200',
    'HTTP/1.1 200',
  ]);
  expect(upstream.received.map(({ url, body }) => `${url} ${body}`).sort()).toEqual([
    '/a%2Fb?x=%7e hi',
    '/b abc',
  ]);
  expect(upstream.received.flatMap(({ rawHeaders }) => rawHeaders).join()).toContain('X-MiXed,1,x-mixed,2');

  const body = randomBytes(5_000_000);
  const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
  await rawRequest(url, { method: 'POST', body });
  expect(hashOf(upstream.received[2].body)).toBe(hashOf(body));
});

test.each(['reset', 'empty', 'truncate', 'malformed'])(
  'the fault %s is the same as at the gateway',
  async (kind) => {
    const { run, port } = await bound();
    await run.rule({ match: {}, action: 'fault', config: { kind } });
    const outcome = async (at, path) => {
      const wire = await connect(at);
      wire.write(`GET ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`);
      await wire.closed;
      return { text: wire.text.replace(/^Date: .*/im, ''), error: wire.error?.code };
    };
    expect(await outcome(port, '/a')).toEqual(
      await outcome(stack.gatewayPort, `${new URL(run.url).pathname}/a`),
    );
  },
);

test('a WebSocket passes, and what is not HTTP is refused', async () => {
  const upstream = await startUpstream();
  new WebSocketServer({ server: upstream.server }).on('connection', (socket) =>
    socket.on('message', (text) => socket.send(`echo ${text}`)),
  );
  const { port } = await bound({ targetUrl: upstream.url });
  const socket = new WebSocket(`ws://127.0.0.1:${port}/chat`).on('open', () => socket.send('hello'));
  expect(String((await once(socket, 'message'))[0])).toBe('echo hello');
  socket.close();
  expect(await converse(port, '\x16\x03\x01 a TLS greeting')).toMatch(/^HTTP\/1.1 400 .*not plain HTTP/s);
});

test('a connection still leads to its session after an upgrade that is declined', async () => {
  const { run, port } = await bound();
  await run.mock({ path: '/a' }, { body: 'first' });
  await run.mock({ path: '/b' }, { body: 'second' });
  const wire = await connect(port);
  wire.write(
    'POST /a HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: h2c\r\nContent-Length: 2\r\n\r\nhi',
  );
  await wire.until('first');
  wire.write('GET /b HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n');
  await wire.closed;
  expect(wire.text).toMatch(/second$/);
});

test('a gRPC client needs only the host and the port', async () => {
  const echo = await startGrpcEcho();
  const { run, host, port } = await bound({ targetUrl: echo.url, settings: { requireKey: true } });
  const client = new EchoClient(`${host}:${port}`, credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  const say = async (message) => {
    let answer;
    const [{ code, metadata }] = await once(
      client.say(message, (_, text) => (answer = text)),
      'status',
    );
    return [answer, code, metadata.get('x-said')];
  };
  try {
    expect(await say('hi')).toEqual(['echo hi', status.OK, ['hi']]);
    expect(await say('missing')).toEqual([undefined, status.NOT_FOUND, []]);
    const chat = client.chat();
    for (const message of ['a', 'b']) {
      chat.write(message);
      expect(await once(chat, 'data')).toEqual([`echo ${message}`]);
    }
    expect(await once(chat.end(), 'status')).toMatchObject([{ code: status.OK }]);
    await run.verify({}, { count: 3 });
  } finally {
    client.close();
    echo.close();
  }
});

test('`understudy bind` does it for a collection, and says why it cannot', async () => {
  const { subdomain } = await collectionWith([mock('/a', { body: 'bound' })]);
  const env = { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner().token };
  const args = ['bind', '-c', subdomain, '--port', String(await freePort())];
  const command = runCommand(args, { env });
  await command.until(() => command.output().includes(`http://127.0.0.1:${args[4]}`));
  try {
    expect((await send('GET', `http://127.0.0.1:${args[4]}/a`)).text).toBe('bound');
    expect(await understudy(args, env)).toEqual({ code: 2, output: expect.stringMatching(/is in use/) });
  } finally {
    expect(await command.stop()).toBe(0);
  }
});
