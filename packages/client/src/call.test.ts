import { parseJson, stringifyJson } from '../../core/src';
import { createClient } from './client';
import { jsonOf } from './json-body';

test.each(
  [
    [{ at: new Date(0), gone: undefined }, '{"at":"1970-01-01T00:00:00.000Z"}'],
    [[new URL('https://a.test'), undefined], '["https://a.test/",null]'],
    [{ id: 9007199254740993n }, '{"id":9007199254740993}'],
    [parseJson('{"b":0.00,"2":1,"__proto__":3}'), '{"b":0.00,"2":1,"__proto__":3}'],
  ].map(([value, text]) => [text, value]),
)('sends %s', (text, value) => {
  expect(stringifyJson(jsonOf(value))).toBe(text);
});

test.each([
  [Buffer.from('a'), /^config\.body\.0: .*bodyBase64/],
  [/a/, /regex/],
  [new Map(), /plain object/],
  [Promise.resolve(), /Await/],
  [() => 1, /function/],
])('refuses what JSON would spoil, case %#', (value, message) => {
  expect(() => jsonOf({ config: { body: [value] } })).toThrow(message);
});

test('a token that no header can carry is not taken for a server that is down', async () => {
  await expect(createClient({ token: 'abc…' }).accounts.me({})).rejects.toMatchObject({
    code: 'VALIDATION_FAILED',
    message: expect.stringMatching(/^token: /),
  });
});
