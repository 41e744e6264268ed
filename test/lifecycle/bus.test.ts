import { z } from 'zod';
import { PostgresBus } from '../../packages/platform/src/bus';
import { createPool } from '../../packages/platform/src/database';
import { createLogger } from '../../packages/platform/src/logging';
import { createDatabase, query } from '../support/database';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const stack = useStack();
const log = createLogger('test', { logLevel: 'silent' });
const notes = { name: 'test.Notes "quoted"', schema: z.object({ text: z.string() }) };
const others = { ...notes, name: 'test.others' };
const LISTENERS = `FROM pg_stat_activity WHERE application_name = 'understudy bus' AND datname = $1`;

let url, name, pool, sender, receiver;

beforeEach(async () => {
  url = await createDatabase(stack.databaseUrl);
  name = new URL(url).pathname.slice(1);
  pool = createPool(url, log);
  [sender, receiver] = [new PostgresBus(url, pool, log), new PostgresBus(url, pool, log)];
});

afterEach(() => Promise.all([sender.close(), receiver.close(), pool.end()]));

async function listen(bus, topic) {
  const heard = [];
  await bus.subscribe(topic, ({ text }) => heard.push(text));
  return heard;
}

const listeners = () => query(stack.databaseUrl, `SELECT pid ${LISTENERS}`, [name]);
const cutOff = () => query(stack.databaseUrl, `SELECT pg_terminate_backend(pid, 5000) ${LISTENERS}`, [name]);

function publishUntilHeard(topic, heard) {
  return eventually(async () => {
    await sender.publish(topic, { text: 'again' });
    expect(heard).toContain('again');
  });
}

test("a message reaches each of its topic's subscribers, in order and unchanged", async () => {
  const [own, first, second] = [
    await listen(sender, notes),
    await listen(receiver, notes),
    await listen(receiver, notes),
  ];
  const elsewhere = await listen(receiver, others);
  const texts = ['one', `'; -- "\\ \0`, 'café 🎭'];
  for (const text of texts) await sender.publish(notes, { text });
  await eventually(() => expect([own, first, second]).toEqual([texts, texts, texts]));
  expect(elsewhere).toEqual([]);
});

test('a malformed message, or a listener that throws, stops no other', async () => {
  await receiver.subscribe(notes, () => JSON.parse('{'));
  const heard = await listen(receiver, notes);
  await pool.query('SELECT pg_notify($1, $2)', [notes.name, 'not JSON']);
  await sender.publish(notes, { text: 7 });
  await sender.publish(notes, { text: 'fine' });
  await eventually(() => expect(heard).toEqual(['fine']));
});

test('every topic is heard again after the connection is terminated', async () => {
  const [heard, elsewhere] = [await listen(receiver, notes), await listen(receiver, others)];
  expect(await cutOff()).toHaveLength(1);
  await publishUntilHeard(notes, heard);
  await publishUntilHeard(others, elsewhere);
  expect(await listeners()).toHaveLength(1);
});

test('it keeps trying while the database refuses connections', async () => {
  const failures = jest.spyOn(log, 'debug');
  const heard = await listen(receiver, notes);
  await query(stack.databaseUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await cutOff();
  await eventually(() => failures.mock.calls.length >= 2);
  await query(stack.databaseUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await publishUntilHeard(notes, heard);
});

test('closing lets go of the connection', async () => {
  await listen(receiver, notes);
  await receiver.close();
  await eventually(async () => expect(await listeners()).toEqual([]));
});
