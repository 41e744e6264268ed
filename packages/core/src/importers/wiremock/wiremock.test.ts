import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { tryImport } from '../../../../../test/imports/trial';
import { bundleWireMock, readMappingFile } from './bundle';

const stub = (request: object, body = 'yes', rest = {}) => ({ request, response: { body }, ...rest });
const responding = (response: object) => tryImport({ request: {}, response });
const header = (matcher: object) => ({ headers: { A: matcher } });

const body = (pattern: object) => ({ bodyPatterns: [pattern] });

// What each matcher and helper does is compared with real WireMock, in test/imports/wiremock.test.ts.
test.each([
  [header({ startsLike: 'a' }), /the matcher "startsLike"/],
  [{ customMatcher: { name: 'mine' } }, /"customMatcher"/],
])('switches off the rule for %j, and says why', (request, reason) => {
  expect(tryImport(stub(request))).toMatchObject({
    definitions: [{ enabled: false }],
    reasons: [expect.stringMatching(reason)],
  });
});

test('skips a regular expression that RE2 cannot run', () => {
  expect(tryImport(stub({ urlPattern: '/(a)\\1' }))).toMatchObject({
    rules: [],
    reasons: [expect.stringContaining('RE2')],
  });
});

test('a `url` with no query takes a question mark that nothing follows', () => {
  const { answer } = tryImport(stub({ url: '/a' }));
  expect(['GET /a', 'GET /a?', 'GET /a?b'].map((call) => answer(call))).toEqual(['yes', 'yes', undefined]);
});

test("a proxy's headers and delay become modifiers, which touch no other mapping", () => {
  const response = {
    proxyBaseUrl: 'https://example.test',
    proxyUrlPrefixToRemove: '/old',
    additionalProxyRequestHeaders: { A: '1' },
    removeProxyRequestHeaders: ['B'],
    headers: { C: '2' },
    fixedDelayMilliseconds: 5,
  };
  const { definitions, skipped } = tryImport({ mappings: [{ request: {}, response }, stub({ url: '/a' })] });
  expect([skipped, definitions]).toMatchObject([
    [],
    [
      { priority: 101, action: 'mock' },
      { priority: 100, action: 'modify-request', config: { setHeaders: { A: ['1'] }, removeHeaders: ['B'] } },
      { priority: 100, action: 'modify-response', config: { setHeaders: { C: ['2'] } } },
      { priority: 100, action: 'delay', config: { delay: 5 } },
      { priority: 100, action: 'map-remote', config: { stripPrefix: '/old' } },
    ],
  ]);
});

test('a file is read up to the end of its first value', () => {
  const note = jest.fn();
  const read = (text) => readMappingFile(Buffer.from(text), 200, note);
  expect([read('{"a": "}"} }\n'), note.mock.calls.length]).toEqual([{ a: '}' }, 1]);
  expect(() => read('{"a": }')).toThrow('line 1');
});

test('a lower priority number wins, then the later mapping', () => {
  const wide = stub({ urlPattern: '/.*' }, 'wide', { priority: 1 });
  const twins = [stub({ url: '/a' }, 'earlier', { id: '1' }), stub({ url: '/a' }, 'later', { id: '2' })];
  expect(tryImport({ mappings: [wide, ...twins] }).answer('GET /a')).toBe('wide');
  expect(tryImport({ mappings: twins }).answer('GET /a')).toBe('later');
});

test.each([
  [{ urlPath: '/a/1' }, { urlPattern: '/a/.*' }, 101],
  [{ urlPath: '/a/1' }, { urlPathTemplate: '/a/{id}' }, 101],
  [{ urlPathTemplate: '/a/{id}' }, {}, 101],
  [{ urlPattern: '/a/.*' }, { urlPath: '/a/1' }, 100],
  [{ urlPath: '/orders/1' }, { urlPathPattern: '/users/.*' }, 100],
  [{ method: 'GET', urlPath: '/a/1' }, { method: 'PUT', urlPattern: '/a/.*' }, 100],
])('after %j, the later %j gets the priority %d', (earlier, later, priority) => {
  const { definitions, skipped } = tryImport({ mappings: [stub(earlier), stub(later)] });
  expect([definitions.map((rule) => rule.priority), skipped]).toEqual([[priority, 100], []]);
});

test('whatever the paths and priorities, the mapping that WireMock would take answers', () => {
  const places = [
    {},
    { urlPath: '/a/1' },
    { urlPath: '/a' },
    { urlPattern: '/a.*' },
    { urlPathPattern: '/.*/1' },
    { urlPathTemplate: '/a/{id}' },
    { urlPathTemplate: '/{x}/1' },
  ];
  const mapping = fc.record({
    request: fc.constantFrom(...places),
    priority: fc.constantFrom(4, 5, 5, 5, 6),
  });
  fc.assert(
    fc.property(fc.array(mapping, { minLength: 1, maxLength: 7 }), (given) => {
      const mappings = given.map(({ request, priority }, at) =>
        stub(request, `${at}`, { priority, id: `${at}` }),
      );
      const { answer } = tryImport({ mappings });
      for (const call of ['GET /a', 'GET /a/1', 'GET /a/2', 'GET /b/1']) {
        const matching = mappings.filter((each) => tryImport(each).answer(call) !== undefined);
        expect(answer(call)).toBe(matching.reverse().sort((a, b) => a.priority - b.priority)[0]?.id);
      }
    }),
    { seed: 14, numRuns: 40 },
  );
});

test.each([
  [stub({}, '', { priorty: 1, metadata: {} }), /Left out of the mapping: priorty\.$/],
  [stub(body({ equalToXml: '<a/>', exemptedComparisons: ['TEXT_VALUE'] })), /exempted: TEXT_VALUE/],
  [
    stub({}, '', { postServeActions: [{ name: 'webhook', parameters: { url: 'https://a.test/x' } }] }),
    /a.test is not on the organization's allowlist/,
  ],
])('says how %j differs now', (mapping, reason) => {
  expect(tryImport(mapping).reasons).toEqual([expect.stringMatching(reason)]);
});

test('a key does not depend on the order of members', () => {
  const keyOf = (request: object) => tryImport(stub(request)).rules[0].key;
  expect(keyOf({ url: '/a', method: 'GET' })).toBe(keyOf({ method: 'GET', url: '/a' }));
});

test('keeps a scenario, whose first state is start', () => {
  const rest = { scenarioName: 'cart', requiredScenarioState: 'Started', newScenarioState: 'start' };
  expect(tryImport(stub({}, '', rest)).definitions[0].scenario).toEqual({
    name: 'cart',
    state: 'start',
    next: 'start (WireMock)',
  });
});

test('keeps apart the long states of a recorded scenario', () => {
  const long = 'scenario-1-'.padEnd(300, 'path-');
  const rest = { scenarioName: long, requiredScenarioState: `${long}2`, newScenarioState: `${long}3` };
  const { definitions, skipped } = tryImport(stub({}, '', rest));
  expect([new Set(Object.values(definitions[0].scenario)).size, skipped]).toEqual([3, []]);
});

test.each([
  stub({}, '', { requiredScenarioState: 'full' }),
  { request: {}, response: { fault: 'EMPTY_RESPONSE', body: 'a', headers: { A: 'b' } } },
  { request: {}, response: { proxyBaseUrl: 'https://example.test', headers: {}, transformers: [] } },
  { request: {}, response: { body: 'a', transformers: ['response-template', 'spring-cloud-contract'] } },
])('reports no loss for what has no effect in %j', (mapping) => {
  expect(tryImport(mapping).skipped).toEqual([]);
});

const UNTYPED = { 'Content-Type': [] };
const gzip = { 'Content-Encoding': 'gzip', 'Content-Length': '1' };
const packed = gzipSync('a').toString('base64');

test.each([
  [{ fixedDelayMilliseconds: 20 }, { delay: 20 }],
  [
    { fixedDelayMilliseconds: 5, delayDistribution: { type: 'uniform', lower: 1, upper: 2 } },
    { latency: { minMs: 6, maxMs: 7 } },
  ],
  [
    { delayDistribution: { type: 'lognormal', median: 100, sigma: 0.1 } },
    { latency: { p50Ms: 100, p99Ms: 126 } },
  ],
  [
    { body: 'a😀', chunkedDribbleDelay: { numberOfChunks: 2, totalDuration: 10 } },
    {
      chunks: [
        { data: 'a', delayMs: 5 },
        { data: '😀', delayMs: 5 },
      ],
    },
  ],
  [
    { base64Body: packed, headers: gzip },
    { bodyBase64: packed, headers: { 'Content-Encoding': 'gzip' } },
  ],
  [{ headers: { A: 'b\nc' } }, { headers: { A: 'b c' } }],
  [{ headers: { 'Set-Cookie': ['a=1', 'b=2'] } }, { headers: { 'Set-Cookie': ['a=1', 'b=2'] } }],
])('answers as %j does', (response, config) => {
  const { definitions, skipped } = responding(response);
  expect([definitions[0].config, skipped]).toEqual([
    { status: 200, template: false, ...config, headers: { ...config.headers, ...UNTYPED } },
    [],
  ]);
});

test.each([
  [{ jsonBody: { a: 1 } }, { body: { a: 1 } }],
  [{ base64Body: 'YQ==' }, { bodyBase64: 'YQ==' }],
])('does not call %j compressed, and says so', (response, config) => {
  const { definitions, reasons } = responding({ ...response, headers: gzip });
  expect(definitions[0].config).toEqual({ status: 200, template: false, headers: UNTYPED, ...config });
  expect(reasons).toEqual([expect.stringContaining('"Content-Encoding: gzip" was left out')]);
});

test.each([
  [{ fault: 'CONNECTION_RESET_BY_PEER' }, 'fault', { kind: 'reset' }],
  [{ fault: 'EMPTY_RESPONSE' }, 'fault', { kind: 'empty' }],
  [{ fault: 'MALFORMED_RESPONSE_CHUNK' }, 'fault', { kind: 'truncate' }],
  [{ fault: 'RANDOM_DATA_THEN_CLOSE' }, 'fault', { kind: 'malformed' }],
  [{ proxyBaseUrl: 'https://example.test' }, 'map-remote', { targetUrl: 'https://example.test' }],
])('turns %j into its action', (response, action, config) => {
  expect(responding(response).definitions).toMatchObject([{ action, config }]);
});

test.each([
  [{ transformers: ['response-template', 'mine'] }, /without these transformers: mine/],
  [
    { transformers: ['response-template'], body: '{{jwt a=1}}' },
    /sent as it is written. Line 1, jwt: there is no such helper/,
  ],
  [{ transformers: ['spring-cloud-contract'], body: '{{{escapejsonbody}}}' }, /transformers: spring-cloud/],
  [{ fault: 'EMPTY_RESPONSE', fixedDelayMilliseconds: 5 }, /fixedDelayMilliseconds/],
  [{ body: 'Hello {{request.path.[0]}}' }, /import with --templating/],

  [{ fault: 'MALFORMED_RESPONSE_CHUNK' }, /ends too soon/],
  [{ fixedDelayMilliseconds: 1e7 }, /cut to 600000 ms/],
  [{ bodyFileName: 'a.json' }, /"a.json" is missing/],
])('says what %j loses', (response, reason) => {
  expect(responding(response)).toMatchObject({ rules: [{}], reasons: [expect.stringMatching(reason)] });
});

test('a folder brings its files, and notes name the file of a mapping', () => {
  const sources = [
    { path: 'a.json', document: { request: {}, response: { bodyFileName: 'x/a.txt' } } },
    { path: 'b.json', document: { hello: 1 } },
  ];
  const { files, skipped } = tryImport(
    bundleWireMock(
      sources,
      new Map([
        ['x/a.txt', 'YQ=='],
        ['../out', ''],
      ]),
      [{ item: '__files/link', reason: 'It is a link.' }],
    ),
  );
  expect(files).toEqual([{ path: 'x/a.txt', bytes: Uint8Array.of(97) }]);
  expect(skipped.map(({ item }) => item)).toEqual([
    '__files/link',
    '__files/../out',
    expect.stringMatching(/^b\.json/),
  ]);
});
