import { METHODS } from 'node:http';
import { DEFAULT_LIMITS, ShadowIndex, futileIn, inspectRule, ruleDefinitionSchema } from '../src';

const definitionOf = (rule) => ruleDefinitionSchema.parse({ match: {}, action: 'mock', ...rule });
const warningsOf = (rule) =>
  inspectRule(definitionOf(rule), { limits: DEFAULT_LIMITS, secretVariables: new Set() }).warnings;

test.each([
  [{ match: { path: '/api/users/\\d+' } }, 'match.path', '"^/api/users/\\\\d+$"'],
  [{ match: { path: '/files/.*' } }, 'match.path', '"^/files/.*$"'],
  [{ match: { path: '/(cats|dogs)' } }, 'match.path', 'regular expression'],
  [{ match: { path: '/a ' } }, 'match.path', 'a space'],
  [{ match: { url: 'https://a.test/[0-9]+' } }, 'match.url', 'regular expression'],
  [{ match: { headers: { authorization: 'Bearer .*' } } }, 'match.headers.authorization', '"^Bearer .*$"'],
  [{ match: { query: { q: 'abc.+' } } }, 'match.query.q', '"^abc.+$"'],
  [{ match: { json: { e: '*@a.test' } } }, 'match.json.e', '{"json":"$.e","matches":"^.*@a\\\\.test$"}'],
  [{ match: { json: { l: [{ id: '^ord_' }] } } }, 'match.json.l.0.id', '"$.l[*].id"'],
  [{ match: { json: '{"a":1}' } }, 'match.json', 'without quotes'],
  [{ match: { bodyContains: '^a' } }, 'match.bodyContains', '{"body":true,"matches":"^a"}'],
  [
    { match: { where: [{ not: { header: 'a', equals: 'gpt-*' } }] } },
    'match.where.0.not.equals',
    '"matches": "^gpt-.*$"',
  ],
  [{ match: { where: [{ body: true, matches: '/a/i' }] } }, 'match.where.0.matches', 'slashes'],
  [{ match: { where: [{ json: '$', equals: { a: '{{any}}' } }] } }, 'match.where.0.equals', 'only in "like"'],
  [{ match: { method: 'POST.' } }, 'match.method', 'cannot receive'],
  [
    { match: { headers: { 'X-Understudy-Session': 'a' } } },
    'match.headers.X-Understudy-Session',
    'use "session"',
  ],
  [
    { match: { where: [{ header: 'x-understudy-key', exists: true }] } },
    'match.where.0.header',
    'no rule sees it',
  ],
  [{ config: { body: '{"a": {{$unixMs}},}' } }, 'config.body', 'not valid JSON'],
  [
    { config: { responses: [{ body: 'oops', headers: { 'Content-Type': 'application/json' } }] } },
    'config.responses.0.body',
    'not valid JSON',
  ],
  [
    { config: { webhooks: [{ url: 'https://a.test', body: "{'a': 1}" }] } },
    'config.webhooks.0.body',
    'not valid JSON',
  ],
  [{ action: 'modify-response', config: { replaceBody: '{a: 1}' } }, 'config.replaceBody', 'not valid JSON'],
  [{ config: { body: 'Hello {{request.query.name}}' } }, 'config.body', '"template": "handlebars"'],
])('%j is warned of', (rule, path, message) => {
  expect(warningsOf(rule)).toEqual([{ path, message: expect.stringContaining(message) }]);
});

test.each([
  {
    match: {
      path: '/logo.*',
      host: '*.example.*',
      headers: { accept: '*/*', a: 'Bearer *' },
      query: { q: 'a.b' },
    },
  },
  {
    match: {
      path: '^/users/\\d+$',
      json: {
        sql: 'SELECT * FROM a',
        cron: '* * * * *',
        type: 'image/*',
        text: '**bold**',
        path: 'C:\\docs',
      },
    },
  },
  { match: { bodyContains: 'Total (net): 5.', where: [{ url: true, equals: '/a?b=.*' }] } },
  { config: { body: `{"a": {{$reqBody['a']}}, "b": "{{$date}}"}` } },
  { config: { body: '{"a":1}\n{"a":2}\n' } },
  { config: { body: '{"a": {{#if b}}1{{else}}2{{/if}} }', template: 'handlebars' } },
])('%j is not', (rule) => {
  expect(warningsOf(rule)).toEqual([]);
});

test('every method that Node reads can be matched', () => {
  expect(futileIn({ method: METHODS })).toEqual([]);
});

test.each([
  [{}, { path: '/a' }, true],
  [{ path: '/u/*' }, { method: 'GET', path: '/u/:id/posts' }, true],
  [{ path: '/u/:id' }, { path: '/u/{name}', headers: { a: 'b' } }, true],
  [{ path: '^/u/\\d+$' }, { path: '/u/7' }, true],
  [{ path: '/a', json: { a: 1 } }, { path: '/a', json: { a: 1, b: 2 } }, true],
  [
    { where: [{ query: 'a', exists: true }] },
    {
      where: [
        { query: 'b', exists: true },
        { query: 'a', exists: true },
      ],
    },
    true,
  ],
  [{ path: '/u/:id' }, { path: '/u/*' }, false],
  [{ path: '/u/7' }, { path: '/u/:id' }, false],
  [{ method: 'GET', path: '/a' }, { path: '/a' }, false],
  [{ path: '/a', query: { a: '1' } }, { path: '/a' }, false],
  [{ path: '/a', session: 's' }, { path: '/a' }, false],
])('%j before %j hides it: %s', (wide, narrow, hides) => {
  const warningsWith = (more) => {
    const index = new ShadowIndex();
    [
      { name: 'Wide', priority: 200, match: wide, ...more },
      { name: 'Narrow', match: narrow },
    ].forEach((rule, position) =>
      index.set(rule.name, rule.match.path, () => ({
        id: rule.name,
        isDefault: false,
        position,
        outline: definitionOf(rule),
      })),
    );
    return ['Narrow', 'Wide'].flatMap((id) => index.warningsFor(id)).map(({ message }) => message);
  };
  expect(warningsWith({})).toEqual(
    hides
      ? [
          expect.stringContaining('never applies: "Wide" comes first'),
          expect.stringContaining('before "Narrow"'),
        ]
      : [],
  );
  for (const gate of [{ times: 1 }, { probability: 0.5 }, { enabled: false }, { action: 'delay' }])
    expect(warningsWith(gate)).toEqual([]);
});
