import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { start } from 'understudy';
import { send } from '../support/api';
import { descendantsOf, stillRunning } from '../support/processes';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { eventually } from '../support/wait';
import { UNDERSTUDY, useProject } from './project';

const { placed, write, launch, run, leftovers } = useProject();
afterEach(closeUpstreams);

const BROKEN = {
  'understudy/understudy.yaml': 'understudy: 1',
  'understudy/rules/a.yaml': 'match: {}\naction: mock\nconfig:\n  body: "{{$nothing}}"',
};

test('an instance has an account and nothing else, makes collections, and is gone when stopped', async () => {
  const upstream = await startUpstream();
  await using instance = await start({ env: { UNDERSTUDY_MAX_RULES: '1' } });
  // The stack that this worker shares is below it too, and may open a connection to Postgres at any moment.
  const supervisor = descendantsOf(process.pid).find(({ command }) =>
    command.includes(dirname(instance.logFile)),
  );
  const pids = [supervisor, ...descendantsOf(supervisor.pid)].map(({ pid }) => pid);
  expect(instance.env).toEqual({ UNDERSTUDY_URL: instance.url, UNDERSTUDY_TOKEN: instance.token });
  expect((await send('GET', `${instance.url}/sign-in`)).status).toBe(404);
  await expect(instance.collection('demo').session()).rejects.toThrow(/no collection/);

  write(BROKEN);
  const folder = placed('understudy');
  await expect(instance.createCollection({ name: 'Pay API', folder })).rejects.toThrow(/a\.yaml:4.*nothing/s);
  await expect(instance.collection('pay-api').session()).rejects.toThrow(/no collection/);
  await expect(instance.createCollection({ name: 'a', target: upstream.url })).rejects.toThrow(
    /"target".*targetUrl/s,
  );
  await expect(instance.createCollection('a')).rejects.toThrow(/^createCollection takes/);

  write({
    'understudy/rules/a.yaml': `match: { path: /a }\naction: mock\nconfig: { body: mocked, webhooks: [{ url: "${upstream.url}/hook" }] }`,
  });
  const stub = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('A suite has mocked fetch'));
  const pay = await instance
    .createCollection({ name: 'Pay API', targetUrl: upstream.url, folder })
    .finally(() => stub.mockRestore());
  expect(pay.url).toBe(`${instance.gatewayUrl}/c/pay-api`);
  const session = await instance.collection('Pay API').session();
  expect([(await send('GET', `${session.url}/a`)).text, (await send('GET', `${pay.url}/b`)).text]).toEqual([
    'mocked',
    'from upstream',
  ]);
  await eventually(() => upstream.received.some(({ url }) => url === '/hook'));
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  await pay.session({ strickt: true });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"strickt"/)]]);
  warn.mockRestore();
  await session.mock({});
  await expect(session.mock({})).rejects.toThrow(/UNDERSTUDY_MAX_RULES/);

  await instance.stop();
  expect(pids.length).toBeGreaterThan(4);
  expect([stillRunning(pids), existsSync(dirname(instance.logFile))]).toEqual([[], false]);
});

test('one that cannot start says why', async () => {
  await expect(start({ env: { UNDERSTUDY_MAX_RULES: 'many' } })).rejects.toThrow(
    /^UNDERSTUDY_MAX_RULES must be/,
  );
  await expect(start({ dashbord: true })).rejects.toThrow(/"dashbord"/);
  await expect(start({ env: { UNDERSTUDY_PORT: '1234' } })).rejects.toThrow(/takes no UNDERSTUDY_PORT/);
});

test.each([
  ['while it is making its database', (pids) => pids.some(({ command }) => command.includes('initdb'))],
  ['once it is ready', (_pids, output) => output.includes('ready')],
])("nothing is left when the runner's whole group is killed %s", async (_when, isTime) => {
  // They describe an instance of the user's, and would stop this one from starting.
  const env = { UNDERSTUDY_DATABASE_URL: 'postgres://127.0.0.1:1/none', UNDERSTUDY_PORT: 'none' };
  const script =
    "require('understudy').start().then(() => { console.log('ready'); setInterval(() => {}, 1000); })";
  const runner = launch(['-e', script], env, true);
  let processes;
  await runner.until(() => isTime((processes = descendantsOf(runner.pid)), runner.output()));
  expect(leftovers()).not.toEqual([]);
  process.kill(-runner.pid, 'SIGKILL');
  await eventually(() =>
    expect([...leftovers(), ...stillRunning(processes.map(({ pid }) => pid))]).toEqual([]),
  );
});

test('a supervisor that is killed takes the rest with it, and a later start clears what a killed tree left', async () => {
  const script = `require('understudy').start().then((instance) => {
    console.log('ready');
    process.on('SIGUSR2', () => instance.stop().then(() => console.log('stopped')));
    setInterval(() => {}, 1000);
  })`;
  const started = async () => {
    const runner = launch(['-e', script]);
    await runner.until(() => runner.output().includes('ready'));
    const processes = descendantsOf(runner.pid);
    const supervisor = processes.find(({ command }) => command.includes('cli.js'));
    return { runner, supervisor, pids: processes.map(({ pid }) => pid) };
  };
  const first = await started();
  const [folder] = leftovers();
  await first.runner.kill();
  expect(leftovers()).toEqual([folder]);

  const { runner, supervisor, pids } = await started();
  await eventually(() => !leftovers().includes(folder));
  process.kill(supervisor.pid, 'SIGKILL');
  process.kill(runner.pid, 'SIGUSR2');
  await runner.until(() => runner.output().includes('stopped'));
  expect([...leftovers(), ...stillRunning(pids)]).toEqual([]);
});

test('`exec` does not run the program without the rules that it was to have', async () => {
  const outcome = await run([UNDERSTUDY, 'exec', '--folder', 'missing', '--', 'echo', 'it ran']);
  expect(outcome).toEqual({
    code: 2,
    output: expect.stringMatching(/^There is no folder \S*missing\/[^\n]*\n$/),
  });
  expect(leftovers()).toEqual([]);
});
