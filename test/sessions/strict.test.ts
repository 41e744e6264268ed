import { expectRefusal, mock } from '../gateway/set-up';
import { succeeded } from '../support/api';
import { useSessions } from './set-up';

const { owner, setUp } = useSessions();
const refusalOf = (reply) => expectRefusal(reply, 404, 'NO_MATCHING_ROUTE');

test('a strict session refuses what only the default rule would answer, and no other session does', async () => {
  const { collection, open } = await setUp([mock('/shared', { body: 'shared' })]);
  const [strict, lax] = [await open({ strict: true }), await open()];
  await strict.add({
    name: 'Small charge',
    match: { path: '/charges', json: { amount: 6 } },
    action: 'mock',
  });
  const message = refusalOf(await strict.call('/charges?key=sk_1', undefined, { amount: 5 }));
  expect(message).toBe(
    'No rule matches POST /charges, and this session is strict. The nearest rule is "Small charge", which fails on json: it expects {"amount":6}.',
  );
  const others = [
    await strict.answer('/shared'),
    await lax.answer('/other'),
    (await collection.call('GET', '/other')).text,
  ];
  expect(others).toEqual(['shared', 'default', 'default']);
  expect((await strict.read()).unmatched).toEqual({
    count: 1,
    calls: [{ method: 'POST', path: '/charges', message }],
  });
  expect((await lax.read()).unmatched.count).toBe(0);
});

test('its unmatched calls are known with capture off, are masked and bounded, and go with a reset', async () => {
  const { collection, open } = await setUp([], { settings: { capture: false } });
  await collection.setVariable('key', 'sk_secret', true);
  const run = await open({ strict: true });
  await Promise.all(Array.from({ length: 25 }, () => run.call('/keys/sk_secret')));
  const { unmatched } = await run.read();
  expect([unmatched.count, unmatched.calls.length, unmatched.calls[0].path]).toEqual([
    25,
    20,
    '/keys/*********',
  ]);
  expect(JSON.stringify(unmatched)).not.toContain('sk_secret');
  expect(succeeded(await owner().post(`${run.path}/reset`)).unmatched).toEqual({ count: 0, calls: [] });
});

test("neither a collection's expected values nor another session's rules are given away", async () => {
  const guarded = { match: { path: '/admin', headers: { 'x-pin': '4711' } }, action: 'mock' };
  const { collection, open } = await setUp([guarded]);
  const [{ id }] = await collection.rules();
  await open({ rules: [{ ...guarded, name: 'Of a stranger' }] });
  const ordinary = await open({
    ephemeral: false,
    name: 'kept',
    strict: true,
    rules: [{ ...guarded, name: 'Own' }],
  });
  const ephemeral = await open({ strict: true });
  expect([refusalOf(await ordinary.call('/admin')), refusalOf(await ephemeral.call('/admin'))]).toEqual([
    'No rule matches GET /admin, and this session is strict. The nearest rule is "Own", which fails on headers.x-pin.',
    `No rule matches GET /admin, and this session is strict. The nearest rule is ${id}, which fails on headers.x-pin.`,
  ]);
  await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
  expect(refusalOf(await collection.call('GET', '/admni'))).toBe(
    `No rule matches GET /admni, and the default rule is off. The nearest rule is ${id}, which fails on path.`,
  );
});
