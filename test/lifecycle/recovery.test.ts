import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { send } from '../support/api';
import { stillRunning } from '../support/processes';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { greetingCollection } from './fixtures';

const stack = useEmbeddedStack();
let collection;
let edits = 0;

beforeAll(async () => {
  collection = await greetingCollection(stack);
});

/** Changes the mock, sees the change served, and gives the text. */
async function edit() {
  const body = `edit ${++edits}`;
  await collection.updateRule(collection.rule.id, { config: { body } });
  await eventually(async () => expect(await collection.greeting()).toBe(body));
  return body;
}

test('a second start keeps the rules, and the login', async () => {
  const text = await edit();
  await stack.restart();
  expect(await collection.greeting()).toBe(text);
  await edit();
});

test("after SIGKILL of everything, the next start serves the same rules, and spares a stranger with Postgres's pid", async () => {
  const text = await edit();
  await stack.kill();
  const stranger = spawn('sleep', ['60']);
  try {
    const pidFile = join(stack.dataDir, 'postgres/data/postmaster.pid');
    writeFileSync(pidFile, readFileSync(pidFile, 'utf8').replace(/^\d+/, String(stranger.pid)));
    await stack.start();
    expect(await collection.greeting()).toBe(text);
    expect(stillRunning([stranger.pid])).toEqual([stranger.pid]);
  } finally {
    stranger.kill();
  }
});

test('after SIGKILL of the supervisor alone, the next start replaces its orphans', async () => {
  const text = await edit();
  const before = stack.pids;
  process.kill(before.supervisor, 'SIGKILL');
  await stack.start();
  expect(await collection.greeting()).toBe(text);
  await eventually(() => expect(stillRunning(Object.values(before))).toEqual([]));
});

test.each(['api', 'gateway', 'worker', 'postgres'])(
  'a killed %s comes back, and the rest run on',
  async (part) => {
    const { [part]: killed, ...others } = stack.pids;
    const { databaseUrl } = stack;
    const printed = stack.output().length;
    process.kill(killed, 'SIGKILL');
    await eventually(() => expect(stack.output().slice(printed)).toMatch(/stopped \(SIGKILL\)[^]*is back/));
    await eventually(() => stack.healthy());
    expect(stack.pids).toEqual({ ...others, [part]: expect.any(Number) });
    expect(stack.databaseUrl).toBe(databaseUrl);
    await edit();
  },
);

test('the instance is not healthy while a role is down', async () => {
  process.kill(stack.pids.gateway, 'SIGKILL');
  await eventually(async () => expect((await send('GET', `${stack.apiUrl}/api/health`)).status).toBe(503));
  await eventually(() => stack.healthy());
});
