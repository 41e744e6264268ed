import { z } from 'zod';
import { openBus } from '../../packages/platform/src/bus';
import { createPool } from '../../packages/platform/src/database';
import { createLogger } from '../../packages/platform/src/logging';
import { describeOnBothBackends } from '../support/backends';
import { createDatabase, query } from '../support/database';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';

// Only its Postgres is used.
const stack = useStack();
const log = createLogger('test', { logLevel: 'silent' });
const notes = { name: 'test.Notes "quoted"', schema: z.object({ text: z.string() }) };
const others = { ...notes, name: 'test.others' };
const LISTENERS = `FROM pg_stat_activity WHERE application_name = 'understudy bus' AND datname = $1`;

let name, pool, sender, receiver, opened;

async function listen(bus, topic) {
  const heard = [];
  await bus.subscribe(topic, ({ text }) => heard.push(text));
  return heard;
}

function publishUntilHeard(topic, heard) {
  return eventually(async () => {
    await sender.publish(topic, { text: 'again' });
    expect(heard).toContain('again');
  });
}

describeOnBothBackends((redis) => {
  let databaseUrl;

  function open(redisUrl = redis?.url) {
    opened.push(openBus({ databaseUrl, redisUrl }, pool, log));
    return opened.at(-1);
  }

  beforeEach(async () => {
    databaseUrl = await createDatabase(stack.databaseUrl);
    name = new URL(databaseUrl).pathname.slice(1);
    pool = createPool(databaseUrl, log);
    opened = [];
    [sender, receiver] = [open(), open()];
  });

  afterEach(() => Promise.all([...opened.map((bus) => bus.close()), pool.end()]));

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
    await sender.publish(notes, 'not an object');
    if (!redis) await pool.query('SELECT pg_notify($1, $2)', [notes.name, 'not JSON']);
    await sender.publish(notes, { text: 7 });
    await sender.publish(notes, { text: 'fine' });
    await eventually(() => expect(heard).toEqual(['fine']));
  });

  test('a message may have 7,999 bytes and no more', async () => {
    const heard = await listen(receiver, notes);
    const text = 'x'.repeat(7999 - '{"text":""}'.length);
    await expect(sender.publish(notes, { text: `${text}x` })).rejects.toThrow('too long');
    await sender.publish(notes, { text });
    await eventually(() => expect(heard).toEqual([text]));
  });

  if (redis) describeRedis(redis, open);
  else describePostgres();
});

function describeRedis(redis, open) {
  test('installations on different database numbers do not hear each other', async () => {
    const neighbour = open(`${redis.url}/1`);
    const [ours, theirs] = [await listen(open(`${redis.url}/0`), notes), await listen(neighbour, notes)];
    await neighbour.publish(notes, { text: 'theirs' });
    await sender.publish(notes, { text: 'ours' });
    await neighbour.publish(notes, { text: 'theirs' });
    await eventually(() => expect([ours, theirs]).toEqual([['ours'], ['theirs', 'theirs']]));
  });

  test('subscriptions from before an outage, and from during it, are heard after it', async () => {
    const heard = await listen(receiver, notes);
    await redis.kill();
    await expect(sender.publish(notes, { text: 'lost' })).rejects.toThrow();
    const elsewhere = await listen(open(), others);
    await redis.start();
    await publishUntilHeard(notes, heard);
    await publishUntilHeard(others, elsewhere);
    expect(heard).not.toContain('lost');
  });
}

function describePostgres() {
  const listeners = () => query(stack.databaseUrl, `SELECT pid ${LISTENERS}`, [name]);
  const cutOff = () =>
    query(stack.databaseUrl, `SELECT pg_terminate_backend(pid, 5000) ${LISTENERS}`, [name]);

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
}
