import { USERS_YAML, getting, refTo, specOf, tangledSpec } from '../../../../../test/imports/fixtures';
import { tryImport } from '../../../../../test/imports/trial';

const echoing = (...paths: string[]) =>
  specOf(Object.fromEntries(paths.map((path) => [path, getting({ example: path }, 'text/plain')])));

function sampleOf(schema: object, schemas = {}, type?: string) {
  const { answer, reasons } = tryImport(
    specOf({ '/a': getting({ schema }, type) }, { components: { schemas } }),
  );
  return { text: answer('GET /a'), reasons };
}

test('keeps digits and placeholders, and gives the base path to the target', () => {
  const { answer, targetUrl, skipped, definitions } = tryImport(USERS_YAML);
  expect(answer('GET /users/7')).toBe(
    '{"id":9007199254740993,"balance":0.00,"name":"Zoë","greeting":"{{$randomUUID}}"}',
  );
  expect(definitions[0]).toMatchObject({ name: 'Read a user', config: { template: false } });
  expect(targetUrl).toBe('https://api.example.test/v2');
  expect(skipped).toMatchObject([{ item: 'Webhook userCreated' }]);
});

test.each([
  ['/users/locations', '/users/locations', '/users/{user-id}'],
  ['/u/7:activate', '/u/{n}:activate', '/u/{n}:block', '/u/{n}'],
  ['/u/7:block', '/u/{n}:block', '/u/{n}:activate', '/u/{n}'],
  ['/u/7', '/u/{n}', '/u/:n', '/u/*'],
  ['/a/1/b/2.json', '/a/{id}/b/{id}.json'],
  ['/s?kind=book', '/s?kind=book', '/s?kind=film', '/s'],
])('%s reaches %s in either order', (path, ...paths) => {
  expect(tryImport(echoing(...paths)).answer(`GET ${path}`)).toBe(paths[0]);
  expect(tryImport(echoing(...paths.toReversed())).answer(`GET ${path}`)).toBe(paths[0]);
});

test('a key outlasts the renaming of a parameter, so two such paths are one', () => {
  expect(tryImport(echoing('/a/{id}')).rules[0].key).toBe(tryImport(echoing('/a/{name}')).rules[0].key);
  expect(tryImport(echoing('/a/{id}', '/a/{name}')).skipped).toEqual([
    { item: 'GET /a/{name}', reason: expect.stringContaining('same request as GET /a/{id}') },
  ]);
});

test.each([
  ['{"404": {}, "201": {}, "200": {}}', 201, 0],
  ['{"default": {}, "2XX": {}}', 200, 0],
  ['{"302": {}, "default": {}}', 302, 0],
  ['{"default": {}}', 200, 0],
  ['{"404": {}}', 404, 1],
  ['{}', 200, 1],
])('answers %s with %d', (responses, status, notes) => {
  const { definitions, skipped } = tryImport(
    `{"openapi": "3.1.0", "paths": {"/a": {"get": {"responses": ${responses}}}}}`,
  );
  expect([definitions[0].config.status, skipped.length]).toEqual([status, notes]);
});

test.each([
  [{ example: 'plain' }, 'application/json', '"plain"'],
  [{ example: '{"a": 1}' }, 'application/json', '{"a": 1}'],
  [{ example: null, schema: { type: 'string' } }, 'application/json', 'null'],
  [{ examples: { a: { $ref: '#/x~1y' } }, schema: { example: 1 } }, '*/*', '[0]'],
  [{ example: { a: 'b c' } }, 'application/x-www-form-urlencoded', 'a=b%20c'],
])('sends the example in %j as %s', (media, type, body) => {
  expect(tryImport(specOf({ '/a': getting(media, type) }, { 'x/y': { value: [0] } })).answer('GET /a')).toBe(
    body,
  );
});

test('reads Swagger 2', () => {
  const response = {
    schema: { type: 'array', items: { $ref: '#/definitions/Id' } },
    headers: { 'X-Left': { type: 'integer', default: 5 } },
  };
  const { definitions, targetUrl } = tryImport({
    swagger: '2.0',
    host: 'api.example.test',
    basePath: '/v1',
    schemes: ['http'],
    produces: ['application/xml', 'application/vnd.api+json'],
    paths: {
      '/a': {
        parameters: [],
        get: { responses: { 200: response } },
        put: { responses: { 200: { examples: { 'text/csv': 'a,b' } } } },
      },
    },
    definitions: { Id: { type: 'string', enum: ['one', 'two'] } },
  });
  expect(targetUrl).toBe('http://api.example.test/v1');
  expect(definitions.map(({ config }) => config)).toMatchObject([
    { headers: { 'Content-Type': 'application/vnd.api+json', 'X-Left': '5' }, body: ['one'] },
    { headers: { 'Content-Type': 'text/csv' }, body: 'a,b' },
  ]);
});

test.each([
  [
    { url: 'https://{region}.example.test/', variables: { region: { default: 'eu' } } },
    'https://eu.example.test',
    0,
  ],
  [{ url: '/' }, undefined, 0],
  [{ url: '/v3' }, undefined, 1],
  [{ url: 'https://{tenant}.example.test' }, undefined, 1],
])('takes the server %j for %s', (server, url, notes) => {
  const { targetUrl, skipped } = tryImport({ ...echoing('/a'), servers: [server] });
  expect([targetUrl, skipped.length]).toEqual([url, notes]);
});

const id = { type: 'integer' };
const SCHEMAS = {
  Base: { properties: { id } },
  Tree: { properties: { id, parent: refTo('Tree'), children: { type: 'array', items: refTo('Tree') } } },
  Chain: { required: ['next'], properties: { next: { anyOf: [refTo('Chain'), { type: 'null' }] } } },
  Expression: { oneOf: [{ required: ['left'], properties: { left: refTo('Expression') } }, id] },
  Pet: {
    oneOf: [refTo('Cat'), refTo('Dog')],
    discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' } },
  },
  Cat: { allOf: [refTo('Pet'), { properties: { kind: { type: 'string' }, lives: id } }] },
  Dog: { allOf: [refTo('Pet'), { properties: { kind: { type: 'string' } } }] },
  Loop: refTo('Loop'),
  Endless: { required: ['id', 'self'], properties: { id, self: refTo('Endless') } },
};

test.each([
  [refTo('Chain'), { next: null }],
  [refTo('Pet'), { kind: 'cat', lives: 0 }],
  [refTo('Dog'), { kind: 'Dog' }],
  [refTo('Loop'), {}],
  [
    { allOf: [refTo('Base'), { properties: { owner: { allOf: [refTo('Base')] } } }] },
    { id: 0, owner: { id: 0 } },
  ],
  [{ properties: { a: true, b: false, secret: { writeOnly: true } } }, { a: {} }],
  [{ additionalProperties: id }, { key: 0 }],
  [{ type: ['null', 'string'], format: 'date' }, '2019-08-24'],
  [{ type: 'string', pattern: '^[A-Z]{3}$' }, expect.stringMatching(/^[A-Z]{3}$/)],
  [{ type: 'string', minLength: 8, maxLength: 8 }, expect.stringMatching(/^.{8}$/)],
  [{ type: 'integer', exclusiveMinimum: 10, multipleOf: 5 }, 15],
  [{ type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 0.5 }, 0.25],
  [{ type: 'Integer', maximum: -3 }, -3],
  [{ type: 'array', minItems: 2, items: { const: 'a' } }, ['a', 'a']],
  [{ type: 'array', minItems: 2, uniqueItems: true, items: { enum: ['a', 'b', 'c'] } }, ['a', 'b']],
  [{ prefixItems: [id, { type: 'boolean' }] }, [0, true]],
])('samples %j', (schema, value) => {
  const { text, reasons } = sampleOf(schema, SCHEMAS);
  expect([JSON.parse(text), reasons]).toEqual([value, []]);
});

test('keeps the digits of an example within merged schemas', () => {
  const spec = JSON.stringify(
    specOf({
      '/a': getting({
        schema: { allOf: [{ properties: { a: { example: 'N' } } }, { properties: { a: id } }] },
      }),
    }),
  );
  expect(tryImport(spec.replace('"N"', '9007199254740993')).answer('GET /a')).toBe('{"a":9007199254740993}');
});

test('samples XML', () => {
  expect(sampleOf(refTo('Base'), SCHEMAS, 'application/xml').text?.replace(/\s/g, '')).toBe(
    '<Base><id>0</id></Base>',
  );
});

test.each([
  [refTo('Tree'), '{"id":0,"children":[]}', /leads in a circle/],
  [refTo('Expression'), '0', /leads in a circle/],
  [{ type: 'integer', not: { const: 0 } }, '0', /does not heed "not"/],
  [{ properties: { id }, if: {}, then: { required: ['a'] } }, '{"id":0}', /does not heed "if"/],
  [{ type: 'object', patternProperties: { a: id } }, '{}', /does not heed "patternProperties"/],
  [{ type: 'object', minProperties: 1 }, '{}', /does not heed "minProperties"/],
  [{ type: 'string', pattern: '^a{5000}$' }, '"string"', /does not heed "pattern"/],
  [{ type: 'array', minItems: 1e9, items: id }, '[0]', /too large/],
  [{ $ref: 'https://example.test/a.json' }, '{}', /outside the file, and was not fetched/],
  [{ $ref: 'other.yaml#/A' }, '{}', /outside the file/],
  [refTo('Missing'), '{}', /points at nothing/],
])('says what it could not do with %j', (schema, text, reason) => {
  expect(sampleOf(schema, SCHEMAS)).toEqual({ text, reasons: [expect.stringMatching(reason)] });
});

test('says that a sample lacks what is required without end', () => {
  const { text, reasons } = sampleOf(refTo('Endless'), SCHEMAS);
  expect(text).toBe('{"id":0}');
  expect(reasons).toContainEqual(expect.stringContaining('lacks some required'));
});

test('sends each header that has a value, and names the others', () => {
  const headers = { A: { content: { 'text/plain': { example: 'a' } } }, B: { description: 'Anything' } };
  const { definitions, reasons } = tryImport(specOf({ '/a': { get: { responses: { 200: { headers } } } } }));
  expect(definitions[0].config.headers).toEqual({ A: 'a' });
  expect(reasons).toEqual([expect.stringContaining('"B" was left out')]);
});

test('gives small samples, with all that is required, where every schema leads to every other', () => {
  const { answer, reasons } = tryImport(tangledSpec(10, 200));
  const text = answer('GET /things3/7');
  expect(reasons).toContainEqual(expect.stringContaining('leaves out optional parts'));
  expect(reasons).not.toContainEqual(expect.stringContaining('required'));
  expect(text.length).toBeLessThan(100_000);
  expect(JSON.parse(text)).toMatchObject({ amount: 1, owner: { id: expect.any(String) } });
  expect(text.split('"id"').length).toBe(text.split('"next"').length);
});
