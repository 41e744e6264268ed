import { callOf, compiled, problemsWith } from '../../test/fixtures';
import {
  WebhookUrl,
  allowlistPatternSchema,
  isAllowed,
  needsOf,
  renderWebhook,
  ruleDefinitionSchema,
} from '..';

const url = 'https://a.test/';

test.each([
  [' Hooks.Example.test. ', 'hooks.example.test'],
  ['*.example.test:8443', '*.example.test:8443'],
  ['https://user:word@example.test/in?x=a@b', 'example.test'],
  ['https://example.test:443/', 'example.test:443'],
  ['bücher.test', 'xn--bcher-kva.test'],
  ['0x7f.1', '127.0.0.1'],
  ['0:0::1', '[::1]'],
  ['[::1]:3000', '[::1]:3000'],
  ...[
    '',
    '*',
    '*.',
    'a*.test',
    '*.1.2.3.4',
    'a.test:0',
    'a.test:70000',
    'a b',
    'a.test/in',
    'a@b.test',
    'a\0',
  ]
    .concat('ftp://a.test', '10.0.0.0/8', 'a..test')
    .map((written) => [written, undefined]),
])('the pattern %j is stored as %j', (written, stored) => {
  expect(allowlistPatternSchema.safeParse(written).data).toBe(stored);
});

test.each([
  ['allowed.test', 'http://ALLOWED.test.:81/', true],
  ['allowed.test', 'http://allowed.test.evil.test/', false],
  ['allowed.test', 'http://allowed.test@evil.test/', false],
  ['allowed.test', 'http://evil.test\\@allowed.test/', false],
  ['allowed.test', 'http://evil.test/#allowed.test', false],
  ['allowed.test', 'http://sub.allowed.test/', false],
  ['*.allowed.test', 'http://a.b.allowed.test:81/', true],
  ['*.allowed.test', 'http://allowed.test/', false],
  ['*.allowed.test', 'http://notallowed.test/', false],
  ['allowed.test:443', 'https://allowed.test/', true],
  ['allowed.test:443', 'http://allowed.test/', false],
  ['127.0.0.1', 'http://2130706433/', true],
  ['[::1]:81', 'http://[0::1]:81/', true],
])('%s allows %s: %s', (pattern, given, allowed) => {
  expect(isAllowed(new URL(given), [pattern])).toBe(allowed);
});

test.each([
  ["https://evil.test/{{$var['unset']}}", 'refused'],
  ["https://a.test/{{$var['unset']}}", 'unknown'],
  ["https://evil.test{{$var['unset']}}", 'unknown'],
  ["{{$var['base']}}/in", 'allowed'],
  ["{{$var['base']}}.evil.test/{{$var['unset']}}", 'refused'],
  ["{{$var['word']}}", 'refused'],
])('with some variables set, %s is %s', (written, kind) => {
  const variables = new Map(Object.entries({ base: 'https://a.test', word: 'a.test' }));
  expect(new WebhookUrl(written).judge(variables, variables, ['a.test']).kind).toBe(kind);
});

test.each([
  [{ url: '' }, 'url'],
  [{ url: 'a.test/in' }, 'url'],
  [{ url: "ftp://{{$var['host']}}" }, 'url'],
  [{ url: `${url}{{$reqQuery['to']}}` }, 'url'],
  [{ method: 'connect' }, 'method'],
  [{ headers: { Host: 'b.test' } }, 'headers.Host'],
  [{ url: "https://a.test/{{$var['a'] | url}}" }, 'url'],
  [{ body: "{{$reqPath['id']}}" }, 'body'],
  [{ delayMs: 86_400_001 }, 'delayMs'],
  [{ retryDelaysMs: [-1] }, 'retryDelaysMs.0'],
  [{ signature: { scheme: 'other', variable: 'key' } }, 'signature.scheme'],
])('%j is refused on save', (webhook, field) => {
  const problems = problemsWith({ config: { webhooks: [{ url, ...webhook }] } });
  expect(problems.map(({ path }) => path)).toEqual([`config.webhooks.0.${field}`]);
});

test('a rule needs its URLs and variables, which may be secret', () => {
  const signature = { scheme: 'github', variable: 'key' };
  const config = { webhooks: [{ url, body: "{{$var['token']}}", signature }] };
  const needs = needsOf(ruleDefinitionSchema.parse({ match: {}, action: 'mock', config }));
  expect(needs.map(({ kind, name }) => `${kind} ${name}`).sort()).toEqual([
    'variable key',
    'variable token',
    `webhookUrl ${url}`,
  ]);
  expect(problemsWith({ config }, { secrets: ['key', 'token'] })).toEqual([]);
});

test.each([
  [{}, "<a>{{$reqBody['a']}} {{$unixMs}}</a>", '<a>&lt;&amp;&quot; 2000</a>'],
  [{}, "[{{$reqBody['a']}}, {{$reqBody['none']}}]", '["<&\\"", null]'],
  [{ 'content-type': 'application/x-www-form-urlencoded' }, "a={{$reqBody['a']}}", 'a=%3C%26%22'],
])('a stored webhook keeps only what it uses, and values stay data: %j %s', (headers, body, rendered) => {
  const [webhook] = compiled({ config: { webhooks: [{ url, headers, body }] } }).action.sequence.steps[0]
    .webhooks;
  const call = callOf({ body: JSON.stringify({ a: '<&"', card: '4242' }), headers: { cookie: '4242' } });
  const variables = new Map();
  const outgoing = webhook.write({ call, variables, nowMs: 1000, random: () => 0, maxLength: 100 }, []);
  expect(JSON.stringify(outgoing)).not.toContain('4242');
  expect(renderWebhook(outgoing, { atMs: 2000, variables, maxLength: 100 }).body).toBe(rendered);
});
