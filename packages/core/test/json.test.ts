import fc from 'fast-check';
import { EXACT_FIELDS, parseJson, stringifyJson } from '../src';
import { Budget } from '../src/budget';
import { CONTAINING, fits } from '../src/json/compare';
import { mergePatch } from '../src/json/merge-patch';
import { SEEDED } from './fixtures';

describe('reading and writing JSON', () => {
  test.each([
    '{"id":9007199254740993,"amount":0.00,"big":1E400,"zero":-0}',
    '{"2024":1,"b":2,"2023":3}',
    '{"__proto__":{"polluted":true},"constructor":1,"toJSON":2}',
    '["\\u0000","\\ud800","\\\\","\\"",[],{}]',
  ])('%s comes back as it was written', (text) => {
    expect(stringifyJson(parseJson(text))).toBe(text);
  });

  test('agrees with JSON.parse on any document, however it is spaced', () => {
    fc.assert(
      fc.property(
        fc.jsonValue({ stringUnit: 'binary' }),
        fc.constantFrom('', '\t', '\r\n '),
        (value, space) => {
          const text = JSON.stringify(value, null, space);
          expect(stringifyJson(parseJson(text))).toBe(JSON.stringify(JSON.parse(text)));
        },
      ),
      SEEDED,
    );
  });

  test.each(['', '{', '[1,]', '{"a":1,}', '01', '[1 2]', '"a', 'nul'])('%j is refused', (text) => {
    expect(() => parseJson(text)).toThrow(/JSON/);
  });

  test("keeps digits only within a user's own JSON when told which fields hold it", () => {
    const value = parseJson('{"status":200.0,"body":{"a":[1.0]}}', { exactUnder: EXACT_FIELDS });
    expect(stringifyJson(value)).toBe('{"status":200,"body":{"a":[1.0]}}');
  });

  test('refuses nesting past the limit, and counts no bracket in a string', () => {
    const nested = (depth) => '['.repeat(depth) + '"[[[["' + ']'.repeat(depth);
    expect(parseJson(nested(200), { maxDepth: 200 })).toHaveLength(1);
    expect(() => parseJson(nested(201), { maxDepth: 200 })).toThrow('at most 200 levels');
    expect(() => parseJson(nested(1_000_000), { maxDepth: 200 })).toThrow('at most 200 levels');
  });
});

test.each([
  ['{"a":1,"b":2}', '{"a":3}', '{"a":3,"b":2}'],
  ['{"a":1,"b":2}', '{"a":null}', '{"b":2}'],
  ['{"a":{"b":1,"c":2}}', '{"a":{"b":null,"d":{"e":null}}}', '{"a":{"c":2,"d":{}}}'],
  ['{"a":[1,2]}', '{"a":[3]}', '{"a":[3]}'],
  ['[1]', '{"a":1}', '{"a":1}'],
  ['{"a":1}', '[2]', '[2]'],
  ['{"n":0.00,"9":1,"1":2}', '{"m":9007199254740993}', '{"n":0.00,"9":1,"1":2,"m":9007199254740993}'],
])('%s patched with %s is %s', (target, patch, result) => {
  expect(stringifyJson(mergePatch(parseJson(target), parseJson(patch)))).toBe(result);
});

test.each([
  ['{"a":{"b":1,"c":2},"d":3}', '{"a":{"b":1}}', true],
  ['{"a":1}', '{"a":"1"}', false],
  ['{"a":null}', '{"a":null}', true],
  ['{}', '{"a":null}', false],
  ['{}', '{"constructor":{}}', false],
  ['[{"id":1,"x":1},{"id":2}]', '[{"id":2},{"id":1}]', true],
  ['[1,2]', '[3]', false],
  ['[]', '{}', false],
  ['1.50', '15e-1', true],
  ['100', '1e2', true],
  ['-0.0', '0', true],
  ['-1', '1', false],
  ['9007199254740993', '9007199254740992', false],
])('%s contains %s: %s', (actual, expected, result) => {
  expect(fits(parseJson(actual), parseJson(expected), { ...CONTAINING, budget: new Budget('') })).toBe(
    result,
  );
});
