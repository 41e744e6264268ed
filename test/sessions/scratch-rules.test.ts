import { mock } from '../gateway/set-up';
import { send, succeeded } from '../support/api';
import { says, useSessions } from './set-up';

const { stack, owner, setUp } = useSessions();

test.each([true, false])(
  'modifiers come first, then the latest answer, then the collection (ephemeral: %s)',
  async (ephemeral) => {
    const { open } = await setUp([says('shared', '/a', { priority: 2 ** 31 })]);
    const modifier = { match: {}, action: 'modify-response', config: { setStatus: 201 } };
    const run = await open({
      ephemeral,
      name: 'ordered',
      rules: [modifier, says('first', '/a', { times: 1 })],
    });
    await run.add(says('second', '/*', { times: 1 }), says('third', '/*', { times: 1 }));
    await run.add(says('below the collection', '/a', { priority: 1 }));
    const replies = [await run.call('/a'), await run.call('/a'), await run.call('/a'), await run.call('/a')];
    expect(replies.map(({ status, text }) => `${status} ${text}`)).toEqual([
      '201 third',
      '201 second',
      '201 first',
      '201 shared',
    ]);
  },
);

test('rules that are added at the same moment are all kept, each with a place of its own', async () => {
  const run = await (await setUp()).open();
  const added = await Promise.all([1, 2, 3, 4, 5, 6].map((at) => run.add(says(`answer ${at}`))));
  const rules = added.flat().sort((a, b) => b.priority - a.priority);
  expect(new Set(rules.map(({ priority }) => priority)).size).toBe(6);
  expect(await run.answer('/a')).toBe(rules[0].config.body);
});

test('scratch rules are listed, read, changed, ordered, explained and deleted, and leave no trace', async () => {
  const { collection, read, open, traces } = await setUp([says('shared')]);
  const before = await traces();
  const run = await open();
  const [first] = await run.add(mock('/a', { body: '{"n":1.50}' }, { times: 9 }));
  const second = await collection.addRule({
    ...says('second'),
    match: { path: '/a', session: run.name },
    priority: 500,
  });
  expect([first, second]).toMatchObject([1, 2].map(() => ({ scratch: true, match: { session: run.name } })));
  expect((await read('/rules')).items.slice(0, 2)).toEqual([first, second]);
  expect((await read('/rules?scratch=false')).items).toHaveLength(2);
  expect(await read(`/rules/${first.id}`)).toEqual(first);
  expect((await read(`/rules/${first.id}/versions`)).items).toEqual([]);

  const explained = await owner().post(`${collection.path}/explain`, {
    method: 'GET',
    path: '/a',
    session: run.name,
  });
  expect([explained.body.rule, await run.answer('/a')]).toEqual([first, '{"n":1.50}']);
  expect((await read(`/sessions/${run.name}/state`)).counts).toMatchObject([
    { rule: { id: first.id }, count: 1 },
  ]);

  await collection.updateRule(first.id, { action: 'block', match: { path: '/*' } });
  expect(await collection.updateRule(first.id, { action: 'mock' })).toMatchObject({
    version: 3,
    config: first.config,
  });
  expect((await collection.call('GET', '/a')).text).toBe('shared');
  const refused = [
    { expectedVersion: 1, name: 'x' },
    { match: { session: 'other' } },
    { config: { status: 1 } },
  ];
  const replies = await Promise.all(
    refused.map((patch) => owner().patch(`${collection.path}/rules/${first.id}`, patch)),
  );
  expect(replies.map(({ status }) => status)).toEqual([409, 400, 400]);

  succeeded(await owner().post(`${collection.path}/rules/reorder`, { orderedIds: [second.id, first.id] }));
  expect(await run.answer('/a')).toBe('second');
  await collection.deleteRule(second.id);
  expect((await owner().post(`${collection.path}/rules/${second.id}/restore`)).status).toBe(404);
  await run.close();
  expect({ ...(await traces()), traffic: [] }).toEqual(before);
});

test('a scratch rule that turns from modifier to answer, or back, takes the place of its new kind', async () => {
  const { collection, open } = await setUp();
  const run = await open();
  const [rule] = await run.add({ match: {}, action: 'delay', config: { delay: 1 } }, says('earlier'));
  await collection.updateRule(rule.id, { action: 'mock', config: { body: 'turned' } });
  expect(await run.answer('/a')).toBe('turned');
  await run.add(says('later'));
  expect(await run.answer('/a')).toBe('later');
  await collection.updateRule(rule.id, { action: 'modify-response', config: { setStatus: 201 } });
  expect(await run.call('/a')).toMatchObject({ status: 201, text: 'later' });
});

test('one bulk may hold rules of several tests and of the collection, and is all or nothing', async () => {
  const { collection, open, traces } = await setUp();
  const [one, two] = [await open(), await open()];
  const of = ({ name }, body) => ({ ...says(body), match: { path: '/a', session: name } });
  const bulk = (...rules) => owner().post(`${collection.path}/rules/bulk`, { rules });
  for (const last of [of(two, '{{$nothing}}'), says('{{$nothing}}')]) {
    const { body } = await bulk(of(one, 'one'), says('shared', '/b'), last);
    expect([body.error.details[0].path, (await traces()).rules]).toEqual(['rules.2.config.body', 1]);
  }
  const { items } = succeeded(await bulk(of(one, 'one'), says('shared', '/b'), of(two, 'two')));
  expect(items.map(({ config, scratch }) => [config.body, scratch])).toEqual([
    ['one', true],
    ['shared', undefined],
    ['two', true],
  ]);
  expect([await one.answer('/a'), await two.answer('/a'), await two.answer('/b')]).toEqual([
    'one',
    'two',
    'shared',
  ]);
  await Promise.all([one.close(), two.close()]);
  expect(await traces()).toMatchObject({ rules: 2, bin: [] });
});

test('a script that sends the whole list back in another order leaves running tests on top', async () => {
  const { collection, read, open } = await setUp([says('b', '/b'), says('c', '/c')]);
  const run = await open({ rules: [says('own')] });
  const { token } = succeeded(
    await owner().post(`${owner().orgPath}/tokens`, { name: 'Script', collectionId: collection.id }),
  );
  const [own, b, c] = (await read('/rules')).items;
  const order = { orderedIds: [own.id, c.id, b.id] };
  const reply = await send('POST', `${stack.apiUrl}/api/rules/reorder`, order, {
    authorization: `Bearer ${token}`,
  });
  expect(
    succeeded(reply)
      .rules.slice(0, 3)
      .map(({ id }) => id),
  ).toEqual(order.orderedIds);
  await collection.addRule(says('shared'));
  expect(await run.answer('/a')).toBe('own');
});

test('only a rule that uses a secret is audited, and none may send one to callers', async () => {
  const { collection, open, traces } = await setUp();
  await collection.setVariable('plain', 'text');
  await collection.setVariable('key', 'sk_secret', true);
  const { audit, revision } = await traces();
  const signs = (name) => ({
    match: {},
    action: 'modify-request',
    config: { setHeaders: { key: `{{$var['${name}']}}` } },
  });
  const run = await open({ rules: [signs('key')] });
  const [harmless] = await run.add(signs('plain'), says("{{$var['plain']}}"));
  await run.add(signs('key'));
  await collection.updateRule(harmless.id, { config: signs('key').config });
  expect(await traces()).toMatchObject({
    revision,
    audit: ['rule.updated', 'rule.created', 'rule.created', ...audit],
  });

  expect((await owner().post(`${run.path}/rules`, says("{{$var['key']}}"))).text).toMatch(/is secret/);
  expect(
    (await owner().put(`${collection.path}/variables/plain`, { value: 'text', secret: true })).status,
  ).toBe(409);
});

test('a variable that turns secret is audited with the sessions whose rules already use it', async () => {
  const { collection, open } = await setUp();
  const signs = (name) => ({
    match: {},
    action: 'modify-request',
    config: { setHeaders: { key: `{{$var['${name}']}}` } },
  });
  const run = await open({ rules: [signs('key'), signs('key')] });
  await open({ rules: [signs('keyring')] });
  await collection.setVariable('key', 'sk_secret', true);
  const [latest] = succeeded(
    await owner().get(`${owner().orgPath}/audit?collectionId=${collection.id}`),
  ).items;
  expect([latest.action, latest.details]).toEqual([
    'variable.set',
    { secret: true, usedBySessions: [run.name] },
  ]);
});
