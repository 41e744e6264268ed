import fc from 'fast-check';
import { decideWithBody } from '../src';
import { SEEDED, callOf, problemsWith, tableOf } from './fixtures';

const joined = (parts, separator, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((list) => list.join(separator));

const glob = joined(
  ['a', 'b', 'ab', '', ':p', '{p}', 'a{p}', '{p}b', '{p}a{p}', '*', 'a*', '*b', '%61'],
  '/',
  3,
)
  .map((path) => `/${path}`.replace(/p/g, (_, at) => `p${at}`))
  .chain((path) => fc.constantFrom(path, path, `*${path.slice(1).replace(/^:/, '')}`));
const regex = joined(
  ['/', '/a', 'b', 'a?', 'b*', '.', '(a|b)', '|', '$', '[|(]', '(?i)', '?', '{0}'],
  '',
  5,
).map((source) => `^${source}`);
const url = joined(['/a', '/b', '/', '*', '%61', '?x'], '', 3).map((rest) => `http://h${rest}`);

const rule = fc
  .record({
    priority: fc.integer({ min: 1, max: 3 }),
    enabled: fc.constantFrom(true, true, true, false),
    match: fc.oneof(
      { weight: 6, arbitrary: fc.record({ path: glob, method: fc.constantFrom('GET', 'POST', '*') }) },
      { weight: 2, arbitrary: fc.record({ path: regex }) },
      { weight: 2, arbitrary: fc.record({ url }) },
      { weight: 1, arbitrary: fc.record({ method: fc.constant('POST') }) },
    ),
  })
  .filter((candidate) => problemsWith(candidate).length === 0);

const request = fc.record({
  method: fc.constantFrom('GET', 'POST'),
  path: fc
    .tuple(joined(['a', 'b', 'ab', 'aab', '', '%61', 'a%2Fb'], '/', 4), fc.constantFrom('', '?x'))
    .map(([path, query]) => `/${path}${query}`),
  target: fc.constant('http://h'),
});

test('the index agrees with a scan of every rule', () => {
  let matched = 0;
  fc.assert(
    fc.property(
      fc.array(rule, { maxLength: 25, size: 'max' }),
      fc.array(request, { minLength: 20, maxLength: 20 }),
      (rules, requests) => {
        const table = tableOf(rules);
        for (const call of requests.map(callOf)) {
          const holds = ({ enabled, match }) => enabled && match.onHead.every((one) => one.holds(call));
          const scanned = table.rules.filter(holds).map(({ id }) => id);
          expect(
            table
              .candidates(call)
              .filter(holds)
              .map(({ id }) => id),
          ).toEqual(scanned);
          expect(decideWithBody(table, call).answer?.id).toBe(scanned[0]);
          matched += scanned.length;
        }
      },
    ),
    SEEDED,
  );
  expect(matched).toBeGreaterThan(3000);
});

test('a path pattern means what the plainest regular expression for it means', () => {
  fc.assert(
    fc.property(glob, fc.array(request, { minLength: 20, maxLength: 20 }), (path, requests) => {
      const source = path
        .replaceAll('%61', 'a')
        .replace(/:p\d+|\{p\d+\}/g, '[^/]+')
        .replaceAll('*', '.*');
      const table = tableOf([{ match: { path } }]);
      for (const one of requests) {
        const expected = new RegExp(`^${source}$`).test(one.path.replace('?x', '').replaceAll('%61', 'a'));
        expect(decideWithBody(table, callOf(one)).answer !== undefined).toBe(expected);
      }
    }),
    SEEDED,
  );
});

test.each([
  ['path', (n) => `/items/${n}`, '/items/777'],
  ['path', (n) => `/r${n}/:id`, '/r777/x'],
  ['path', (n) => `/:tenant/r${n}`, '/t/r777'],
  ['path', (n) => `/u/{id}:do${n}`, '/u/1:do777'],
  ['path', (n) => `/files${n}/*`, '/files777/a/b'],
  ['path', (n) => `/*/report${n}`, '/a/report777'],
  ['path', (n) => `^/v1/r${n}/\\d+$`, '/v1/r777/5'],
  ['url', (n) => `http://h/r${n}/*`, '/r777/5'],
])('among 1,000 distinct rules by %s like %s, only one is tried', (field, pattern, path) => {
  const table = tableOf(Array.from({ length: 1000 }, (_, n) => ({ match: { [field]: pattern(n) } })));
  expect(table.candidates(callOf({ path, target: 'http://h' })).map(({ id }) => id)).toEqual(['777']);
});
