import { mock } from '../gateway/set-up';
import { apiClient, signUp, succeeded } from '../support/api';
import { query, withClient } from '../support/database';
import { eventually } from '../support/wait';
import { says, useSessions } from './set-up';

const { stack, owner, setUp } = useSessions();

describe('with a second gateway and a second API', () => {
  let gateways, secondApi;
  beforeAll(async () => {
    const [gateway, api] = await Promise.all([stack.startRole('gateway'), stack.startRole('api')]);
    gateways = [stack.gatewayUrl, gateway.url];
    secondApi = apiClient({ apiUrl: api.url }, owner().token);
  });

  test("50 sessions side by side never see each other's rules, state or traffic, and leave nothing", async () => {
    const { open, traces } = await setUp([
      mock('/shared', { responses: [{ body: 'one' }, { body: 'two' }] }),
    ]);
    const before = await traces();
    const runTest = async (_, at) => {
      const [here, there] = at % 2 ? gateways : gateways.toReversed();
      const run = await open({
        rules: [says(`first of ${at}`)],
        ...(at % 3 === 0 && { name: `test-${at}` }),
      });
      expect([await run.answer('/a', here), await run.answer('/shared', here)]).toEqual([
        `first of ${at}`,
        'one',
      ]);
      succeeded(
        await secondApi.post(`${run.path}/rules`, {
          rules: [says(`second of ${at}`), says('mine', `/only/${at}`)],
        }),
      );
      const paths = ['/a', '/shared', `/only/${at}`, `/only/${(at + 1) % 50}`];
      expect(await Promise.all(paths.map((path) => run.answer(path, there)))).toEqual([
        `second of ${at}`,
        'two',
        'mine',
        'default',
      ]);
      expect(await run.answer('/a', here)).toBe(`second of ${at}`);
      expect(await run.verify({}, { count: 7 })).toMatchObject({ ok: true, complete: true });
      succeeded(await secondApi.delete(run.path));
    };
    await Promise.all(Array.from({ length: 50 }, runTest));
    expect(await traces()).toEqual(before);
  });

  test('a rule that is added while the first call is loading the session is live when it returns', async () => {
    const { open } = await setUp();
    for (let round = 0; round < 20; round++) {
      const run = await open();
      await Promise.all([run.add(says('added')), ...gateways.map((url) => run.call('/a', url))]);
      expect(await Promise.all(gateways.map((url) => run.answer('/a', url)))).toEqual(['added', 'added']);
    }
  });

  test('a change, a deletion, a reset and a close are each live on both', async () => {
    const { collection, open } = await setUp();
    const run = await open();
    const [rule] = await run.add(
      mock('/a', { responses: [{ body: 'one' }, { body: 'two' }, { body: 'three' }] }),
    );
    const steps = [
      [() => undefined, ['one', 'two']],
      [() => secondApi.post(`${run.path}/reset`), ['one', 'two']],
      [() => collection.updateRule(rule.id, { config: { body: 'changed' } }), ['changed', 'changed']],
      [() => collection.deleteRule(rule.id), ['default', 'default']],
      [() => run.add(says('again')), ['again', 'again']],
      [() => run.close(), ['default', 'default']],
    ];
    for (const [change, expected] of steps) {
      await change();
      expect([await run.answer('/a', gateways[0]), await run.answer('/a', gateways[1])]).toEqual(expected);
    }
  });

  test.each([
    ['a deleted token', 401, (account, token) => account.delete(`${account.orgPath}/tokens/${token.id}`)],
    ['a login that has ended', 401, (account) => account.post('/logout')],
    ['a deleted collection', 404, (account, _token, { path }) => account.delete(path)],
  ])('%s stops working at once, on a process that has just served it', async (kind, status, end) => {
    const account = await signUp(stack);
    const collection = await account.createCollection();
    const token = succeeded(await account.post(`${account.orgPath}/tokens`, { name: 'CI' }));
    const headers = { authorization: `Bearer ${kind === 'a deleted token' ? token.token : account.token}` };
    const sessions = `${collection.path}/sessions`;
    const calls = [
      ['POST', sessions, { ephemeral: true }],
      ['POST', `${sessions}/mine/rules`, { rules: [says('late')] }],
      ['POST', `${sessions}/mine/verify`, { match: {} }],
      ['POST', `${sessions}/default/verify`, { match: {} }],
      ['DELETE', `${sessions}/mine`, undefined],
    ];
    succeeded(await secondApi.request('POST', sessions, { ephemeral: true, name: 'mine' }, headers));
    succeeded(await end(account, token, collection));
    const replies = await Promise.all(calls.map((call) => secondApi.request(...call, headers)));
    expect(replies.map((reply) => reply.status)).toEqual(calls.map(() => status));
  });
});

test('the addresses follow a new key at once', async () => {
  const { collection, open } = await setUp([], { settings: { requireKey: true } });
  await open();
  const { proxyUrl } = succeeded(await owner().post(`${collection.path}/rotate-key`));
  const run = await open({ seed: 7 });
  const key = new URL(proxyUrl).password;
  expect(run).toMatchObject({
    ephemeral: true,
    ttlMs: 86_400_000,
    seed: 7,
    url: `${collection.url}--${run.name}`,
    proxyUrl: `http://${collection.subdomain}--${run.name}:${key}@127.0.0.1:${stack.gatewayPort}`,
    headers: { 'x-understudy-key': key },
  });
  expect(await run.answer('/a')).toBe('default');
});

test("a test does not wait for the collection's lock", async () => {
  const { collection, open } = await setUp();
  await withClient(stack.databaseUrl, async (client) => {
    await client.query('BEGIN');
    await client.query('SELECT FROM collection WHERE id = $1 FOR NO KEY UPDATE', [collection.id]);
    const run = await open({ name: 'chosen', rules: [says('one')] });
    const [rule] = await run.add(says('two'));
    await collection.updateRule(rule.id, { config: { body: 'three' } });
    succeeded(await owner().post(`${run.path}/reset`));
    expect([await run.answer('/a'), (await run.verify({}, { count: 1 })).ok]).toEqual(['three', true]);
    await run.close();
  });
});

test('an activated session becomes an ordinary one, with its rules, state and traffic', async () => {
  const { collection, read, open, traces } = await setUp();
  const run = await open({ ttlMs: 60_000 });
  const [rule] = await run.add(mock('/a', { responses: [{ body: 'one' }, { body: 'two' }] }));
  await run.call('/a');
  expect(succeeded(await owner().post(`${run.path}/activate`))).toMatchObject({
    ephemeral: false,
    ttlMs: null,
    isActive: true,
  });
  expect((await collection.call('GET', '/a')).text).toBe('two');
  expect((await run.verify({}, { count: 2 })).ok).toBe(true);
  expect(await read(`/rules/${rule.id}`)).not.toHaveProperty('scratch');
  expect((await read(`/rules/${rule.id}/versions`)).items).toHaveLength(1);
  await run.close();
  const { audit, bin } = await traces();
  expect([audit.slice(0, 3), bin]).toMatchObject([
    ['session.deleted', 'rule.deleted', 'session.activated'],
    [{ id: rule.id }],
  ]);
});

test('a renamed session keeps its rules, and takes along those of the collection that name it', async () => {
  const { collection, open, traces } = await setUp();
  const run = await open({ rules: [says('own')] });
  const shared = await collection.addRule(says('named', '/b'));
  await collection.updateRule(shared.id, { match: { path: '/b', session: run.name } });
  succeeded(await owner().patch(run.path, { name: 'renamed' }));
  const answer = async (path) =>
    (await collection.call('GET', path, undefined, { 'x-understudy-session': 'renamed' })).text;
  expect([await answer('/a'), await answer('/b')]).toEqual(['own', 'named']);
  succeeded(await owner().delete(`${collection.path}/sessions/renamed`));
  expect(await traces()).toMatchObject({ rules: 1, bin: [{ id: shared.id }], sessions: ['default'] });
});

test('a name can be used again, whatever had it before, and nothing carries over', async () => {
  const { open } = await setUp([mock('/a', { responses: [{ body: 'one' }, { body: 'two' }] })]);
  for (const ephemeral of [false, true, true, false, true]) {
    const run = await open({ ephemeral, name: 'again' });
    await expect(open({ name: 'again' })).rejects.toThrow(/409/);
    expect([await run.answer('/a'), (await run.verify({})).count]).toEqual(['one', 1]);
    await run.close();
  }
});

test('a call that is under way when its session closes does not bring it back', async () => {
  const { open, traces } = await setUp();
  const run = await open({ rules: [mock('/slow', { latency: { minMs: 300, maxMs: 300 } })] });
  const slow = run.call('/slow');
  await run.verify({}, { timeoutMs: 20_000 });
  await run.close();
  expect((await slow).status).toBe(200);
  expect(await traces()).toMatchObject({ sessions: ['default'], traffic: [] });
});

test('an idle session goes by itself, with its rules', async () => {
  const { collection, open, traces } = await setUp();
  const before = await traces();
  const [brief, lasting] = [await open({ ttlMs: 60_000, rules: [says('brief')] }), await open()];
  expect(await brief.answer('/a')).toBe('brief');
  await brief.verify({});
  await query(
    stack.databaseUrl,
    `UPDATE session SET "lastUsedAt" = now() - interval '2 minutes' WHERE "collectionId" = $1`,
    [collection.id],
  );
  await eventually(async () => (await owner().get(brief.path)).status === 404);
  expect(await traces()).toEqual({ ...before, sessions: ['default', lasting.name] });
  await eventually(async () => (await brief.answer('/a')) === 'default');
});

test('a session is not idle while a call is under way, or a verification waits', async () => {
  const { collection, open } = await setUp();
  const [calling, waiting, idle] = [
    await open({ ttlMs: 60_000 }),
    await open({ ttlMs: 60_000 }),
    await open({ ttlMs: 60_000 }),
  ];
  const age = ({ id }, seconds) =>
    query(
      stack.databaseUrl,
      `UPDATE session SET "lastUsedAt" = now() - $2 * interval '1 second' WHERE id = $1`,
      [id, seconds],
    );
  await calling.add(mock('/slow', { delay: 100_000 }));
  const leaving = new AbortController();
  fetch(`${calling.url}/slow`, { signal: leaving.signal }).catch(() => undefined);
  await calling.verify({}, { timeoutMs: 20_000 });
  await age(calling, 120);
  await age(idle, 120);
  await eventually(async () => (await owner().get(idle.path)).status === 404);
  expect((await owner().get(calling.path)).status).toBe(200);
  leaving.abort();

  await age(waiting, 30);
  const { lastUsedAt } = await waiting.read();
  const verdict = waiting.verify({}, { timeoutMs: 60_000 });
  await eventually(async () => (await waiting.read()).lastUsedAt > lastUsedAt);
  await collection.call('GET', '/a', undefined, { 'x-understudy-session': waiting.name });
  expect((await verdict).ok).toBe(true);
});

test('an unknown session is 404, and mistakes are named', async () => {
  const { collection, open, read } = await setUp();
  const sessions = `${collection.path}/sessions`;
  // First, while the default session has no row yet.
  await expect(open({ name: 'Default' })).rejects.toThrow(/409/);
  const { path } = await open({ name: 'known' });
  const cases = [
    [`${sessions}/typo/verify`, { match: {}, count: 0 }, 404, /no session "typo"/],
    [`${sessions}/typo/rules`, { rules: [says('a')] }, 404, /no session "typo"/],
    [`${path}/verify`, { match: {}, session: 'other' }, 400, /^session: /],
    [`${path}/rules`, [says('a'), mock('/a', { staus: 1 })], 400, /^rules\.1\.config.*staus/],
    [`${path}/rules`, { match: { session: 'other' }, action: 'mock' }, 400, /^rules\.0\.match\.session: /],
    [sessions, {}, 400, /^name: /],
    [sessions, { name: 'a', ttlMs: 5 }, 400, /^ttlMs: /],
    [sessions, { ephemeral: true, ttlMs: 0 }, 400, /^ttlMs: /],
    [sessions, { ephemeral: true, rules: [says('{{$nothing}}')] }, 400, /^rules\.0\.config\.body: /],
  ];
  for (const [url, body, status, message] of cases) {
    expect(await owner().post(url, body)).toMatchObject({
      status,
      body: { error: { message: expect.stringMatching(message) } },
    });
  }
  expect([(await read('/sessions')).items.length, (await read('/rules')).items.length]).toEqual([2, 1]);
});

test('sessions and scratch rules have their limits', async () => {
  const { collection } = await setUp();
  const env = { UNDERSTUDY_MAX_SESSIONS: '4', UNDERSTUDY_MAX_RULES: '2' };
  const api = apiClient({ apiUrl: (await stack.startRole('api', { env })).url }, owner().token);
  const create = () => api.post(`${collection.path}/sessions`, { ephemeral: true });
  const made = (await Promise.all([1, 2, 3, 4, 5, 6].map(create))).filter(({ status }) => status === 201);
  expect(made).toHaveLength(3);
  const added = await Promise.all(
    made.map(({ body }) => api.post(`${collection.path}/sessions/${body.name}/rules`, says('a'))),
  );
  expect(added.map(({ status }) => status).sort()).toEqual([201, 201, 409]);
});
