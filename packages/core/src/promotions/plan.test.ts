import fc from 'fast-check';
import {
  DEFINITION_FILES,
  compareOrderKeys,
  orderKey,
  parseJson,
  ruleDefinitionSchema,
  stringifyJson,
} from '..';
import { SEEDED } from '../../test/fixtures';
import { differencesOf, filesHeldBy, planPromotion, reportOn } from '.';
import { changedFilesByName } from './changed-files';

const contents = (side, rules) => ({
  files: [],
  freePosition: rules.length,
  rules: rules.map(({ key, ...fields }, position) => ({
    id: `${side}-${key}`,
    key,
    position,
    isDefault: false,
    definition: ruleDefinitionSchema.parse({ match: {}, action: 'mock', ...fields }),
  })),
});

function applied(target, { carried, removed, shifted }) {
  const replaced = [...removed, ...carried.map((rule) => rule.target)];
  const rules = [
    ...target.rules
      .filter((rule) => !replaced.includes(rule))
      .map((rule) => ({ ...rule, ...shifted.find(({ id }) => id === rule.id) })),
    ...carried.map(({ source, position }) => ({ ...source, id: `target-${source.key}`, position })),
  ];
  return { ...target, rules, freePosition: 100 };
}

const keyOf = (rule) => orderKey({ ...rule.definition, ...rule });
const orderOf = ({ rules }, among) =>
  rules
    .toSorted((a, b) => compareOrderKeys(keyOf(a), keyOf(b)))
    .map(({ key }) => key)
    .filter((key) => among.includes(key));
const keysOf = ({ rules }) => rules.map(({ key }) => key);

describe('the order after a promotion', () => {
  const key = fc.constantFrom(...'abcdefghij');
  // Few priorities and paths, so that most rules tie.
  const rules = fc.uniqueArray(
    fc.record({
      key,
      priority: fc.constantFrom(1, 1, 1, 2),
      match: fc.constantFrom({}, {}, {}, { path: '/a' }),
    }),
    { selector: (rule) => rule.key },
  );

  test("is the source's among the rules promoted, and unchanged among the rest", () => {
    const property = fc.property(
      rules,
      rules,
      fc.option(fc.uniqueArray(key)),
      fc.boolean(),
      (from, to, picks, prune) => {
        const [source, target] = [contents('source', from), contents('target', to)];
        const choice = { ruleIds: picks?.map((pick) => `source-${pick}`), prune };
        const after = applied(target, planPromotion(source, target, choice));

        const promoted = keysOf(source).filter((name) => picks?.includes(name) ?? true);
        const others = keysOf(after).filter((name) => !promoted.includes(name));
        expect(orderOf(after, promoted)).toEqual(orderOf(source, promoted));
        expect(orderOf(after, others)).toEqual(orderOf(target, others));
        expect(new Set(after.rules.map(({ position }) => position)).size).toBe(after.rules.length);
        if (!picks)
          expect(planPromotion(source, after, choice)).toMatchObject({
            carried: [],
            removed: [],
            shifted: [],
          });
      },
    );
    fc.assert(property, SEEDED);
  });

  test("is the source's when its rules are promoted one at a time, in any order", () => {
    const property = fc.property(
      rules,
      fc.shuffledSubarray([...'abcdefghij'], { minLength: 10 }),
      (from, turns) => {
        const source = contents('source', from);
        let target = contents('target', []);
        for (const [turn, pick] of turns.entries()) {
          const plan = planPromotion(
            source,
            { ...target, freePosition: turn },
            { ruleIds: [`source-${pick}`] },
          );
          target = applied(target, plan);
        }
        expect(orderOf(target, turns)).toEqual(orderOf(source, turns));
      },
    );
    fc.assert(property, SEEDED);
  });

  test('one rule out of place is one difference', () => {
    const named = (keys) => [...keys].map((name) => ({ key: name }));
    const plan = planPromotion(contents('source', named('dabc')), contents('target', named('abcd')));
    expect(reportOn(plan).changed).toMatchObject([
      { key: 'd', differences: [{ path: 'order', from: 4, to: 1 }] },
    ]);
  });
});

test.each([
  ['{"a":{"b":1}}', '{"a":{"b":1}}', '[]'],
  ['{"a":0.0}', '{"a":0.00}', '[{"path":["a"],"from":0.0,"to":0.00}]'],
  [
    '[9007199254740992]',
    '[9007199254740993]',
    '[{"path":["0"],"from":9007199254740992,"to":9007199254740993}]',
  ],
  ['{"a":null}', '{"b":null}', '[{"path":["a"],"from":null},{"path":["b"],"to":null}]'],
  ['[1]', '[1,2]', '[{"path":[],"from":[1],"to":[1,2]}]'],
  ['{"2":0,"1":0}', '{"1":0,"2":0}', '[{"path":[],"from":{"2":0,"1":0},"to":{"1":0,"2":0}}]'],
  ['{}', '{"constructor":1}', '[{"path":["constructor"],"to":1}]'],
])('from %s to %s', (from, to, expected) => {
  expect(stringifyJson(differencesOf(parseJson(from), parseJson(to)))).toBe(expected);
});

test('a changed file goes by its path, by each folder above it, and by the empty name', () => {
  const file = (path, sha256) => ({ path, sha256, size: 1 });
  const byName = changedFilesByName(
    [file('a/b/c', 'new'), file('ab', 'new'), file('a/same', 'old')],
    [file('a/b/c', 'old'), file('a/same', 'old')],
  );
  expect(
    Object.fromEntries([...byName].map(([name, changes]) => [name, changes.map(({ to }) => to.path)])),
  ).toEqual({
    '': ['a/b/c', 'ab'],
    a: ['a/b/c'],
    'a/b': ['a/b/c'],
    'a/b/c': ['a/b/c'],
    ab: ['ab'],
  });
});

test('a report lists every rule, and leaves out the values that do not fit', () => {
  const withBodies = (side) =>
    contents(
      side,
      Array.from({ length: 300 }, (_, at) => ({
        key: String(at),
        config: { body: { text: side.repeat(at === 0 ? 100_000 : 5000) } },
      })),
    );
  const report = reportOn(planPromotion(withBodies('source'), withBodies('target')));
  const omitted = [{ path: 'config.body', omitted: true }];
  expect(report.changed[0].differences).toEqual(omitted);
  expect(report.changed[1].differences).toMatchObject([
    { path: 'config.body.text', to: 'source'.repeat(5000) },
  ]);
  expect(report.changed[299].differences).toEqual(omitted);
  expect(stringifyJson(report).length).toBeLessThan(9 * 1024 * 1024);
});

test('one name stands for all definition files', () => {
  const paths = ['a/b.proto', 'c.protoset', 'd.json'];
  const changes = changedFilesByName(
    paths.map((path) => ({ path, sha256: '', size: 0 })),
    [],
  );
  expect(changes.get(DEFINITION_FILES).map(({ to }) => to.path)).toEqual(paths.slice(0, 2));
  expect(filesHeldBy([DEFINITION_FILES, 'a'], new Set(paths))).toEqual(paths.slice(0, 2));
});
