import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Account, send, signUp, succeeded } from '../support/api';
import { describeOnBothBackends } from '../support/backends';
import { descendantsOf, signalIfRunning } from '../support/processes';
import { useOwnStack, useStack } from '../support/use-stack';
import { eventually } from '../support/wait';
import { connect } from '../support/wire';
import { expectRefusal, mock, rule } from './set-up';

const times = <T>(count: number, make: (at: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));

describeOnBothBackends((redis) => {
  const stack = redis ? useOwnStack(() => ({ env: { UNDERSTUDY_REDIS_URL: redis.url } })) : useStack();
  let owner: Account, gateways: string[];
  beforeAll(async () => {
    owner = await signUp(stack);
    gateways = [stack.gatewayUrl, (await stack.startRole('gateway')).url];
  });

  /** Its calls take turns between the two gateways. */
  async function collectionWith(rules: object[]) {
    const collection = await owner.createCollection();
    await collection.addRules(rules);
    let calls = 0;
    const get = (path: string, session = 'default') =>
      send('GET', `${gateways[calls++ % 2]}/c/${collection.subdomain}--${session}${path}`);
    async function inTurn(paths: string[], session?: string) {
      const replies = [];
      for (const path of paths) replies.push(await get(path, session));
      return replies;
    }
    const texts = async (paths: string[], session?: string) =>
      (await inTurn(paths, session)).map(({ text }) => text);
    const sessions = `${collection.path}/sessions`;
    return { ...collection, get, inTurn, texts, sessions };
  }

  test('of 50 requests at once, exactly one gets the answer of the first state', async () => {
    const { get } = await collectionWith([
      mock('/a', { body: 'first' }, { scenario: { name: 'once', state: 'start', next: 'done' } }),
      mock('/a', { body: 'later' }, { scenario: { name: 'once', state: 'done' } }),
    ]);
    for (const session of ['one', 'two', 'three']) {
      const replies = await Promise.all(times(50, () => get('/a', session)));
      expect(replies.map(({ text }) => text).sort()).toEqual(['first', ...times(49, () => 'later')]);
    }
  });

  test('calls at once each get a different step of a sequence', async () => {
    const { get } = await collectionWith([mock('/a', { responses: times(200, (at) => ({ body: at })) })]);
    const replies = await Promise.all(times(200, () => get('/a')));
    expect(replies.map(({ body }) => body).sort((a, b) => a - b)).toEqual(times(200, (at) => at));
  });

  test('20 sessions run one sequence side by side; each sees it whole, and verifies only its own calls', async () => {
    const responses = [{ status: 500 }, { status: 429 }, { body: 'done' }];
    const { inTurn, path } = await collectionWith([mock('/a', { responses })]);
    await Promise.all(
      times(20, async (at) => {
        const [session, count] = [`run${at}`, 3 + at];
        const replies = await inTurn(
          times(count, () => '/a'),
          session,
        );
        expect(replies.map(({ status }) => status)).toEqual([500, 429, ...times(count - 2, () => 200)]);
        const verdict = succeeded(
          await owner.post(`${path}/verify`, { match: { path: '/a' }, session, count }),
        );
        expect(verdict).toMatchObject({ ok: true, count });
      }),
    );
  });

  test('times runs out, a sequence cycles, an edit keeps the count, and a reset clears one session', async () => {
    const collection = await collectionWith([
      mock('/a', { body: 'limited' }, { times: 2, priority: 200 }),
      mock('/a', { responses: [{ body: 'x' }, { body: 'y' }], then: 'cycle' }),
    ]);
    const { texts, sessions } = collection;
    expect(
      await texts(
        times(5, () => '/a'),
        'one',
      ),
    ).toEqual(['limited', 'limited', 'x', 'y', 'x']);
    expect(await texts(['/a', '/a'], 'two')).toEqual(['limited', 'limited']);
    await collection.updateRule((await collection.rules())[0].id, { name: 'Edited' });
    succeeded(await owner.post(`${sessions}/one/reset`));
    expect([await texts(['/a'], 'one'), await texts(['/a'], 'two')]).toEqual([['limited'], ['x']]);
  });

  test("a session's state can be read, and explain goes by it without changing it", async () => {
    const { texts, path, sessions } = await collectionWith([
      rule('rate-limit', { limit: 5, windowMs: 600_000 }, {}, { name: 'Limit', priority: 300 }),
      mock('/a', {}, { name: 'Once', times: 1, scenario: { name: 'order', next: 'paid' }, priority: 200 }),
      mock('/a', { responses: [{}, {}, {}] }, { name: 'Paid', scenario: { name: 'order', state: 'paid' } }),
    ]);
    const explained = async () => {
      const { rule: winner, nearMisses } = succeeded(
        await owner.post(`${path}/explain`, { method: 'GET', path: '/a', session: 'one' }),
      );
      return [winner.name, nearMisses.map(({ field, actual }) => `${field} ${actual}`)];
    };
    expect(await explained()).toEqual(['Once', ['scenario.state start']]);
    await texts(['/a', '/a'], 'one');
    expect(await explained()).toEqual(['Paid', ['times 1']]);
    expect(succeeded(await owner.get(`${sessions}/one/state`))).toMatchObject({
      scenarios: [{ name: 'order', state: 'paid' }],
      counts: [
        { rule: { name: 'Once' }, count: 1, times: 1, responses: null },
        { rule: { name: 'Paid' }, count: 1, times: null, responses: 3 },
      ],
      rateLimits: [{ rule: { name: 'Limit' }, limit: 5, passed: 2, closesAt: expect.any(Number) }],
    });
  });

  test('a rate limit passes its number, uses up nothing when it refuses, and its Retry-After is true', async () => {
    const { get } = await collectionWith([
      rule('modify-response', { setHeaders: { 'x-above': '1' } }, {}, { priority: 300 }),
      rule('rate-limit', { limit: 3, windowMs: 3000 }, {}, { priority: 200 }),
      mock('/a', { responses: times(9, (at) => ({ body: at })) }),
    ]);
    const began = Date.now();
    const replies = await Promise.all(times(10, () => get('/a')));
    const answered = Date.now();
    const refused = replies.filter(({ status }) => status !== 200);
    expect(refused).toHaveLength(7);
    expectRefusal(refused[0], 429, 'RATE_LIMITED');
    const [waitMs, seconds] = ['retry-after-ms', 'retry-after'].map((name) =>
      Number(refused[0].headers.get(name)),
    );
    expect([seconds, refused[0].headers.get('x-above')]).toEqual([Math.ceil(waitMs / 1000), '1']);
    expect(answered + waitMs).toBeGreaterThanOrEqual(began + 3000);

    await eventually(() => Date.now() > answered + waitMs);
    expect((await get('/a')).text).toBe('3');
  });

  test('one seed gives the same statuses and values on any gateway, and another gives others', async () => {
    const { inTurn, get, sessions } = await collectionWith([
      mock('/a', { status: 503 }, { probability: 0.4, priority: 200 }),
      mock('/a', { body: '{{$randomUUID}} {{$randomInt(1,1000000)}}' }),
    ]);
    const run = async (name, seed) => {
      succeeded(await owner.post(sessions, { name, seed }));
      // Puts this run on the other gateway from the start.
      await get('/other', name);
      return (
        await inTurn(
          times(20, () => '/a'),
          name,
        )
      ).map(({ status, text }) => `${status} ${text}`);
    };
    const [first, second, other] = [await run('first', 7), await run('second', 7), await run('other', 8)];
    expect(second).toEqual(first);
    expect(other).not.toEqual(first);
    expect(new Set(first.map((line) => line.slice(0, 3)))).toEqual(new Set(['200', '503']));
    succeeded(await owner.post(`${sessions}/first/reset`));
    expect(
      (
        await inTurn(
          times(20, () => '/a'),
          'first',
        )
      ).map(({ status, text }) => `${status} ${text}`),
    ).toEqual(first);
  });

  test('one seed gives the same delays', async () => {
    const { subdomain, sessions } = await collectionWith([
      rule('delay', { delay: 0, variance: 600_000 }, { path: '/a' }, { times: 100 }),
      mock('/a'),
      mock('/after', { responses: [{}, {}] }),
    ]);
    /** About half of the draws are zero, and nearly all the others are minutes. */
    async function quickCalls(name: string, seed: number, gateway: string) {
      succeeded(await owner.post(sessions, { name, seed }));
      const outcomes = [];
      for (let call = 0; call < 5; call++) {
        const [wire, prefix] = [await connect(Number(new URL(gateway).port)), `/c/${subdomain}--${name}`];
        wire.write(`GET ${prefix}/a HTTP/1.1\r\nHost: a\r\n\r\n`);
        await eventually(async () => {
          const { counts } = succeeded(await owner.get(`${sessions}/${name}/state`));
          return counts.find(({ times }) => times === 100).count === call + 1;
        });
        // A session's calls settle in turn, so an answer with no delay leaves before this one does.
        await send('GET', `${gateway}${prefix}/after`);
        await nextTurn();
        outcomes.push(wire.text !== '');
        wire.socket.destroy();
      }
      return outcomes;
    }
    const runs = await Promise.all(
      [1, 2, 3, 4, 5].map((seed) =>
        Promise.all(gateways.map((url, at) => quickCalls(`run-${seed}-${at}`, seed, url))),
      ),
    );
    for (const [here, there] of runs) expect(there).toEqual(here);
    expect(new Set(runs.map(([here]) => here.join())).size).toBeGreaterThan(1);
  });

  test('with the store down, a stateful rule answers 503, and a stateless one as ever', async () => {
    const { get, texts } = await collectionWith([
      mock('/counted', { responses: [{ body: 1 }, { body: 2 }, { body: 3 }] }),
      mock('/plain', { body: 'plain' }, { probability: 0.999999999 }),
    ]);
    expect(await texts(['/counted', '/counted'])).toEqual(['1', '2']);
    const store = redis ? redis.pid : stack.pids.postgres;
    // Frozen first, so that it cannot start a process after the listing.
    process.kill(store, 'SIGSTOP');
    const stopped = [store, ...descendantsOf(store).map(({ pid }) => pid)];
    for (const pid of stopped) signalIfRunning(pid, 'SIGSTOP');
    try {
      expectRefusal(await get('/counted'), 503, 'OVERLOADED');
      expect(await texts(['/plain', '/plain'])).toEqual(['plain', 'plain']);
    } finally {
      for (const pid of stopped) signalIfRunning(pid, 'SIGCONT');
    }
    await eventually(async () => expect((await get('/counted')).text).toBe('3'));
  });
});
