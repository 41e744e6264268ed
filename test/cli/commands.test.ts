import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { io } from 'socket.io-client';
import { WebSocket, WebSocketServer } from 'ws';
import { type Account, signUp, succeeded } from '../support/api';
import { BUILT_CLI, runCommand } from '../support/command';
import { closeUpstreams, startUpstream, streamingUpstream } from '../support/upstream';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const stack = useEmbeddedStack({ args: [] });
const home = mkdtempSync(join(tmpdir(), 'understudy-home-'));
const HOME = { HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
let owner: Account;

beforeAll(async () => {
  owner = await signUp(stack);
});
afterEach(closeUpstreams);
afterAll(() => rmSync(home, { recursive: true }));

const start = (args: string[], env = {}) =>
  runCommand(args, { env: { ...HOME, UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: owner.token, ...env } });

async function finish(args: string[], env?) {
  const command = start(args, env);
  return { code: await command.exited, output: command.output() };
}

/** Strict, so that nothing that a test's program asks for is ever dialled by mistake. */
async function mocking() {
  const collection = await owner.createCollection();
  await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
  await collection.addRule({
    match: { host: '*.invalid', direction: 'out' },
    action: 'mock',
    config: { body: 'intercepted' },
  });
  return { ...collection, run: ['run', '--collection', collection.subdomain, '--'] };
}

async function listenTo({ id }) {
  const socket = io(stack.apiUrl, { auth: { token: owner.token, collection: id } });
  const events = [];
  socket.onAny((name, payload) => events.push({ name, payload }));
  await once(socket, 'connect');
  return {
    close: () => socket.close(),
    of: (wanted) => events.filter(({ name }) => name === wanted).map(({ payload }) => payload),
  };
}

describe('run', () => {
  const node = (script: string) => [process.execPath, '-e', script];
  const viaModule = (options: string) =>
    node(`const [url] = process.argv.slice(1), client = require(url.split(':')[0]);
      client.get(url, ${options}, (response) => response.pipe(process.stdout))`);

  test.each([
    ['curl', ['curl', '-q', '-sS']],
    [
      'urllib',
      ['python3', '-c', 'import sys, urllib.request as u; print(u.urlopen(sys.argv[1]).read().decode())'],
    ],
    ["Node's get", viaModule('{}')],
    ["Node's get with an agent of its own", viaModule('{ agent: new client.Agent({ keepAlive: true }) }')],
    ["Node's fetch", node('fetch(process.argv[1]).then((response) => response.text()).then(console.log)')],
  ])('%s is intercepted unchanged, over HTTP and HTTPS', async (_, program) => {
    const { run, path } = await mocking();
    for (const scheme of ['http', 'https']) {
      const { code, output } = await finish([...run, ...program, `${scheme}://api.example.invalid/users`]);
      expect(output).toMatch(
        /^intercepted\n+Understudy saw 1 call in the session run-.*\n +1 {2}api.example.invalid {2}\(1 mocked, 0 failed\)\n$/,
      );
      expect(code).toBe(0);
    }
    const { items } = succeeded(await owner.get(`${path}/traffic`));
    expect(items.map(({ protocol }) => protocol)).toEqual(['https', 'http']);
    expect(items[0].sessionId).not.toBe(items[1].sessionId);
  });

  test('certificates are still checked', async () => {
    const { run } = await mocking();
    const script = `require('https').get('https://a.invalid', { servername: 'b.invalid' }).on('error', ({ code }) => console.log(code))`;
    expect((await finish([...run, ...node(script)])).output).toMatch(/^ERR_TLS_CERT_ALTNAME_INVALID\n/);
  });

  test('a local server is reached through the gateway too', async () => {
    const [upstream, { subdomain }] = [await startUpstream(), await owner.createCollection()];
    const { output } = await finish(
      ['run', '-c', subdomain, '--json', 'curl', '-q', '-sS', '-w', '\n', upstream.url],
      { NO_PROXY: '127.0.0.1' },
    );
    const [body, summary] = output.split('\n');
    expect([body, JSON.parse(summary).hosts]).toEqual([
      'from upstream',
      [{ host: new URL(upstream.url).host, calls: 1, mocked: 0, failed: 0 }],
    ]);
  });

  test.each([
    [['sh', '-c', 'exit 7'], 7],
    [['sh', '-c', 'kill -TERM $$'], 143],
    [['no-such-program'], 127],
  ])('%j ends it with %i', async (program, expected) => {
    expect((await finish([...(await mocking()).run, ...program])).code).toBe(expected);
  });

  test('Ctrl-C reaches the program, which ends in its own way', async () => {
    const script = `process.on('SIGINT', () => { console.log('bye'); process.exit(3); }); setInterval(() => {}, 99); console.log('up')`;
    const command = start([...(await mocking()).run, ...node(script)]);
    await command.until(() => command.output().includes('up'));
    process.kill(command.pid, 'SIGINT');
    expect([await command.exited, command.output()]).toEqual([3, expect.stringMatching(/^up\nbye\n/)]);
  });

  test('output goes to the log and to listeners, without colours or the key, until the session is reset', async () => {
    const collection = await mocking();
    const listener = await listenTo(collection);
    const script = `printf '\\033[33mWARN\\033[0m slow\\n'; echo "$https_proxy"; printf 'ERROR last' >&2`;
    const { output } = await finish([
      'run',
      '-c',
      collection.subdomain,
      '--session',
      'Mine',
      '--seed',
      '7',
      '--',
      'sh',
      '-c',
      script,
    ]);
    expect(output).toContain('\x1b[33mWARN');

    const logs = async (query = '') =>
      succeeded(await owner.get(`${collection.path}/logs?session=mine${query}`)).items;
    const lines = await logs();
    expect(lines.map(({ stream, level, text }) => [stream, level, text]).sort()).toEqual([
      ['stderr', 'error', 'ERROR last'],
      ['stdout', null, expect.stringMatching(/--mine:\*{48}@/)],
      ['stdout', 'warn', 'WARN slow'],
    ]);
    expect(await logs('&level=warn')).toHaveLength(1);
    await eventually(() => expect(listener.of('app-log')).toEqual(lines.toReversed()));
    listener.close();
    expect(succeeded(await owner.post(`${collection.path}/sessions/mine/reset`)).seed).toBe(7);
    expect(await logs()).toEqual([]);
  });

  test('a flood of output passes whole', async () => {
    const { output } = await finish([...(await mocking()).run, 'seq', '1', '20000']);
    expect(output.split('\n', 20_000).every((line, at) => line === String(at + 1))).toBe(true);
    expect(output).toContain('\n20000\n');
  });
});

test('frames and certificates are told live, and frames are listed', async () => {
  const upstream = await streamingUpstream(() => undefined);
  new WebSocketServer({ server: upstream.server }).on('connection', (socket) =>
    socket.on('message', (data, binary) => socket.send(data, { binary })),
  );
  const collection = await owner.createCollection({ targetUrl: upstream.url });
  await collection.addRule({ match: { direction: 'out' }, action: 'mock' });
  const listener = await listenTo(collection);
  const client = new WebSocket(`${collection.url}/chat`);
  await once(client, 'open');
  for (const message of ['text', Buffer.from([1, 2])])
    await once(client, 'message', void client.send(message));

  await eventually(() => expect(listener.of('websocket:frame')).toHaveLength(4));
  expect(
    listener.of('websocket:frame').map(({ direction, isBinary, data }) => [direction, isBinary, atob(data)]),
  ).toEqual([
    ['client-to-server', false, 'text'],
    ['server-to-client', false, 'text'],
    ['client-to-server', true, '\x01\x02'],
    ['server-to-client', true, '\x01\x02'],
  ]);
  const [{ trafficId, url, sessionId }] = listener.of('websocket:open');
  client.close(4000, 'done');
  await eventually(() =>
    expect(listener.of('websocket:close')).toMatchObject([
      { trafficId, code: 4000, reason: 'done', frameCount: 6 },
    ]),
  );
  const entry = succeeded(await owner.get(`${collection.path}/traffic/${trafficId}`));
  expect(entry).toMatchObject({ protocol: 'ws', status: 101, sessionId, isComplete: true, error: null });
  expect(url).toBe(`ws://127.0.0.1:${upstream.port}/chat`);
  expect(succeeded(await owner.get(`${collection.path}/traffic/${trafficId}/frames`)).items).toEqual(
    listener.of('websocket:frame'),
  );

  await finish(['run', '-c', collection.subdomain, 'curl', '-q', '-sS', 'https://fresh.invalid']);
  await eventually(() => expect(listener.of('certificate:installed')).toEqual(['fresh.invalid']));
  listener.close();
});

test('tail prints recent calls, then new ones, each once', async () => {
  const collection = await mocking();
  await collection.addRule({ match: { path: '/slow' }, action: 'mock', config: { delay: 300 } });
  await collection.call('GET', '/before');
  const [text, json] = [[], ['--json', '--session', 'later']].map((more) =>
    start(['tail', '-c', collection.subdomain, ...more]),
  );
  await text.until(() => text.output().includes('/before'));
  await collection.call('GET', '/slow', undefined, { 'x-understudy-session': 'later' });
  for (const command of [text, json]) await command.until(() => command.output().includes('/slow'));
  await Promise.all([text.stop(), json.stop()]);
  expect(text.output()).toMatch(
    /^[\d:]{8} +IN +GET +404 .* \/before +NO_MATCHING_ROUTE\n.* GET +200 +\d{3,} ms +mock +\/slow\n$/,
  );
  expect(JSON.parse(json.output())).toMatchObject({ path: '/slow', sessionName: 'later' });
});

test('run and tail show a gRPC error, which comes under the status 200', async () => {
  const { path, subdomain, run, addRule } = await mocking();
  succeeded(await owner.put(`${path}/files/shop.proto`, readFileSync('test/grpc/shop.proto', 'utf8')));
  const match = { path: '/shop.v1.Shop/GetOrder' };
  await addRule({ match, priority: 200, action: 'grpc', config: { status: { code: 'NOT_FOUND' } } });
  const program = `fetch('http://shop.invalid${match.path}', {
    method: 'POST', headers: { 'content-type': 'application/grpc-web' }, body: new Uint8Array(5),
  }).then((response) => response.arrayBuffer())`;
  expect((await finish([...run, process.execPath, '-e', program])).output).toContain('(1 mocked, 1 failed)');
  const tail = start(['tail', '-c', subdomain]);
  await tail.until(() => tail.output().includes('GetOrder'));
  await tail.stop();
  expect(tail.output()).toMatch(/ 200 .*GetOrder +gRPC NOT_FOUND\n$/);
});

test('commands use the variables, else the saved login, else the demo account', async () => {
  const bare = { UNDERSTUDY_URL: '', UNDERSTUDY_TOKEN: '' };
  const reach = async (subdomain, env = {}) =>
    (await finish(['run', '-c', subdomain, 'true'], { ...bare, ...env })).code;
  const logIn = (input) =>
    spawnSync(
      BUILT_CLI[0],
      [BUILT_CLI[1], 'login', stack.apiUrl, '--email', owner.email, '--password-stdin'],
      { input, env: HOME, encoding: 'utf8' },
    );
  const { subdomain } = await mocking();
  const local = { UNDERSTUDY_DATA_DIR: stack.dataDir };

  expect(await finish(['tail', '-c', 'demo'], bare)).toEqual({
    code: 2,
    output: expect.stringMatching(/^You are not logged in.*understudy login/),
  });
  expect([await reach('demo', local), await reach('demo', local), await reach(subdomain, local)]).toEqual([
    0, 0, 2,
  ]);

  expect(logIn('wrong')).toMatchObject({ status: 2, stderr: expect.stringContaining('password is wrong') });
  expect(logIn(`${owner.password}\n`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(owner.email),
  });
  const file = logIn(owner.password).stdout.match(/is in (.*)\.$/m)[1];
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect([await reach(subdomain, local), await reach('demo', local)]).toEqual([0, 2]);

  // A saved login is not sent to another address.
  const other = await startUpstream();
  expect([await reach(subdomain, { UNDERSTUDY_URL: other.url }), other.received]).toEqual([2, []]);

  const { token } = JSON.parse(readFileSync(file, 'utf8'));
  expect((await finish(['logout'], bare)).code).toBe(0);
  expect(await reach(subdomain, { UNDERSTUDY_URL: stack.apiUrl, UNDERSTUDY_TOKEN: token })).toBe(2);
});

test.each([
  [['dif'], 2],
  [['diff', '--colection', 'pay'], 2],
  [['backup'], 2],
  [['--help'], 0],
])('understudy %j exits with %d', async (args, code) => {
  expect(await start(args).exited).toBe(code);
});

test('run takes a session that exists, with its rules, but not under another seed', async () => {
  const collection = await mocking();
  const rules = [{ match: {}, action: 'mock', config: { body: 'of the session' } }];
  const { name } = succeeded(
    await owner.post(`${collection.path}/sessions`, { ephemeral: true, seed: 7, rules }),
  );
  const run = (seed) =>
    finish([
      'run',
      '-c',
      collection.subdomain,
      '--session',
      name,
      '--seed',
      seed,
      '--',
      'curl',
      '-s',
      'http://a.invalid',
    ]);
  expect(await run('7')).toEqual({ code: 0, output: expect.stringContaining('of the session') });
  expect((await run('7')).output).toContain('saw 1 call in');
  expect(await run('8')).toEqual({ code: 2, output: expect.stringContaining('has the seed 7') });
});
