import fc from 'fast-check';
import { ALIAS_BOMB, USERS_YAML, bytesOf } from '../../../../../test/imports/fixtures';
import { tryImport } from '../../../../../test/imports/trial';
import { Refusal } from '../../errors';
import { isJson } from '../../json/parse';
import { stringifyJson } from '../../json/stringify';
import { readDocument } from './read-document';
import { readJson } from './read-json';
import { MOST, scanYaml } from './scan-yaml';

const read = (file: unknown) => stringifyJson(readDocument(bytesOf(file), 200));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['YAML', USERS_YAML],
  ['JSON', read(USERS_YAML).replaceAll('{"', '{\n"')],
])('%s gives the same rules', (_, text) => {
  test.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['as UTF-16LE', utf16(`\ufeff${text}`)],
    ['as UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['as UTF-16LE with no mark', utf16(text)],
    ['as UTF-16BE with no mark', utf16(text).swap16()],
  ])('%s', (_, file) => {
    const { rules } = tryImport(file);
    expect(rules).toHaveLength(2);
    expect(rules).toEqual(tryImport(USERS_YAML).rules);
  });
});

test.each([
  ['a: [9007199254740993, 0.00, 1e3, -0, 7]', '{"a":[9007199254740993,0.00,1e3,-0,7]}'],
  ['a: [01234, 0x1f, .5, .inf, 2024-01-02, no, ~]', '{"a":["01234",31,0.5,".inf","2024-01-02","no",null]}'],
  ['%YAML 1.1\n---\na: [2024-01-02, no, !!binary aGk=]', '{"a":["2024-01-02","no","aGk="]}'],
  ['404: a\n200: b\n1.10: c\n__proto__: d', '{"404":"a","200":"b","1.10":"c","__proto__":"d"}'],
  ['a: &x {b: 1, c: 2}\nd: {c: 3, <<: *x}', '{"a":{"b":1,"c":2},"d":{"c":3,"b":1}}'],
  ['a: [b: 1, {c}]\n---\n', '{"a":[{"b":1},{"c":null}]}'],
  ['{a: 1}', '{"a":1}'],
])('reads %j', (text, json) => {
  expect(read(text)).toBe(json);
});

test('takes an anchor that is honestly used a thousand times', () => {
  expect(JSON.parse(read(`a: &x {b: 1}\nc: [${Array(1000).fill('*x')}]`)).c).toHaveLength(1000);
});

test.each([
  ['{\n  "a": 1,\n}', /JSON, at line 3, column 1: Expected a name in double quotes, not "}"/],
  ['{\n  "a": [1, oops]\n}', /JSON, at line 2, column 12: Expected a value, not "o"/],
  ['{"a": "b\nc"}', /line 1, column 9: Expected a closing quote/],
  ['{"a": "C:\\dir"}', /line 1, column 10: This is no escape/],
  ['{"a": 1}\n{"a": 2}', /line 2, column 1: Expected the end of the file/],
  ['{\n  "a": [', /JSON, at line 2, column 9: It ends/],
  ['a: 1\nb:\n\tc: 2', /YAML, at line 3, column 1: Tabs/],
  ['a: 1\nb: 2\na: 3', /line 3, column 1: The key "a" is given twice/],
  ['a: 1\n---\nb: 2', /line 2, column 1: A second document/],
  ['a: &x\n  b: *x', /line 2, column 6: The alias \*x/],
  [ALIAS_BOMB, /line \d+, .*aliases expand to more than 64 MiB/],
  [Buffer.from('a: 1\nb: Zoë\n', 'latin1'), /UTF-8, at line 2, column 6.*Save it as UTF-8/],
  [Buffer.from([0x1f, 0x8b, 8, 0]), /compressed/],
  ['<!doctype html>', /HTML or XML/],
  [' \n', /empty/],
  ['name: app\nversion: 1', /format is not known. It starts with "name", "version"/],
  ['{"order": [], "requests": []}', /version 1. Export it again/],
  ['swaggerVersion: "1.2"', /OpenAPI 1.2/],
  ['{"understudy": 2}', /Upgrade Understudy/],
])('refuses broken file %#, with the place and the cause', (file, message) => {
  expect(() => tryImport(file)).toThrow(
    expect.objectContaining({ status: 400, message: expect.stringMatching(message) }),
  );
});

describe.each([
  ['JSON', (depth: number) => '['.repeat(depth) + ']'.repeat(depth)],
  ['YAML in brackets', (depth: number) => `a: ${'['.repeat(depth - 1)}1${']'.repeat(depth - 1)}`],
  ['YAML in dashes', (depth: number) => `${'- '.repeat(depth)}1`],
  [
    'YAML through an alias',
    (depth: number) => `a: &x [[1]]\nb: ${'['.repeat(depth - 3)}*x${']'.repeat(depth - 3)}`,
  ],
])('%s', (_, nested) => {
  test('may nest up to the limit', () => expect(read(nested(200))).toContain('[[['));
  test.each([201, 1_000_000])('may not nest %d deep', (depth) => {
    expect(() => read(nested(depth))).toThrow(/at most 200 levels deep \(UNDERSTUDY_MAX_JSON_DEPTH\)/);
  });
});

test('takes for JSON just what JSON.parse does', () => {
  const piece = fc.constantFrom(...'{}[]",:\\ \n\t-+.01eu/é\0', 'true', '\\u00e9', '');
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), fc.nat(), fc.nat(2), piece, (json, place, cut, text) => {
      const at = place % (json.length + 1);
      const edited = json.slice(0, at) + text + json.slice(at + cut);
      if (isJson(edited)) readJson(edited, 200);
      else expect(() => readJson(edited, 200)).toThrow(Refusal);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

// Each is broken at its end, so only a refusal that comes before parsing names the limit.
test.each([
  ['3000000 values', () => `[${'0,'.repeat(3_000_000)}`],
  ['1000000 objects', () => `[${'{},'.repeat(1_000_001)}`],
  ['200000 members in one object', () => `{${'"a":0,'.repeat(200_001)}`],
  ['1500000 keys and values', () => `a: [${'0,'.repeat(1_500_000)}`],
])('refuses a file of more than %s', (limit, file) => {
  expect(() => read(file())).toThrow(
    expect.objectContaining({ status: 413, message: expect.stringContaining(`at most ${limit}.`) }),
  );
});

test('refuses a file of more tokens than the limit, though none is a value', () => {
  expect(MOST.tokens).toBe(6_000_000);
  expect(() => scanYaml(`a: [${'\n'.repeat(600)}`, 200, { ...MOST, tokens: 600 })).toThrow(
    expect.objectContaining({ status: 413, message: expect.stringContaining('at most 600 tokens.') }),
  );
});

test.each([
  ['a:\n  b:\n    c: 1\nd:\n  e: 1', 3],
  ['- - - 1\n- 2', 3],
  ['a: |\n  - - - - [[[[\nb:\n  c: [{d: "[[[["}]', 4],
])('sees the depth of %j without parsing it', (text, depth) => {
  scanYaml(text, depth);
  expect(() => scanYaml(text, depth - 1)).toThrow(/levels deep/);
});

const many = Array(11).fill({});
test.each([
  ['11 entries', { log: { entries: many } }],
  ['11 mappings', { mappings: many }],
  ['13 requests and saved responses', { item: [{ item: [{ response: many }] }] }],
  ['11 operations', { openapi: '3.1.0', paths: { ...many.map(() => ({ get: {} })) } }],
  ['11 rules', { understudy: 1, rules: many }],
])('refuses %s where a collection holds two rules', (items, file) => {
  expect(() => tryImport(file, { rules: 2 })).toThrow(`has ${items}, and an import reads at most 10:`);
});
