import fc from 'fast-check';
import { compareOrderKeys, explain, orderKey, reorder } from '../src';
import { SEEDED, tableOf, winner } from './fixtures';

describe('evaluation order', () => {
  test('priority comes before everything else', () => {
    const rules = [
      { name: 'exact', priority: -5, match: { path: '/a' } },
      { name: 'anything', priority: -4 },
    ];
    expect(winner(rules, { path: '/a' })).toBe('anything');
  });

  test('on a tie the more specific path wins, whichever is older', () => {
    const paths = [
      '/u/7:block',
      '/u/{id}:block',
      '/u/:id',
      '^/u/\\d',
      '/u/*',
      '/:kind/7:block',
      '/*',
      undefined,
    ];
    for (const listed of [paths, paths.toReversed()]) {
      const { rules } = tableOf(listed.map((path) => ({ name: String(path), match: { path } })));
      expect(rules.map(({ id }) => id)).toEqual(paths.map(String));
    }
  });

  test('then the older rule wins', () => {
    expect(winner([{ match: { path: '/:a' } }, { match: { path: '/{b}' } }], { path: '/x' })).toBe('0');
  });

  test('the default rule comes last whatever the numbers, and a disabled rule is passed over', () => {
    const rules = [
      { name: 'default', isDefault: true, priority: 1000 },
      { name: 'off', enabled: false },
      { name: 'low', priority: Number.MIN_SAFE_INTEGER },
    ];
    expect(winner(rules, {})).toBe('low');
  });
});

describe('reorder', () => {
  const seated = (rules) =>
    rules.map((rule, position) => ({
      ...{ id: String(position), position, isDefault: false, action: 'mock', priority: 100, match: {} },
      ...rule,
    }));
  const orderOf = (rules, changes = new Map()) =>
    rules
      .map((rule) => ({ ...rule, priority: changes.get(rule.id) ?? rule.priority }))
      .sort((a, b) => compareOrderKeys(orderKey(a), orderKey(b)))
      .map(({ id }) => id);

  test('the named rules end up in the order given, and the rest keep their places', () => {
    const rule = fc.record({
      priority: fc.constantFrom(0, 1, 2, 100, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER),
      match: fc.constantFrom({}, { path: '/a' }, { path: '/*' }),
    });
    const cases = fc
      .array(rule, { maxLength: 12 })
      .map(seated)
      .chain((rules) => fc.tuple(fc.constant(rules), fc.shuffledSubarray(rules.map(({ id }) => id))));
    fc.assert(
      fc.property(cases, ([rules, ids]) => {
        const changes = reorder(rules, ids);
        const queue = [...ids];
        expect(orderOf(rules, changes)).toEqual(
          orderOf(rules).map((id) => (ids.includes(id) ? queue.shift() : id)),
        );
        expect([...changes.values()].every(Number.isSafeInteger)).toBe(true);
      }),
      SEEDED,
    );
  });

  test('dragging one rule to either end changes that rule alone', () => {
    const rules = seated(Array(50).fill({}));
    const ids = orderOf(rules);
    expect([...reorder(rules, ['49', ...ids.slice(0, -1)])]).toEqual([['49', 101]]);
    expect([...reorder(rules, [...ids.slice(1), '0'])]).toEqual([['0', 99]]);
    expect(reorder(rules, ids).size).toBe(0);
  });
});

test('explain names the winner, and the closest misses first with the field that failed', () => {
  const table = tableOf([
    { name: 'far', match: { method: 'PUT', path: '/other' } },
    { name: 'typo', match: { path: '/v1/charge' } },
    { name: 'off', enabled: false, match: { path: '/v1/charges' } },
    { name: 'header', match: { path: '/v1/charges', headers: { 'X-Key': '*' } } },
    { name: 'wins', priority: 1, match: { json: { amount: 5 } } },
  ]);
  const request = { method: 'post', path: '/v1/charges?x=1', body: { amount: 5 } };
  const { answer, nearMisses } = explain(table, request, { targetUrl: null, maxJsonDepth: 200 });
  expect(answer.id).toBe('wins');
  expect(nearMisses.map(({ rule, field, expected, actual }) => [rule.id, field, expected, actual])).toEqual([
    ['off', 'enabled', true, 'false'],
    ['header', 'headers.x-key', '*', null],
    ['typo', 'path', '/v1/charge', '/v1/charges'],
    ['far', 'method', 'PUT', 'POST'],
  ]);
});
