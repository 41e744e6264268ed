import { setTimeout as sleep } from 'node:timers/promises';
import { send, signUp, succeeded } from '../support/api';
import { describeOnBothBackends } from '../support/backends';
import { query } from '../support/database';
import { closeUpstreams, startUpstream } from '../support/upstream';
import { useEmbeddedStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const PACE_MS = 50;
const MAX_STEPS = 5000;
const PATIENCE = { timeoutMs: 90_000, intervalMs: 200 };

afterAll(closeUpstreams);

describeOnBothBackends((redis) => {
  const stack = useEmbeddedStack(() => ({ env: { UNDERSTUDY_REDIS_URL: redis?.url } }));

  /** Disconnects every process from the bus. They come back by themselves. */
  async function cutBus() {
    if (redis) await redis.command('CLIENT', 'KILL', 'TYPE', 'pubsub');
    else
      await query(
        stack.databaseUrl,
        `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'understudy bus'`,
      );
  }

  async function killAndAwait(part: 'api' | 'gateway' | 'worker' | 'postgres') {
    const pid = stack.pids[part];
    process.kill(pid, 'SIGKILL');
    await eventually(async () => ![pid, undefined].includes(stack.pids[part]) && stack.healthy(), PATIENCE);
  }

  test('through every fault in turn, cached mocks answer, nothing acknowledged is lost, and all converge', async () => {
    const [owner, receiver] = [await signUp(stack), await startUpstream()];
    // The supervisor's own gateway is killed below, and this one never is.
    const steady = await stack.startRole('gateway');
    succeeded(await owner.post(`${owner.orgPath}/allowlist`, { pattern: receiver.url }));
    const collection = await owner.createCollection();
    const webhooks = [{ url: receiver.url, body: "{{$reqQuery['step']}}" }];
    await collection.addRules([
      { match: { path: '/cached' }, action: 'mock', config: { body: 'cached' } },
      { match: { path: '/hooked' }, action: 'mock', config: { webhooks } },
    ]);
    const get = (gateway: string, path: string) => send('GET', `${gateway}/c/${collection.subdomain}${path}`);
    await get(steady.url, '/cached');

    let running = true;
    /** Repeats a step, and notes which were acknowledged. */
    function repeat(step: (at: number) => Promise<{ status: number }>, paceMs = PACE_MS) {
      const [done, failed] = [[], []];
      const ended = (async () => {
        for (let at = 0; running && at < MAX_STEPS; at++, await sleep(paceMs)) {
          const { status } = await step(at).catch(() => ({ status: 599 }));
          (status < 300 ? done : failed).push(at);
        }
      })();
      return { done, failed, ended };
    }
    const cached = repeat(() => get(steady.url, '/cached'));
    const hooked = repeat((at) => get(at % 2 ? steady.url : stack.gatewayUrl, `/hooked?step=${at}`));
    const written = repeat(
      (at) =>
        owner.post(`${collection.path}/rules`, {
          match: { path: `/${at}` },
          action: 'mock',
          config: { body: at },
        }),
      5 * PACE_MS,
    );
    const loads = [cached, hooked, written];
    async function untilAllWork() {
      const before = loads.map(({ done }) => done.length);
      await eventually(() => loads.every(({ done }, at) => done.length > before[at] + 1), PATIENCE);
    }

    try {
      await untilAllWork();
      for (const part of ['api', 'gateway', 'worker', 'postgres'] as const) {
        await killAndAwait(part);
        await untilAllWork();
      }
      await redis?.restart({ empty: true });
      await untilAllWork();
      const writes = written.done.length;
      await eventually(() => cutBus().then(() => written.done.length > writes + 1), {
        ...PATIENCE,
        intervalMs: PACE_MS,
      });
    } finally {
      running = false;
      await Promise.all(loads.map(({ ended }) => ended));
    }

    expect(cached.failed).toEqual([]);
    expect(hooked.failed.length).toBeGreaterThan(0);
    for (const gateway of [steady.url, stack.gatewayUrl]) {
      for (const at of written.done)
        await eventually(async () => expect((await get(gateway, `/${at}`)).body).toBe(at));
    }
    await eventually(() => {
      const arrived = new Set(receiver.received.map(({ body }) => Number(body)));
      expect(hooked.done.filter((at) => !arrived.has(at))).toEqual([]);
    }, PATIENCE);
  }, 400_000);
});
