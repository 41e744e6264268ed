import { gzipSync } from 'node:zlib';
import { tryImport } from '../../../../../test/imports/trial';
import { bundleWireMock } from './bundle';

const stub = (request: object, body = 'yes', rest = {}) => ({ request, response: { body }, ...rest });
const responding = (response: object) => tryImport({ request: {}, response });
const header = (matcher: object) => ({ headers: { A: matcher } });
const withA = (a: string) => ['GET /', '', { a }];
const body = (pattern: object) => ({ bodyPatterns: [pattern] });

test.each([
  [{ method: 'GET', urlPath: '/a*b' }, ['GET /a*b'], ['GET /axb']],
  [{ url: '/a?x=1' }, ['PUT /a?x=1'], ['PUT /a?x=1&y=2']],
  [{ urlPath: '/:a' }, ['GET /:a?x=1'], ['GET /b']],
  [{ urlPathPattern: '/a/[0-9]+|/b' }, ['GET /a/12'], ['GET /a/12/c']],
  [{ urlPattern: '/a/.*' }, ['GET /a/b?c=1'], ['GET /b/a/']],
  [{ urlPattern: '/a\\?x=[0-9]+' }, ['GET /a?x=12'], ['GET /a?x=1b']],
  [{ urlPathTemplate: '/a/{id}' }, ['GET /a/7'], ['GET /a/7/8']],
  [{ urlPathTemplate: '/a/{id}', pathParameters: { id: { matches: '1.*' } } }, ['GET /a/17'], ['GET /a/1/7']],
  [{ queryParameters: { q: { absent: true } } }, ['GET /'], ['GET /?q=']],
  [header({ equalTo: '*/*' }), withA('*/*'), withA('text/html')],
  [header({ equalTo: 'Ab', caseInsensitive: true }), withA('aB'), withA('aBc')],
  [header({ contains: 'b' }), withA('abc'), withA('ac')],
  [header({ or: [{ equalTo: 'x' }, { matches: 'y+' }] }), withA('yy'), withA('xy')],
  [
    { cookies: { id: { equalTo: '7' } } },
    ['GET /', '', { cookie: 'a=1; id=7' }],
    ['GET /', '', { cookie: 'xid=7' }],
  ],
  [
    { basicAuthCredentials: { username: 'a', password: 'b' } },
    ['GET /', '', { authorization: 'Basic YTpi' }],
    ['GET /'],
  ],
  [body({ contains: 'b' }), ['POST /', 'abc'], ['POST /', 'ac']],
  [
    body({ equalToJson: '{"a":1}', ignoreExtraElements: true, ignoreArrayOrder: true }),
    ['POST /', '{"a":1,"b":2}'],
    ['POST /', '{"a":2}'],
  ],
  [
    body({ matchesJsonPath: "$[?(@.a.b == 'c')]" }),
    ['POST /', '{"a":{"b":"c"}}'],
    ['POST /', '{"a":{"b":"d"}}'],
  ],
  [body({ matchesJsonPath: { expression: '$.a', equalTo: 'c' } }), ['POST /', '{"a":"c"}'], ['POST /', '{}']],
])('matches as %j does', (request, hit, miss) => {
  const { answer, skipped } = tryImport(stub(request));
  expect([answer(...hit), answer(...miss), skipped]).toEqual(['yes', undefined, []]);
});

test.each([
  [header({ doesNotMatch: 'a' }), /"doesNotMatch" on the header "A"/],
  [body({ matchesXPath: '//a' }), /"matchesXPath" on the body/],
  [{ multipartPatterns: [] }, /"multipartPatterns"/],
])('switches off the rule for %j, and says why', (request, reason) => {
  expect(tryImport(stub(request))).toMatchObject({
    definitions: [{ enabled: false }],
    reasons: [expect.stringMatching(reason)],
  });
});

test('skips a regular expression that RE2 cannot run', () => {
  expect(tryImport(stub({ urlPattern: '/(?!a).*' }))).toMatchObject({
    rules: [],
    reasons: [expect.stringContaining('RE2')],
  });
});

test('a lower priority number wins, then the later mapping', () => {
  const wide = stub({ urlPattern: '/.*' }, 'wide', { priority: 1 });
  const twins = [stub({ url: '/a' }, 'earlier', { id: '1' }), stub({ url: '/a' }, 'later', { id: '2' })];
  expect(tryImport({ mappings: [wide, ...twins] }).answer('GET /a')).toBe('wide');
  expect(tryImport({ mappings: twins }).answer('GET /a')).toBe('later');
});

test.each([
  [{ urlPath: '/a/1' }, { urlPattern: '/a/.*' }, true],
  [{ urlPath: '/a/1' }, { urlPathTemplate: '/a/{id}' }, true],
  [{ urlPathTemplate: '/a/{id}' }, {}, true],
  [{ urlPathPattern: '/a/b/[0-9]+' }, { urlPathPattern: '/a/.*/1' }, true],
  [{ urlPattern: '/a/.*' }, { urlPath: '/a/1' }, false],
  [{ urlPath: '/a/b' }, { urlPathPattern: '/a/[0-9]+' }, false],
  [{ method: 'GET', urlPath: '/a/1' }, { method: 'PUT', urlPattern: '/a/.*' }, false],
])('says whether %j now goes before the later %j', (earlier, later, doesNow) => {
  const skippedAt = (priority: number) =>
    tryImport({ mappings: [stub(earlier), stub(later, '', { priority })] }).skipped;
  const line = {
    item: expect.stringMatching(/^Mapping 1/),
    reason: expect.stringContaining('before Mapping 2'),
  };
  expect(skippedAt(5)).toEqual(doesNow ? [line] : []);
  expect(skippedAt(6)).toEqual([]);
});

test('one line names the mappings that now take any query', () => {
  const requests = [{ url: '/a' }, { url: '/b?c=1' }, { urlPattern: '/d/[0-9]+' }, { urlPattern: '/e/.*' }];
  expect(tryImport({ mappings: requests.map((request) => stub(request)) }).skipped).toEqual([
    { item: 'Mapping 1: ANY /a, and 1 more', reason: expect.stringContaining('calls that have one') },
  ]);
});

test.each([
  [stub({}, '', { requiredScenarioState: 'full' }), /no "scenarioName"/],
  [stub({ host: { equalTo: 'a.test' } }), /not with the Host header/],
  [stub({ headers: { 'Content-Type': { equalTo: 'text/plain' } } }), /such as a charset/],
  [stub({}, '', { priorty: 1, metadata: {} }), /Left out of the mapping: priorty\.$/],
])('says how %j differs now', (mapping, reason) => {
  expect(tryImport(mapping).reasons).toEqual([expect.stringMatching(reason)]);
});

test('exact mappings do not take the requests of fuller ones', () => {
  const json = (equalToJson: object) => ({ url: '/b', ...body({ equalToJson }) });
  const { answer, reasons } = tryImport({
    mappings: [
      stub({ url: '/a?p=2' }, 'page'),
      stub({ url: '/a' }, 'bare'),
      stub(json({ a: 1, b: 2 }), 'both'),
      stub(json({ a: 1 }), 'one'),
    ],
  });
  expect([answer('GET /a?p=2'), answer('GET /a'), answer('POST /b', '{"a":1,"b":2}')]).toEqual([
    'page',
    'bare',
    'both',
  ]);
  expect(reasons.filter((reason) => reason.startsWith('"equalToJson" now also matches'))).toHaveLength(2);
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
  [{ headers: { 'Set-Cookie': ['a=1', 'b=2'] } }, { headers: { 'Set-Cookie': ['a=1', 'b=2'] } }],
])('answers as %j does', (response, config) => {
  const { definitions, skipped } = responding(response);
  expect([definitions[0].config, skipped]).toEqual([{ status: 200, template: false, ...config }, []]);
});

test.each([
  [{ jsonBody: { a: 1 } }, { body: { a: 1 } }],
  [{ base64Body: 'YQ==' }, { bodyBase64: 'YQ==' }],
])('does not call %j compressed, and says so', (response, config) => {
  const { definitions, reasons } = responding({ ...response, headers: gzip });
  expect(definitions[0].config).toEqual({ status: 200, template: false, ...config });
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
  [{ transformers: ['response-template'] }, /without its transformers: response-template/],
  [{ fault: 'EMPTY_RESPONSE', fixedDelayMilliseconds: 5 }, /fixedDelayMilliseconds/],
  [{ body: 'Hello {{request.path.[0]}}' }, /templates are not filled in/],
  [{ transformerParameters: { a: 1 } }, /no transformer runs/],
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
