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
  [{ match: { path: '/u/{id:[0-9]+}/{b}' } }, 'match.path', '"^/u/(?P<id>[0-9]+)/(?P<b>[^/]+)$"'],
  [{ match: { path: '/u/<int:id>' } }, 'match.path', 'write {id}'],
  [{ match: { url: '/users' } }, 'match.url', 'use "path"'],
  [{ match: { query: { a: 'a%20b' } } }, 'match.query.a', 'decoded'],
  [{ match: { json: { id: '{{any uuid}}' } } }, 'match.json.id', '{"json":"$.id","like":"{{any uuid}}"}'],
  [{ match: { json: { 'metadata[a]': '1' } } }, 'match.json.metadata[a]', 'nested'],
  [{ match: { json: { '$.a': 1 } } }, 'match.json.$.a', 'goes in "where"'],
  ...[
    [{ header: 'a', equals: 'Bearer *' }, 'equals', '"^Bearer .*$"'],
    [{ json: '$.id', like: 'ch_*' }, 'like', '"^ch_.*$"'],
    [{ json: '$', equals: '{"a":1}' }, 'equals', 'without quotes'],
    [{ json: '$.items.length', equals: 2 }, 'json', '"count"'],
    [{ query: 'z', equals: ['a', 'b'] }, 'equals', 'on its own'],
    [{ graphql: 'kind', equals: 'Mutation' }, 'equals', 'mutation'],
    [{ url: 'path', contains: '?a=' }, 'url', 'no query'],
    [{ query: 'n', gt: 10, lt: 5 }, 'lt', 'both bounds'],
    [{ query: 'd', lt: 'now', timeFormat: 'YYYY-MM-DD' }, 'timeFormat', 'yyyy-MM-dd'],
    [{ json: '$', schema: { items: { requried: ['a'] } } }, 'schema', '"requried"'],
  ].map(([condition, field, message]) => [
    { match: { where: [condition] } },
    `match.where.0.${field}`,
    message,
  ]),
  ...[
    ['{{randomInt 1 10}}', 'lower=1 upper=10'],
    ['{{randomInt min=1}}', 'no option "min"'],
    ["{{now format='YYYY-MM-DD'}}", 'yyyy-MM-dd'],
    ["{{jsonPath '$.a' request.body}}", 'like {{jsonPath request.body'],
    ['{{request.body.a}}', "jsonPath request.body '$.a'"],
    ['{{request.params.id}}', 'no "params"'],
    ['{{uuid}}', 'writes nothing'],
  ].map(([body, message]) => [{ config: { body, template: 'handlebars' } }, 'config.body', message]),
  [
    { action: 'modify-response', config: { patchBody: { id: '{{$randomUUID}}' } } },
    'config.patchBody',
    'no template',
  ],
  [
    { action: 'map-remote', config: { targetUrl: 'https://a.test/{{request.path.id}}' } },
    'config.targetUrl',
    'placeholder',
  ],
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
  {
    match: {
      headers: { accept: 'application/vnd.*+json', b: 'application/vnd.a.*' },
      json: { a: 's3:*', b: '^1.2.3', c: '*.ts' },
    },
  },
  {
    config: {
      body: "{{now}} {{val 1 assign='a'}}{{a}} {{request.query.q}} {{parameters.b}}",
      template: 'handlebars',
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
