import { parseJson } from '..';
import { compareAnswers, shapeChanges } from '.';

const changesOf = (mock, real) =>
  shapeChanges(parseJson(mock), parseJson(real)).map(({ path, change, from, to, renamedTo }) =>
    [change, path, from, to, renamedTo].filter(Boolean).join(' '),
  );

test.each([
  ['values', '{"a":1,"b":"x","c":true}', '{"c":false,"b":"y","a":2.50}'],
  ['a null on either side', '{"a":null,"b":{"c":1}}', '{"a":"x","b":null}'],
  ['an empty list on either side', '{"a":[],"b":[{"c":1}]}', '{"a":[{"c":1}],"b":[]}'],
  ['the length of a list', '[{"id":1}]', '[{"id":2},{"id":3}]'],
  ['a field that only some elements have', '[{"id":1,"tag":"x"},{"id":2}]', '[{"id":3},{"id":4,"note":"y"}]'],
  ['the ids of a map', '{"cus_9s6XKz":{"n":1},"cus_PLqWzt":{"n":2}}', '{"cus_77aB1x":{"n":3}}'],
  [
    'numbers, dates and UUIDs as keys',
    '{"7":1,"2024-01-01":2}',
    '{"3f2b8c1e-0000-4000-8000-000000000000":3}',
  ],
  ['a map that became empty', '{"by":{"u1":{"n":1}}}', '{"by":{}}'],
])('is quiet about %s', (_, mock, real) => {
  expect(changesOf(mock, real)).toEqual([]);
});

test.each([
  [
    '{"id":1,"name":"x"}',
    '{"id":1,"full_name":"x"}',
    ['gone name string full_name', 'added full_name string'],
  ],
  ['{"a":"x","b":"x"}', '{"c":"x"}', ['gone a string', 'gone b string', 'added c string']],
  ['{"items":[{"n":1}]}', '{"items":[{"n":"1"},{"n":null}]}', ['retyped items[].n number string']],
  ['{"by":{"12":{"n":1}}}', '{"by":{"34":{"n":1,"m":[]}}}', ['added by.*.m array']],
  ['{"line1":"x","sha256":"y"}', '{"line1":"x"}', ['gone sha256 string']],
  ['{"a.b":null,"__proto__":1}', '{}', ['gone ["a.b"] null', 'gone __proto__ number']],
  ['[1]', '{"data":[1]}', ['retyped array object']],
])('names what changed from %s to %s', (mock, real, expected) => {
  expect(changesOf(mock, real)).toEqual(expected);
});

test('a sequence is held to its closest answer, and an error is not compared with a success', () => {
  const mocked = [
    { status: 500, text: '{"error":"x"}' },
    { status: 200, text: '{"id":1}' },
  ];
  expect(compareAnswers(mocked, { status: 200, text: '{"id":2}' }, 200)).toMatchObject({
    step: 1,
    drifted: false,
  });
  expect(compareAnswers([mocked[1]], { status: 404, text: '{"error":"x"}' }, 200)).toMatchObject({
    drifted: true,
    changes: [],
  });
  expect(compareAnswers([mocked[1]], { status: 200, text: '<html>' }, 200).changes).toEqual([
    { path: '', change: 'retyped', from: 'JSON', to: 'not JSON' },
  ]);
});
