import { tryImport } from '../../../../../test/imports/trial';

const variable = [
  { key: 'baseUrl', value: 'https://{{host}}/v2' },
  { key: 'host', value: 'api.example.test' },
  { key: 'kind', value: 'users' },
  { key: 'token', value: 's3cret', type: 'secret' },
];
const collectionOf = (...item: object[]) => ({ info: { name: 'Shop' }, variable, item });
const saved = (name: string, code = 200, originalRequest?: object) => ({
  name,
  code,
  body: name,
  originalRequest,
});
const itemOf = (request: unknown, ...response: object[]) => ({ name: 'Call', request, response });

test('reads nested folders, and resolves variables', () => {
  const response = {
    code: 201,
    body: '{{kind}} {{token}} {{$guid}}',
    header: [{ key: 'Content-Length', value: '1' }],
  };
  const folder = {
    name: 'Inner',
    item: [itemOf({ method: 'PUT', url: '{{baseUrl}}/{{kind}}/:id/{{part}}' }, response), itemOf('/bare')],
  };
  const { answer, targetUrl, skipped } = tryImport({
    collection: collectionOf({ name: 'Outer', item: [folder] }),
  });
  expect(answer('PUT /users/7/name')).toBe('users {{token}} {{$guid}}');
  expect(targetUrl).toBe('https://api.example.test/v2');
  expect(skipped).toEqual([{ item: 'Outer / Inner / Call', reason: 'It has no saved response.' }]);
});

test.each([
  ['https://api.example.test/v1/a*b?limit=5', '/v1/a*b'],
  ['api.example.test:8080/a', '/a'],
  ['{{unknown}}/a', '/a'],
  ['{{baseUrl}}', '/v2'],
  [{ protocol: 'https', host: ['api', 'example', 'test'], path: ['a', { value: 'b' }] }, '/a/b'],
])('takes the URL %j for %s', (url, path) => {
  expect(tryImport(collectionOf(itemOf({ url }, saved('yes')))).answer(`GET ${path}`)).toBe('yes');
});

test('bodies with comments and bare variables are told apart by their values', () => {
  const example = (name, raw) =>
    saved(name, 200, { method: 'POST', url: '{{baseUrl}}/a', body: { mode: 'raw', raw } });
  const examples = [example('A', '{"k": "a", // first\n"n": {{n}}}'), example('B', '{"k": "b", "n": {{n}}}')];
  const { answer } = tryImport(collectionOf(itemOf('{{baseUrl}}/a', ...examples)));
  expect(['a', 'b'].map((k) => answer('POST /a', JSON.stringify({ k, n: 1 })))).toEqual(['A', 'B']);
});

test('responses to one request: the first success answers, and the others to their names', () => {
  const { answer, reasons } = tryImport(
    collectionOf(itemOf('{{baseUrl}}/a', saved('Denied', 401), saved('Fine'), saved('Denied', 403))),
  );
  const byName = (name: string) => answer('GET /a', '', { 'x-mock-response-name': name });
  expect([answer('GET /a'), byName('Denied'), byName('Denied 2')]).toEqual(['Fine', 'Denied', 'Denied']);
  expect(reasons).toEqual([
    expect.stringContaining('"x-mock-response-name: Denied"'),
    expect.stringContaining('Denied 2'),
  ]);
});

const url = '{{baseUrl}}/a/:id';
const form = (value: string) => ({ mode: 'urlencoded', urlencoded: [{ key: 'v', value }] });
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

test.each([
  ['query', (v: string) => ({ url: `${url}?v=${v}` }), (v: string) => [`GET /a/1?v=${v}`]],
  [
    'path variable',
    (v: string) => ({ url: { raw: url, variable: [{ key: 'id', value: v }] } }),
    (v: string) => [`GET /a/${v}`],
  ],
  [
    'header',
    (v: string) => ({ url, header: [{ key: 'V', value: v }] }),
    (v: string) => ['GET /a/1', '', { v }],
  ],
  [
    'JSON',
    (v: string) => ({ url, body: { raw: `{"who": "{{me}}${v}", "v": "${v}"}` } }),
    (v: string) => ['GET /a/1', `{"v":"${v}"}`],
  ],
  ['form', (v: string) => ({ url, body: form(v) }), (v: string) => ['GET /a/1', `v=${v}`, FORM]],
])('tells responses apart by their %s, and answers the rest with the success', (_, requestOf, callOf) => {
  const { answer, skipped } = tryImport(
    collectionOf(itemOf(url, saved('bad', 404, requestOf('x')), saved('good', 200, requestOf('y')))),
  );
  expect(['x', 'y', 'z'].map((value) => answer(...callOf(value)))).toEqual(['bad', 'good', 'good']);
  expect(skipped).toEqual([]);
});

test('variables that hold each other end', () => {
  const doubling = [{ key: 'a', value: '{{a}}'.repeat(1000) }];
  const { answer } = tryImport({ variable: doubling, item: [itemOf('/a', { body: '{{a}}' })] });
  expect(answer('GET /a').length).toBeLessThan(2_000_000);
});
