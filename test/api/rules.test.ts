import { apiClient, signUp } from '../support/api';
import { sized } from '../support/size';
import { useStack } from '../support/use-stack';
import { allPages, expectInvalid, expectRefusal, mockOf, race } from './fixtures';

const stack = useStack();
let owner, collection, rules;
beforeAll(async () => (owner = await signUp(stack)));
beforeEach(async () => {
  collection = await owner.createCollection();
  rules = `${collection.path}/rules`;
});

const names = async () => (await collection.rules()).map(({ name }) => name).join(' ');
const revision = async () => (await owner.get(collection.path)).body.revision;
const versions = async (id) => (await allPages(owner, `${rules}/${id}/versions?limit=2`)).flat();

describe('saving', () => {
  test('fills in the defaults', async () => {
    const { status, body } = await owner.post(rules, { match: {}, action: 'block', config: null });
    expect([status, body]).toEqual([
      201,
      {
        id: expect.stringMatching(/^rule_/),
        key: expect.any(String),
        name: '',
        enabled: true,
        priority: 100,
        match: {},
        action: 'block',
        config: {},
        version: 1,
        isDefault: false,
        createdAt: expect.any(Number),
        updatedAt: body.createdAt,
      },
    ]);
    expect((await owner.get(`${rules}/${body.id}`)).body).toEqual(body);
  });

  test("keeps a body's digits, key order and odd characters through edits, parking and history", async () => {
    const body = '{"z":9007199254740993,"2":0.00,"1":"\\u0000\\ud800\\\\","__proto__":1}';
    const { id } = await collection.addRule(
      `{"match":{},"action":"mock","priority":1.0,"config":{"body":${body}}}`,
    );
    await collection.updateRule(id, { name: 'Renamed' });
    await collection.updateRule(id, { action: 'proxy' });
    await collection.updateRule(id, { action: 'mock' });
    for (const path of [rules, `${rules}/${id}`, `${rules}/${id}/versions?limit=1`]) {
      expect((await owner.get(path)).text).toContain(`"body":${body}`);
    }
  });

  test.each([
    [{ action: 'mok' }, 'action'],
    [{ name: 'a\0' }, 'name'],
    [{ match: { path: '^(' } }, 'match.path'],
    [{ config: { body: '{{$nothing}}' } }, 'config.body'],
    [{ config: { stauts: 200 } }, 'config.stauts'],
  ])('refuses %j alone, in a bulk and in a patch', async (fields, path) => {
    const { id } = await collection.addRule(mockOf('/a', 'good'));
    const bad = mockOf('/b', 'bad', fields);
    expectInvalid(await owner.post(rules, bad), path);
    expectInvalid(
      await owner.post(`${rules}/bulk`, { rules: [mockOf('/c', 'good'), bad] }),
      `rules.1.${path}`,
    );
    expectInvalid(await owner.patch(`${rules}/${id}`, fields), path);
    expect([(await collection.rules()).length, await revision()]).toEqual([2, 2]);
  });

  test('a patch replaces the fields given, and null clears one', async () => {
    const { id } = await collection.addRule(
      mockOf('/a', 'one', { name: 'A', priority: 7, minResponseTime: { ms: 5 } }),
    );
    const rule = await collection.updateRule(id, {
      config: { status: 404 },
      minResponseTime: null,
      name: null,
    });
    expect(rule).toMatchObject({ name: '', priority: 7, match: { path: '/a' }, version: 2 });
    expect([rule.config, rule.minResponseTime]).toEqual([{ status: 404 }, undefined]);
  });

  test('what changes nothing makes no version and no revision', async () => {
    const definition = mockOf('/a', { n: 1 });
    const rule = await collection.addRule(definition);
    expect(await collection.updateRule(rule.id, definition)).toEqual(rule);
    expect(await collection.updateRule(rule.id, { action: 'mock' })).toEqual(rule);
    expect((await owner.post(`${rules}/${rule.id}/rollback`, { version: 1 })).body).toEqual(rule);
    expect((await owner.post(`${rules}/${rule.id}/restore`)).body).toEqual(rule);
    expect((await owner.post(`${rules}/reorder`, { orderedIds: [rule.id] })).status).toBe(200);
    expect(await collection.addRules([])).toEqual({ items: [] });
    expect([await revision(), (await versions(rule.id)).length]).toEqual([2, 1]);
  });

  test('of writes that expect one version, one wins; of those that expect none, all do', async () => {
    const { id } = await collection.addRule(mockOf('/a', 'one'));
    const patch = (fields) => owner.patch(`${rules}/${id}`, fields);
    expect(await race(4, (n) => patch({ priority: n, expectedVersion: 1 }))).toEqual([200, 409, 409, 409]);
    expect(await race(30, (n) => patch({ name: `edit ${n}` }))).toEqual(Array(30).fill(200));
    expect((await versions(id)).map(({ version }) => version)).toEqual(
      Array.from({ length: 32 }, (_, n) => 32 - n),
    );
  });

  test('the rule limit holds for writes at once, for bulks and for restoring', async () => {
    const api = await stack.startRole('api', { env: { UNDERSTUDY_MAX_RULES: '3' } });
    const limited = apiClient({ apiUrl: api.url }, owner.token);
    const deleted = await collection.addRule(mockOf('/a', 'one'));
    await collection.deleteRule(deleted.id);
    const four = Array(4).fill(mockOf('/a', 'one'));
    expectRefusal(
      await limited.post(`${rules}/bulk`, { rules: four }),
      409,
      'CONFLICT',
      /3 rules.*UNDERSTUDY_MAX_RULES/,
    );
    expect(await race(5, () => limited.post(rules, four[0]))).toEqual([201, 201, 201, 409, 409]);
    expectRefusal(await limited.post(`${rules}/${deleted.id}/restore`), 409, 'CONFLICT');
    await api.stop();
  });
});

describe('history', () => {
  test('a rollback appends a version, and parks the config that it replaces', async () => {
    const { id } = await collection.addRule({ match: {}, action: 'proxy' });
    await collection.updateRule(id, { action: 'mock', config: { body: 'fixture' } });
    expect((await owner.post(`${rules}/${id}/rollback`, { version: 1 })).body).toMatchObject({
      version: 3,
      action: 'proxy',
    });
    expect(await versions(id)).toMatchObject([
      { version: 3, author: { email: owner.email }, rule: { action: 'proxy' } },
      { version: 2, rule: { action: 'mock', config: { body: 'fixture' } } },
      { version: 1, rule: { action: 'proxy' } },
    ]);
    expect((await collection.updateRule(id, { action: 'mock' })).config).toEqual({ body: 'fixture' });
    expectRefusal(
      await owner.post(`${rules}/${id}/rollback`, { version: 9 }),
      404,
      'NOT_FOUND',
      /latest is 4/,
    );
    expectInvalid(await owner.post(`${rules}/${id}/rollback`, { version: 2 ** 40 }), 'version');
  });

  test('a deleted rule is listed apart until it is restored', async () => {
    const { id } = await collection.addRule(mockOf('/a', 'one', { name: 'A' }));
    await collection.deleteRule(id);
    expectRefusal(await owner.get(`${rules}/${id}`), 404, 'NOT_FOUND');
    expectRefusal(await owner.patch(`${rules}/${id}`, { name: 'B' }), 404, 'NOT_FOUND');
    expect(await names()).toBe('Default');
    expect((await owner.get(`${rules}?deleted=true`)).body.items).toMatchObject([
      { id, deletedAt: expect.any(Number) },
    ]);
    await owner.post(`${rules}/${id}/restore`);
    expect(await names()).toBe('A Default');
  });
});

test('the default rule can become a mock, but cannot be deleted or narrowed', async () => {
  const { id } = await collection.defaultRule();
  expectRefusal(await owner.delete(`${rules}/${id}`), 409, 'CONFLICT');
  expectRefusal(await owner.patch(`${rules}/${id}`, { match: { method: 'GET' } }), 409, 'CONFLICT');
  for (const narrowing of [{ probability: 0.5 }, { times: 1 }, { scenario: { name: 'a', state: 'b' } }]) {
    expectRefusal(await owner.patch(`${rules}/${id}`, narrowing), 409, 'CONFLICT');
  }
  expect(await collection.updateRule(id, { action: 'mock', match: {} })).toMatchObject({
    action: 'mock',
    isDefault: true,
  });
});

describe('order', () => {
  const addThree = async () => {
    const { items } = await collection.addRules([
      mockOf('/users/*', '', { name: 'wide' }),
      mockOf('/users/me', '', { name: 'exact' }),
      mockOf('/', '', { name: 'low', priority: -5 }),
    ]);
    return items.map(({ id }) => id);
  };

  test('is by priority, then by specificity, with the default rule last', async () => {
    await addThree();
    expect(await names()).toBe('exact wide low Default');
  });

  test('a cursor outlives the rule that it came from', async () => {
    await addThree();
    const { items, nextCursor } = (await owner.get(`${rules}?limit=1`)).body;
    await collection.deleteRule(items[0].id);
    expect((await owner.get(`${rules}?limit=1&cursor=${nextCursor}`)).body.items).toMatchObject([
      { name: 'wide' },
    ]);
  });

  test('is changed by reorder, which versions the rules that it moves', async () => {
    const [wide, exact, low] = await addThree();
    const { body } = await owner.post(`${rules}/reorder`, { orderedIds: [low, wide, exact] });
    expect(await names()).toBe('low wide exact Default');
    expect(await collection.rules()).toMatchObject(body.items);
    for (const { id, version, priority } of body.items) {
      expect((await versions(id))[0]).toMatchObject({ version, rule: { priority } });
    }
    const orderedIds = [low, low, 'rule_unknown'];
    expectInvalid(await owner.post(`${rules}/reorder`, { orderedIds }), 'orderedIds.1', 'orderedIds.2');
  });

  test('thousands of rules are added, reversed and paged through', async () => {
    const { items } = await collection.addRules(
      Array.from({ length: sized({ small: 2100, full: 10_000 }) }, (_, n) => mockOf(`/item/${n}`, { n })),
    );
    const orderedIds = items.map(({ id }) => id).reverse();
    expect((await owner.post(`${rules}/reorder`, { orderedIds })).status).toBe(200);
    const listed = (await allPages(owner, `${rules}?limit=1000`)).flat();
    expect(listed.slice(0, -1).map(({ id }) => id)).toEqual(orderedIds);
    expect(await revision()).toBe(3);
  });

  test('a page of large rules ends early', async () => {
    await collection.addRules(Array(4).fill(mockOf('/large', 'a'.repeat(9_000_000))));
    expect((await allPages(owner, `${rules}?limit=100`)).map((page) => page.length)).toEqual([3, 2]);
  });
});

test('explain names the rule that wins and why another misses, and changes nothing', async () => {
  const { items } = await collection.addRules([
    {
      name: 'Gold',
      priority: 200,
      match: { path: '/charges', headers: { 'x-tier': 'gold' } },
      action: 'block',
    },
    { match: { method: 'POST', path: '/charges', json: { amount: 5 } }, action: 'mock' },
  ]);
  const explain = (fields) =>
    owner.post(`${collection.path}/explain`, { method: 'post', path: '/charges?a=1', ...fields });
  expect((await explain({ headers: { 'X-Tier': 'free' }, body: { amount: 5 } })).body).toEqual({
    rule: items[1],
    modifiers: [],
    nearMisses: [
      { rule: { id: items[0].id, name: 'Gold' }, field: 'headers.x-tier', expected: 'gold', actual: 'free' },
    ],
  });
  expect((await explain()).body.rule.isDefault).toBe(true);
  expect(await revision()).toBe(2);

  await collection.updateRule((await collection.defaultRule()).id, { enabled: false });
  expect((await explain()).body.rule).toBeNull();
  expectInvalid(await explain({ path: 'charges' }), 'path');
});

test("explain reads Understudy's own headers as the gateway does", async () => {
  const { items } = await collection.addRules([
    { match: { headers: { 'x-understudy-session': '*' } }, action: 'block' },
    { match: { session: 'run1' }, action: 'mock', config: { status: 202 } },
  ]);
  const explain = (headers) =>
    owner.post(`${collection.path}/explain`, { method: 'GET', path: '/', headers });
  const headers = { 'X-Understudy-Session': 'Run1' };
  expect((await collection.call('GET', '/', undefined, headers)).status).toBe(202);
  expect((await explain(headers)).body.rule).toEqual(items[1]);
  expectInvalid(await explain({ 'X-Understudy-Session': 'a b' }), 'headers.x-understudy-session');
});
