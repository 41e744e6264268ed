import { EXACT_FIELDS, parseJson, readRule, ruleDefinitionSchema, storeRule, stringifyJson } from '../src';
import { problemsWith } from './fixtures';

const body = (text) => ({ config: { body: text } });
const shape = (edit) => ({ action: 'proxy', config: { shape: edit } });

test.each([
  [{ action: 'moke' }, 'action', 'mock, proxy, block'],
  [{ priorty: 1 }, 'priorty', 'Unknown field'],
  [{ priority: 1.5 }, 'priority', 'int'],
  [{ name: 'a\u0000' }, 'name', 'one line'],
  [{ match: { method: 'GET POST' } }, 'match.method', 'HTTP method'],
  [{ match: { method: 'GET|POST' } }, 'match.method', 'as a list'],
  [{ match: { host: 'https://example.com' } }, 'match.host', '"url"'],
  [{ match: { path: 'users' } }, 'match.path', '"/users"'],
  [{ match: { path: '/a?b=1' } }, 'match.path', '"query"'],
  [{ match: { path: 'https://a/b' } }, 'match.path', '"url"'],
  [{ match: { path: '/:id.json' } }, 'match.path', '"{id}.json"'],
  [{ match: { path: '/:id/{id}' } }, 'match.path', 'Two parameters'],
  [{ match: { path: '/{id' } }, 'match.path', 'Braces'],
  [{ match: { path: '^/(' } }, 'match.path', 'RE2'],
  [{ match: { url: { regex: 'a(?=b)' } } }, 'match.url', 'lookaround'],
  [{ match: { url: { regex: 'a', flags: 'i' } } }, 'match.url.flags', 'Unknown field'],
  [{ match: { query: { q: '^a{900}b{900}c{900}' } } }, 'match.query.q', 'steps'],
  [{ match: { headers: { 'a b': 'c' } } }, 'match.headers.a b', 'header name'],
  [{ config: { status: 99 } }, 'config.status', '200'],
  [{ config: { statusText: 'a\r\nb' } }, 'config.statusText', 'line breaks'],
  [{ config: { headers: { a: ['b', 'c\nd'] } } }, 'config.headers.a.1', 'line breaks'],
  [{ config: { headers: { a: 1 } } }, 'config.headers.a', 'text or a list'],
  [{ config: { headers: { a: "{{$reqBody['a'] | upper}}" } } }, 'config.headers.a', 'not a filter'],
  [{ config: { body: '', bodyBase64: '' } }, 'config.bodyBase64', 'only one'],
  [{ config: { bodyBase64: '%%' } }, 'config.bodyBase64', 'base64'],
  [{ config: { delay: 1, latency: { minMs: 1, maxMs: 1 } } }, 'config.delay', 'only one'],
  [{ config: { latency: { minMs: 2, maxMs: 1 } } }, 'config.latency.maxMs', 'below minMs'],
  [{ config: { latency: { minMs: 0.5, maxMs: 1 } } }, 'config.latency.minMs', 'int'],
  [{ config: { latency: { minMs: 0, maxMs: 600_001 } } }, 'config.latency.maxMs', '600000'],
  [{ config: { latency: { p50Ms: 0, p99Ms: 5 } } }, 'config.latency.p50Ms', '1'],
  [{ minResponseTime: { ms: 1, variation: 2 } }, 'minResponseTime.variation', '1'],
  [body('{{$randomUuid}}'), 'config.body', '$randomUUID'],
  [body('{{$randomUUID'), 'config.body', 'not closed'],
  [body('{{$randomInt(1)}}'), 'config.body', '{{$randomInt(1,100)}}'],
  [body('{{$randomInt(2,1)}}'), 'config.body', 'smaller number'],
  [body('{{$randomHex(10001)}}'), 'config.body', '10000'],
  [body('{{$reqBody.a}}'), 'config.body', "{{$reqBody['key']}}"],
  [body("{{$reqPath['id']}}"), 'config.body', 'no parameter named "id"'],
  [body("{{$reqHeader['a b']}}"), 'config.body', 'header name'],
  [body("{{$var['a b']}}"), 'config.body', "variable's name"],
  [body("{{$resBody['a']}}"), 'config.body', 'no response'],
  [body("{{$var['token']}}"), 'config.body', 'secret'],
  [body('é'.repeat(51)), 'config.body', '102 bytes, and the limit is 100'],
  [shape({ setHeaders: { a: "{{$var['token']}}" } }), 'config.shape.setHeaders.a', 'secret'],
  [shape({ replaceBody: '{{$nope}}' }), 'config.shape.replaceBody', 'not a placeholder'],
  [{ action: 'block', config: { status: 404 } }, 'config.status', 'Unknown field'],
])('%j is refused at %s', (rule, path, words) => {
  expect(problemsWith(rule, { limits: { mockBodyBytes: 100 }, secrets: ['token'] })).toEqual([
    { path, message: expect.stringContaining(words) },
  ]);
});

test('only match and action are needed', () => {
  expect(ruleDefinitionSchema.parse({ match: {}, action: 'block', config: null })).toEqual({
    name: '',
    enabled: true,
    priority: 100,
    match: {},
    action: 'block',
    config: {},
  });
});

test('a stored rule comes back with its digits, key order and NULs', () => {
  const [json, written] = ['{"n":9007199254740993}', '{"b":0.00,"2":"\\u0000","1":[1.0]}'];
  const text = `{"action":"mock","match":{"json":${json}},"config":{"body":${written}}}`;
  const stored = storeRule(ruleDefinitionSchema.parse(parseJson(text, { exactUnder: EXACT_FIELDS })));
  const { match, config } = readRule(stored);
  expect([stringifyJson(match.json), stringifyJson(config.body)]).toEqual([json, written]);
  expect(storeRule(readRule(stored))).toEqual(stored);
});
