import { once } from 'node:events';
import { WebSocket } from 'ws';
import { succeeded } from '../support/api';
import { eventually } from '../support/wait';
import { rawRequest } from '../support/wire';
import { expectRefusal, rule, useGateway } from './set-up';

const { owner, collectionWith } = useGateway();

const sockets = [];
afterEach(() => sockets.splice(0).forEach((socket) => socket.terminate()));

async function open(url: string, protocols = []) {
  const socket = new WebSocket(url, protocols);
  sockets.push(socket);
  const messages = [];
  socket.on('message', (data, binary) => messages.push(binary ? data : String(data)));
  const closed = new Promise((resolve) =>
    socket.on('close', (code, reason) => resolve([code, String(reason)])),
  );
  await once(socket, 'open');
  return { socket, messages, closed, received: (count) => eventually(() => messages.length >= count) };
}

const mocking = (config, more = []) =>
  collectionWith([...more, rule('websocket', config, { path: '/rooms/:room' })]);

test('a script greets, answers by match, and closes; and its frames are captured and verified', async () => {
  const { url, path } = await mocking({
    protocol: 'v2',
    onOpen: [{ data: { room: "{{$reqPath['room']}}" } }, { dataBase64: 'AP8=' }],
    onMessage: [
      {
        match: { json: { type: 'bye' } },
        steps: [{ data: 'last' }, { close: { code: 4001, reason: 'Café' }, delayMs: 1 }],
      },
      {
        match: { where: [{ json: '$.n', gt: 1 }] },
        steps: [{ data: { n: "{{$reqBody['n']|number}}" }, delayMs: 200 }],
      },
      { match: { bodyContains: 'echo' }, steps: [{ data: '{{$reqBody}}' }] },
    ],
  });
  const { socket, messages, closed, received } = await open(`${url}/rooms/a`, ['v1', 'v2']);
  const verify = async (match, more) => succeeded(await owner().post(`${path}/verify`, { match, ...more }));
  const twice = verify({ bodyContains: 'echo' }, { count: 2, timeoutMs: 30_000 });
  for (const message of ['{"n":9007199254740993}', 'unanswered', 'echo "é"', 'echo']) socket.send(message);
  socket.ping('there?');
  expect(String((await once(socket, 'pong'))[0])).toBe('there?');
  await received(5);
  expect(await twice).toMatchObject({ ok: true, complete: true });
  socket.send('{"type":"bye"}');
  expect([await closed, socket.protocol]).toEqual([[4001, 'Café'], 'v2']);
  expect(messages).toEqual([
    '{"room":"a"}',
    Buffer.from([0, 255]),
    'echo "é"',
    'echo',
    '{"n":9007199254740993}',
    'last',
  ]);

  expect((await verify({ path: '/rooms/a' })).count).toBe(1);
  expect(await verify({ json: { type: 'hello' } })).toMatchObject({
    ok: false,
    nearMisses: [{ field: 'json' }],
  });
  const [entry] = succeeded(await owner().get(`${path}/traffic`)).items;
  expect(entry).toMatchObject({ status: 101, protocol: 'ws', isMocked: true, error: null });
  await eventually(async () =>
    expect(succeeded(await owner().get(`${path}/traffic/${entry.id}/frames`)).connection).toMatchObject({
      code: 4001,
      frameCount: 15,
      error: null,
    }),
  );
});

test('an echo is the very message, text or binary', async () => {
  const { socket, messages, received } = await open(
    `${(await mocking({ onMessage: [{ steps: [{ data: '{{$reqBody}}' }] }] })).url}/rooms/a`,
  );
  const sent = ['{ "a": 1.0 }', Buffer.from([255, 0, 1]), '"quoted"'];
  for (const message of sent) socket.send(message);
  await received(3);
  expect(messages).toEqual(sent);
});

test('every repeats until the caller closes, whose code is given back; and this works through a proxying collection', async () => {
  const mocked = await mocking({ every: { intervalMs: 10, steps: [{ data: 'tick' }] } });
  const { url } = await collectionWith([], { targetUrl: mocked.url });
  const { socket, messages, closed, received } = await open(`${url}/rooms/a`, ['v1', 'v2']);
  await received(3);
  socket.close(4002, 'enough');
  expect([await closed, new Set(messages), socket.protocol]).toEqual([
    [4002, 'enough'],
    new Set(['tick']),
    'v1',
  ]);
});

test('a push reaches the open sockets that it names, whole, and says how many', async () => {
  const [{ url, path }, other] = [await mocking({}), await mocking({})];
  const all = await Promise.all(
    [`${url}/rooms/a`, `${url}/rooms/b`, `${url}--run/rooms/a`, `${other.url}/rooms/a`].map((one) =>
      open(one),
    ),
  );
  const push = (body) => owner().post(`${path}/sockets/send`, body);
  const long = 'é'.repeat(20_000);
  const counts = [];
  for (const body of [
    { path: '/rooms/a', data: long },
    { session: 'run', dataBase64: 'AP8=' },
    { path: '/none', data: '' },
    { data: { to: 'all' } },
  ])
    counts.push(succeeded(await push(body)).sent);
  expect(counts).toEqual([2, 1, 0, 3]);
  await eventually(() =>
    expect(all.map(({ messages }) => messages)).toEqual([
      [long, '{"to":"all"}'],
      ['{"to":"all"}'],
      [long, Buffer.from([0, 255]), '{"to":"all"}'],
      [],
    ]),
  );
  expect([
    (await push({})).status,
    (await push({ path: '^(', data: '' })).status,
    (await push({ data: 'x'.repeat(300_000) })).status,
  ]).toEqual([400, 400, 413]);
});

test.each([
  ['a step drops the connection', { onOpen: [{ close: { code: 1006 } }] }, undefined, 1006],
  ['a step gives no code', { onOpen: [{ close: { code: 1005 } }] }, undefined, 1005],
  [
    'a template fails',
    { template: 'handlebars', onMessage: [{ steps: [{ data: "{{math 1 '/' request.body}}" }] }] },
    '0',
    1011,
  ],
  ['text is not UTF-8', {}, Buffer.from([0xff]), 1007],
  ['a message is over the limit', {}, Buffer.alloc(11 * 2 ** 20), 1009],
])('it closes when %s', async (_, config, message, code) => {
  const { socket, closed } = await open(`${(await mocking(config)).url}/rooms/a`);
  if (message) socket.on('error', () => undefined).send(message, { binary: false });
  expect((await closed)[0]).toBe(code);
});

test('modifiers apply to the handshake, and a request that is none is told so', async () => {
  const { url } = await mocking({}, [rule('modify-response', { setStatus: 401 }, { path: '/rooms/locked' })]);
  await expect(open(`${url}/rooms/locked`)).rejects.toThrow('401');
  expect(expectRefusal(await rawRequest(`${url}/rooms/a`), 400, 'BAD_REQUEST')).toMatch(
    /no WebSocket handshake/,
  );
});
