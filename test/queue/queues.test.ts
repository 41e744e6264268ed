import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { createLogger } from '../../packages/platform/src/logging';
import { openQueues } from '../../packages/platform/src/queue';
import { describeOnBothBackends } from '../support/backends';
import { createDatabase, query } from '../support/database';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';

// Only its Postgres is used.
const stack = useStack();
const log = createLogger('test', { logLevel: 'silent' });

describeOnBothBackends((redis) => {
  let config, kind, queues, opened;

  function open(changes = {}) {
    opened.push(openQueues({ ...config, ...changes }, log));
    return opened.at(-1);
  }

  function collect(from = queues) {
    const done = [];
    from.work(kind, async (text) => void done.push(text));
    return done;
  }

  beforeAll(async () => {
    config = { databaseUrl: await createDatabase(stack.databaseUrl), redisUrl: redis?.url };
  });

  beforeEach(() => {
    opened = [];
    kind = { name: `test.${randomUUID()}`, schema: z.string() };
    queues = open();
  });

  afterEach(() => Promise.all(opened.map((each) => each.close())));

  test('several processes may be the first to use the backend', async () => {
    await Promise.all([open(), open(), open(), open()].map((each, at) => each.add(kind, `job ${at}`)));
    const done = collect();
    await eventually(() => expect(done.toSorted()).toEqual(['job 0', 'job 1', 'job 2', 'job 3']));
  });

  test('jobs run in order, with their data unchanged', async () => {
    const texts = ['', `'; -- "\\ \0`, 'café 🎭 \ud800', 'x'.repeat(1_000_000)];
    await queues.addMany(kind, []);
    await queues.addMany(
      kind,
      texts.map((data) => ({ data })),
    );
    const done = collect();
    await eventually(() => expect(done).toEqual(texts));
  });

  test('a delayed job is never early', async () => {
    const lateness = [];
    queues.work(kind, async (due) => void lateness.push(Date.now() - Number(due)), { concurrency: 5 });
    for (const delayMs of [900, 300, 50.5, 1, 0, -5])
      await queues.add(kind, String(Date.now() + delayMs), { delayMs });
    await eventually(() => lateness.length === 6);
    expect(Math.min(...lateness)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...lateness)).toBeLessThan(4000);
  });

  test.each(['7', 'a:b'])('the id %s stands for one job until that has finished', async (jobId) => {
    await queues.addMany(kind, [
      { data: 'first', jobId },
      { data: 'in the same batch', jobId },
    ]);
    await queues.add(kind, 'later', { jobId });
    await queues.add(kind, 'last');
    const done = collect();
    await eventually(() => expect(done).toEqual(['first', 'last']));
    await queues.add(kind, 'again', { jobId });
    await eventually(() => expect(done).toEqual(['first', 'last', 'again']));
  });

  test('a job that fails is logged, tried again after waits that double, and then removed', async () => {
    const logged = jest.spyOn(log, 'error').mockClear();
    const tries = [];
    queues.work(kind, async (text, { attempt }) => {
      tries.push({ text, attempt, at: Date.now() });
      if (text === 'bad') throw new Error('No \0 luck');
    });
    await queues.add(kind, 'bad', { jobId: 'one', attempts: 3, backoffMs: 100 });
    await eventually(async () => {
      await queues.add(kind, 'good', { jobId: 'one' });
      expect(tries[3]?.text).toBe('good');
    });
    expect(tries.slice(0, 4).map(({ attempt }) => attempt)).toEqual([1, 2, 3, 1]);
    expect(tries[1].at - tries[0].at).toBeGreaterThanOrEqual(100);
    expect(tries[2].at - tries[1].at).toBeGreaterThanOrEqual(200);
    expect(logged).toHaveBeenCalledTimes(3);
  });

  test('data that does not fit its schema never reaches the handler', async () => {
    await queues.addMany(kind, [{ data: 7, attempts: 5 }, { data: 'fine' }]);
    const done = collect();
    await eventually(() => expect(done).toEqual(['fine']));
  });

  test('closing waits for the job in hand, and leaves the rest', async () => {
    const steps = [];
    await queues.addMany(kind, [{ data: 'one' }, { data: 'two' }]);
    const { signal } = queues.closing;
    queues.work(kind, async (text) => {
      steps.push(`began ${text}`);
      await eventually(() => signal.aborted);
      steps.push(`ended ${text}`);
    });
    await eventually(() => steps.length === 1);
    // Closing asks whether the backend is there, and the job in hand may end before the answer comes.
    jest.spyOn(queues, 'reachable').mockImplementation(() => sleep(500, true));
    await queues.close();
    expect(steps).toEqual(['began one', 'ended one']);
    const done = collect(open());
    await eventually(() => expect(done).toEqual(['two']));
  });

  test('a repeated task runs on one worker at a time, an interval apart, and outlives its failures', async () => {
    const runs = [];
    const task = async () => {
      const run = { began: Date.now(), ended: Infinity };
      runs.push(run);
      await queues.reachable();
      run.ended = Date.now();
      if (runs.length === 2) throw new Error('Once');
    };
    for (const each of [queues, open(), open()]) each.every(kind.name, 100, task);
    await eventually(() => runs.length >= 10);
    const gaps = runs.slice(1).map(({ began }, at) => began - runs[at].ended);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
    expect(gaps.filter((gap) => gap < 100).length).toBeLessThanOrEqual(2);
  });

  describe('in an outage', () => {
    const allow = (allowed) =>
      query(stack.databaseUrl, `ALTER DATABASE ${databaseName()} ALLOW_CONNECTIONS ${allowed}`);
    const databaseName = () => new URL(config.databaseUrl).pathname.slice(1);

    async function goDown() {
      if (redis) return redis.kill();
      await allow(false);
      const sql = 'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1';
      await query(stack.databaseUrl, sql, [databaseName()]);
    }

    const comeBack = (options?) => (redis ? redis.start(options) : allow(true));

    test('adding fails, and afterwards old and new processes go on with the stored jobs', async () => {
      const done = collect();
      await queues.add(kind, 'before');
      await eventually(() => done.length === 1);
      await queues.add(kind, 'stored', { delayMs: 1500 });
      await goDown();
      const late = open();
      const other = { ...kind, name: `${kind.name}.other` };
      late.work(other, async (text) => void done.push(text));
      await expect(queues.add(kind, 'lost')).rejects.toThrow();
      await expect(late.add(other, 'lost')).rejects.toThrow();
      expect(await queues.reachable()).toBe(false);

      await comeBack();
      await eventually(() => queues.add(kind, 'after').then(() => true));
      await eventually(() => late.add(other, 'late').then(() => true));
      await eventually(() => expect(new Set(done)).toEqual(new Set(['before', 'stored', 'after', 'late'])));
    });

    test('a repeated task goes on afterwards, even if Redis forgot everything', async () => {
      let runs = 0;
      queues.every(kind.name, 50, async () => void runs++);
      await eventually(() => runs > 0);
      await goDown();
      await comeBack({ empty: true });
      const before = runs;
      await eventually(() => runs > before + 2);
    });

    if (redis) {
      test('adding gives up on a Redis that is frozen', async () => {
        await queues.add(kind, 'before');
        process.kill(redis.pid, 'SIGSTOP');
        try {
          await expect(queues.add(kind, 'unanswered')).rejects.toThrow('timed out');
        } finally {
          process.kill(redis.pid, 'SIGCONT');
        }
        await eventually(() => queues.add(kind, 'after').then(() => true));
      });
    }

    test('closing does not wait for the backend', async () => {
      const done = collect();
      await queues.add(kind, 'one');
      await eventually(() => done.length === 1);
      await goDown();
      const since = Date.now();
      await queues.close();
      const tookMs = Date.now() - since;
      await comeBack();
      expect(tookMs).toBeLessThan(8000);
    });
  });
});
