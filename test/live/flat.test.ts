import { makeToken } from '../api/fixtures';
import { send, signUp, succeeded } from '../support/api';
import { useStack } from '../support/use-stack';
import { eventually } from '../support/wait';

const stack = useStack();
let owner, collection, token;
beforeAll(async () => {
  owner = await signUp(stack);
});
beforeEach(async () => {
  collection = await owner.createCollection({ targetUrl: 'https://api.example.test' });
  // So that no call leaves the machine.
  await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
  ({ token } = await makeToken(stack, owner, owner.orgPath, { collectionId: collection.id }));
});

const flat = (method, path, body?) =>
  send(method, `${stack.apiUrl}/api${path}`, body, { authorization: `Bearer ${token}` });
const add = async (fields) =>
  succeeded(await flat('POST', '/rules', { match: {}, action: 'mock', ...fields }));
const answer = async (path = '/a', headers = {}) =>
  (await collection.call('GET', path, undefined, headers)).text;
const failure = (status, error) => ({ status, body: { error } });

test('a rule is made, sent back whole with a change, toggled and deleted', async () => {
  const given = {
    name: 'Users',
    match: { url: '*/users*', method: 'GET' },
    action: 'mock',
    config: { body: 'one' },
  };
  const { status, body: rule } = await flat('POST', '/rules', given);
  const times = { createdAt: expect.any(Number), updatedAt: expect.any(Number) };
  expect([status, rule]).toEqual([
    201,
    { ...given, ...times, id: expect.any(String), enabled: true, priority: 0 },
  ]);
  expect([await answer('/users'), (await flat('GET', '/rules')).body]).toEqual(['one', { rules: [rule] }]);

  const path = `/rules/${rule.id}`;
  succeeded(
    await flat('PUT', path, {
      ...rule,
      match: { ...rule.match, host: null },
      config: { body: 'two', delay: null },
    }),
  );
  expect((await flat('PUT', path, { name: 'Renamed' })).body).toMatchObject({
    name: 'Renamed',
    config: { body: 'two' },
  });
  expect(await answer('/users')).toBe('two');

  expect((await flat('PATCH', `${path}/toggle`)).body.enabled).toBe(false);
  expect((await flat('GET', '/rules/enabled')).body).toEqual({ rules: [] });
  expect((await flat('DELETE', path)).body).toEqual({ success: true });
  expect(await flat('GET', path)).toMatchObject(failure(404, 'Rule not found'));
});

test('a lower priority runs first, and reordering numbers the rules from 0', async () => {
  const [a, b, c] = [
    await add({ priority: 5, config: { body: 'a' } }),
    await add({ priority: 1, config: { body: 'b' } }),
    await add({ priority: 9, config: { body: 'c' } }),
  ];
  expect(await answer()).toBe('b');
  expect((await collection.rules()).map(({ priority }) => priority)).toEqual([-1, -5, -9, 0]);

  const { body, text } = await flat('POST', '/rules/reorder', { orderedIds: [c.id, a.id] });
  expect(body.rules).toMatchObject([c, a, b].map(({ id }, priority) => ({ id, priority })));
  expect([await answer(), text.includes('-0,')]).toEqual(['c', false]);
  for (const given of [undefined, {}, { orderedIds: a.id }]) {
    expect(await flat('POST', '/rules/reorder', given)).toMatchObject(
      failure(400, 'orderedIds must be an array'),
    );
  }
});

test('the other spellings are understood', async () => {
  const matchPattern = { url: '/\\/USERS\\/\\d+$/i', host: '/^api\\./', headers: { 'x-team': '/^a.c$/s' } };
  const rule = await add({ match: undefined, matchPattern, config: { body: 'user' } });
  expect(rule.match).toEqual(matchPattern);
  expect(await answer('/users/7', { 'x-team': 'abc' })).toBe('user');
  expect(await answer('/users/me', { 'x-team': 'abc' })).toContain('NO_MATCHING_ROUTE');

  expect((await add({ action: 'modifyResponse', config: { setStatus: 202 } })).action).toBe(
    'modify-response',
  );
  succeeded(await owner.put(`${collection.path}/files/a.txt`, 'from the file'));
  await add({ match: { path: '/file' }, config: { body: 'inline', bodyFile: 'a.txt' } });
  expect(await collection.call('GET', '/file')).toMatchObject({ status: 202, text: 'from the file' });
  expect(await add({ match: { path: '/ads' }, action: 'block', config: null })).toMatchObject({
    config: null,
  });
});

test('every failure is {error: text}, and the default rule is out of reach', async () => {
  const { id } = await collection.defaultRule();
  for (const [method, path, body] of [
    ['GET', ''],
    ['PUT', '', {}],
    ['PATCH', '/toggle'],
    ['DELETE', ''],
  ]) {
    expect(await flat(method, `/rules/${id}${path}`, body)).toMatchObject(failure(404, 'Rule not found'));
    expect(await flat(method, `/breakpoints/${id}${path}`, body)).toMatchObject(
      failure(404, 'Breakpoint not found'),
    );
  }
  for (const [body, text] of [
    [{ match: {}, action: 'explode' }, /^action: /],
    [{ match: {}, action: 'block', prority: 1 }, /prority/],
    [{ match: { url: '/(?=a)/' }, action: 'block' }, /RE2/],
    ['{', /JSON/],
  ]) {
    expect(await flat('POST', '/rules', body)).toMatchObject(failure(400, expect.stringMatching(text)));
  }
  expect(await send('GET', `${stack.apiUrl}/api/rules`)).toMatchObject(
    failure(401, expect.stringContaining('Bearer')),
  );
});

test('a breakpoint pauses a call, whose hit is resolved by its id', async () => {
  const conditions = [{ field: 'method', operator: 'equals', value: 'GET', headerName: null }];
  const given = {
    name: 'Pause',
    type: 'request',
    matchPattern: { url: '/paused/' },
    conditions,
    conditionLogic: null,
  };
  const { status, body: breakpoint } = await flat('POST', '/breakpoints', given);
  expect([status, (await flat('GET', '/breakpoints/enabled')).body]).toEqual([
    201,
    { breakpoints: [breakpoint] },
  ]);

  const paused = answer('/paused');
  const id = await eventually(
    async () => (await owner.get(`${collection.path}/breakpoint-hits`)).body.items[0].id,
  );
  const resolution = { action: 'mock', modifications: { mock: { body: 'resolved' } } };
  expect((await flat('POST', `/breakpoints/${id}/resolve`, resolution)).body).toEqual({ success: true });
  expect(await paused).toBe('resolved');

  const path = `/breakpoints/${breakpoint.id}`;
  expect((await flat('PUT', path, { ...breakpoint, type: 'both' })).body).toMatchObject({
    type: 'both',
    name: 'Pause',
  });
  expect((await flat('PATCH', `${path}/toggle`)).body.enabled).toBe(false);
  expect((await flat('GET', '/breakpoints/enabled')).body).toEqual({ breakpoints: [] });
  expect((await flat('DELETE', path)).body).toEqual({ success: true });
  expect((await flat('GET', '/breakpoints')).body).toEqual({ breakpoints: [] });
});
