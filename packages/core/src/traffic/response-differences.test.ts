import { responseDifferences } from './response-differences';

const response = (body: string, responseHeaders = {}) => ({
  status: 200,
  errorCode: null,
  responseHeaders,
  responseBody: new TextEncoder().encode(body),
});

test.each([
  ['{"a":1,"b":2}', '{ "b": 2, "a": 1 }', []],
  ['{"a":[1]}', '{"a":[1,null]}', [{ path: 'responseBody.a.1', to: null }]],
  ['{"a":{}}', '{"a":[]}', [{ path: 'responseBody.a', from: {}, to: [] }]],
  ['plain', '', [{ path: 'responseBody', from: 'plain', to: '' }]],
  ['\0a', '\0b', [{ path: 'responseBody', omitted: true }]],
])('from %j to %j', (from, to, differences) => {
  expect(responseDifferences(response(from), response(to))).toEqual(differences);
});

test('the date of a response is no difference, and a long value is left out', () => {
  const [from, to] = [response('', { date: '1', etag: 'a' }), response('x'.repeat(20_000), { date: '2' })];
  expect(responseDifferences(from, to)).toEqual([
    { path: 'responseHeaders.etag', from: 'a' },
    { path: 'responseBody', omitted: true },
  ]);
});
