import fc from 'fast-check';
import { parse } from 'yaml';
import { z } from 'zod';
import { NO_BASE, baseOf } from '../../apps/cli/src/sync/base';
import { readFolder } from '../../apps/cli/src/sync/folder/read-folder';
import { editsFor } from '../../apps/cli/src/sync/folder/write-folder';
import { Merge } from '../../apps/cli/src/sync/merge';
import { changesBetween, sha256Of } from '../../apps/cli/src/sync/snapshot';
import {
  DEFAULT_RULE,
  EXACT_FIELDS,
  parseJson,
  ruleDefinitionSchema,
  stringifyJson,
} from '../../packages/core/src';
import { countChanges, documentRulesOf, planPush, seatRules } from '../../packages/core/src/sync';
import { AWKWARD_PATHS, SEEDED, ruleText } from './generated';

const definitionOf = (text: string) =>
  ruleDefinitionSchema.parse(parseJson(text, { exactUnder: EXACT_FIELDS }));
const mock = (body: unknown, name = '') =>
  JSON.stringify({ name, match: { path: '/a' }, action: 'mock', config: { body } });

/** Each file holds its own path. */
function snapshotOf(rules: Record<string, string>, paths: string[] = []) {
  const keyed = Object.entries(rules).map(([key, text]) => ({ key, rule: definitionOf(text) }));
  return {
    rules: documentRulesOf(seatRules([...keyed, { key: 'default', rule: DEFAULT_RULE }])),
    files: new Map(paths.map((path) => [path, sha256Of(path)])),
  };
}

function pulled(snapshot, tree = new Map()) {
  const folder = readFolder(tree);
  const lacking = [...snapshot.files.keys()].filter((path) => !folder.files.has(path));
  const edits = editsFor(folder, snapshot, new Map(lacking.map((path) => [path, Buffer.from(path)])));
  return new Map([...new Map([...tree, ...edits])].filter(([, bytes]) => bytes));
}

/** As a collection that holds `present` is after a push. */
function pushed({ rules, files }, present) {
  const before = seatRules(present.rules);
  const { carried, removed, shifted } = planPush(rules, before);
  const gone = new Set([...removed, ...carried.map(({ target }) => target)]);
  const after = [
    ...before
      .filter((rule) => !gone.has(rule))
      .map((rule) => ({ ...rule, ...shifted.find(({ id }) => id === rule.id) })),
    ...carried.map(({ source, position }) => ({ ...source, position })),
  ];
  return { rules: documentRulesOf(after), files };
}

const snapshots = fc
  .tuple(
    fc.array(
      fc.tuple(fc.constantFrom('key_1', 'key_2', 'key_3', 'charge', 'a/b', 'nul', '../x', '12'), ruleText),
      { maxLength: 8 },
    ),
    fc.subarray(AWKWARD_PATHS),
  )
  .map(([rules, paths]) => snapshotOf(Object.fromEntries(rules), paths));

const asText = (tree) =>
  Object.fromEntries([...tree].map(([path, bytes]) => [path, bytes.toString('latin1')]));
const textOf = (tree, path) => tree.get(path)?.toString();
const treeWith = (files: Record<string, string>) =>
  new Map(
    Object.entries({ 'understudy.yaml': 'understudy: 1\n', ...files }).map(([path, text]) => [
      path,
      Buffer.from(text),
    ]),
  );

describe('for any rules and files', () => {
  test('pull, push into an empty collection, and pull again give identical files', () => {
    fc.assert(
      fc.property(snapshots, (snapshot) => {
        const tree = pulled(snapshot);
        const folder = readFolder(tree);
        expect(stringifyJson(folder.rules.map(({ key, rule }) => [key, rule]))).toBe(
          stringifyJson(snapshot.rules.map(({ key, rule }) => [key, rule])),
        );
        expect(folder.files).toEqual(snapshot.files);
        expect(asText(pulled(pushed(folder, snapshotOf({}))))).toEqual(asText(tree));
        expect(editsFor(folder, snapshot, new Map()).size).toBe(0);

        const paths = [...tree.keys()];
        expect(new Set(paths.map((path) => path.normalize().toLowerCase())).size).toBe(paths.length);
        expect(
          paths.filter((path) => /[<>:"|?*\\]|\.(\/|$)|\/(nul|con)\.|\/\.git\/|^.{160}/i.test(path)),
        ).toEqual([]);
      }),
      { ...SEEDED, numRuns: 120 },
    );
  });

  test('a pull over other contents, or a push over them, leaves no difference and no stray file', () => {
    fc.assert(
      fc.property(snapshots, snapshots, (before, after) => {
        const tree = pulled(after, pulled(before));
        const folder = readFolder(tree);
        expect(countChanges(changesBetween(folder, after))).toBe(0);
        expect(countChanges(changesBetween(pushed(after, before), after))).toBe(0);
        expect([...tree.keys()].filter((path) => /^bodies\/[^.]/.test(path)).sort()).toEqual(
          [...folder.ruleFiles.values()].flatMap(({ bodyPaths }) => bodyPaths).sort(),
        );
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
])('a checkout with %s holds the same rules', (_, save) => {
  const snapshot = snapshotOf({
    b: mock('two\nlínes\n'),
    a: mock('línea\n'.repeat(300)),
    c: mock({ list: Array(400).fill('é') }),
  });
  const saved = new Map([...pulled(snapshot)].map(([path, bytes]) => [path, save(bytes.toString())]));
  expect(countChanges(changesBetween(readFolder(saved), snapshot))).toBe(0);
});

test('a pull keeps names and comments, and rewrites only the rule that changed', () => {
  const tree = treeWith({
    'rules/mine.yml':
      '# Why this exists\nmatch: {path: /a}\naction: mock\nconfig:\n  body: old # as in production\n',
    'rules/same.yaml': '{action: mock, match: {path: /a}, config: {body: same}}',
  });
  const after = pulled(snapshotOf({ mine: mock('new', 'Renamed'), same: mock('same') }), tree);
  expect(textOf(after, 'rules/mine.yml')).toMatch(
    /# Why this exists\nmatch:[^]*body: new # as in production\n$/,
  );
  expect(after.get('rules/same.yaml')).toEqual(tree.get('rules/same.yaml'));
});

test.each([
  ['match: {}\naction: mock\nconfig:\n  stauts: 200\n', /^rules\/x.yaml:4: config.stauts: Unknown field/],
  ['match: {}\n', /^rules\/x.yaml:1: action: Expected one of mock/],
  ['match: {}\naction: mock\naction: proxy\n', /^rules\/x.yaml:3: .*given twice/],
  ['match: {}\n<<<<<<< HEAD\naction: mock\n=======\n', /^rules\/x.yaml:2: /],
  [
    'match: {}\naction: mock\nconfig:\n  bodyFrom: {text: bodies/../../secret}\n',
    /^rules\/x.yaml:4: .*has no file/,
  ],
  ['match:\n  session: run\naction: block\n', /^rules\/x.yaml:2: match.session: /],
  ['key: a\nmatch: {}\naction: block\n', /^rules\/x.yaml:1: key: rules\/a.yaml has the key "a" too/],
  ['', /^rules\/x.yaml:1: Expected a rule/],
])('%j is refused with its file and line', (text, message) => {
  expect(() =>
    readFolder(treeWith({ 'rules/a.yaml': 'match: {}\naction: block', 'rules/x.yaml': text })),
  ).toThrow(message);
});

test('the schema for editors takes what a pull writes, and finds a typo', () => {
  const tree = pulled(snapshotOf({ key_1: mock('x'.repeat(2000), 'Help') }));
  const schema = z.fromJSONSchema(JSON.parse(textOf(tree, 'rule.schema.json')));
  const written = textOf(tree, 'rules/help.yaml');
  expect(written).toContain('bodyFrom:\n    text: bodies/help.txt');
  const texts = [written, textOf(tree, 'rules/default.yaml'), written.replace('bodyFrom', 'bodyForm')];
  expect(texts.map((text) => schema.safeParse(parse(text)).success)).toEqual([true, true, false]);
});

test('a folder of a later version is refused', () => {
  expect(() => readFolder(treeWith({ 'understudy.yaml': 'understudy: 2' }))).toThrow(/version 2 .* Upgrade/);
});

describe('between a folder and a collection', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((body) => mock(body));
  const keysIn = ({ added, changed, removed, files }) => [
    ...[...added, ...changed, ...removed].map(({ key }) => key),
    ...files.map(({ path }) => path),
  ];
  const base = baseOf(snapshotOf({ a, b }, ['f']));

  test.each([
    ['an edit here', { a: c, b }, { a, b }, [], [], { a: c, b }],
    ['an edit there', { a, b }, { a: c, b }, ['a'], [], { a: c, b }],
    ['the same edit on both sides', { a: c, b }, { a: c, b }, [], [], { a: c, b }],
    ['edits of different rules', { a: c, b }, { a, b: c }, ['b'], [], { a: c, b: c }],
    ['edits of one rule', { a: c, b }, { a: b, b }, ['a'], ['a'], { a: c, b }],
    ['an edit here of what was deleted there', { a: c, b }, { b }, ['a'], ['a'], { a: c, b }],
    ['a rule added on each side', { c, a, b }, { a, b, d: c }, ['d'], [], { c, a, b, d: c }],
    ['an edit here, after a rule edited there', { a, b: c }, { a: c, b }, ['a'], [], { a: c, b: c }],
    ['an edit here, and a rule put first there', { a: c, b }, { d: c, a, b }, ['d'], [], { d: c, a: c, b }],
    ['a new order with edits here', { b: c, a: c }, { a, b }, [], [], { b: c, a: c }],
    ['edits here, and a new order there', { a: c, b: c }, { b, a }, [expect.any(String)], [], { b: c, a: c }],
    ['a new order here', { b, a }, { a, b }, [], [], { b, a }],
    ['a new order there', { a, b }, { b, a }, [expect.any(String)], [], { b, a }],
  ])('%s', (_, here, there, stopsPush, stopsPull, merged) => {
    const merge = new Merge(base, snapshotOf(here, ['f']), snapshotOf(there, ['f']));
    expect(keysIn(merge.undoneByPush())).toEqual(stopsPush);
    expect(keysIn(merge.conflicts())).toEqual(stopsPull);
    expect(merge.merged()).toEqual(snapshotOf(merged, ['f']));
  });

  test('with no base, a push may only add', () => {
    const stops = (here, there) => keysIn(new Merge(NO_BASE, here, there).undoneByPush());
    expect(stops(snapshotOf({ a, b }, ['f']), snapshotOf({ a }))).toEqual([]);
    expect(stops(snapshotOf({ a }), snapshotOf({ a: c, b }, ['f']))).toEqual(['b', 'a', 'f']);
    expect(stops(snapshotOf({ a, b }), snapshotOf({ b, a }))).toHaveLength(1);
  });
});
