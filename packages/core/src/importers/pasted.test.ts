// Files as people and other tools hand them over.
import { tryImport } from '../../../../test/imports/trial';

const openApi = (schema) => ({
  openapi: '3.1.0',
  paths: { '/a': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } },
});
const sampleOf = (schema) => JSON.parse(tryImport(openApi(schema)).answer('GET /a'));
const MAPPING = '{"request": {"url": "/a"}, "response": {"body": "a\u00a0b"}}';

test.each([
  `Here it is:\n\n\`\`\`json\n${MAPPING}\n\`\`\`\nGood luck!`,
  `/* a */ ${MAPPING.replace(', ', ',\u00a0// b\n')}`,
  'request:\n\u00a0\u00a0url:\u00a0/a\nresponse:\u00a0\n  body: a\u00a0b',
])('%j is read', (file) => {
  expect(tryImport(file).answer('GET /a')).toBe('a\u00a0b');
});

test('a mistake within a fence is reported on the line where it is', () => {
  expect(() => tryImport('Text\n```\n{"a": }\n```')).toThrow('line 3');
});

test("Postman's base URL may hold the slash that follows it", () => {
  const { definitions, targetUrl } = tryImport({
    variable: [{ key: 'baseUrl', value: 'https://api.test/v1/' }],
    item: [{ name: 'One', request: { url: '{{baseUrl}}users/1' }, response: [{ code: 200, body: '{}' }] }],
  });
  expect([definitions[0].match.path, targetUrl]).toEqual(['/users/1', 'https://api.test/v1']);
});

test('a sample of a list says that it is the last page', () => {
  const properties = {
    has_more: { type: 'boolean' },
    paid: { type: 'boolean' },
    nextPageToken: { type: 'string' },
    next_cursor: { type: ['string', 'null'] },
  };
  expect(sampleOf({ properties })).toEqual({ has_more: false, paid: true, next_cursor: null });
});

test.each(['^/v1/x/[^/]+/items', '^[A-Z]{2}\\d+(-\\w+)?$'])('a sample fits the pattern %s', (pattern) => {
  expect(sampleOf({ properties: { a: { type: 'string', pattern, minLength: 6 } } }).a).toMatch(
    new RegExp(`(?=.{6})${pattern}`),
  );
});

test('a description whose paths are all in other files is refused', () => {
  expect(() =>
    tryImport({ openapi: '3.0.0', paths: { '/a': { $ref: './a.yaml' }, '/b': { get: { $ref: 'b.yaml' } } } }),
  ).toThrow('understudy import');
});
