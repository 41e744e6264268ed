// Each case is what a mapping asks of a request, then calls of which WireMock takes some and not others.
export interface Call {
  method?: string;
  url?: string;
  headers?: Record<string, string | string[]>;
  body?: string | Buffer;
}

/** Text is a body, unless it starts with `/` or `?`: then it follows the case's own path. */
export type MatcherCase = [request: object, ...calls: (string | Call)[]];

const body = (pattern: object, ...calls): MatcherCase => [{ bodyPatterns: [pattern] }, ...calls];
const jsonPath = (expression: string, ...calls) => body({ matchesJsonPath: expression }, ...calls);
const atPath = (expression: string, matcher: object, ...calls) =>
  body({ matchesJsonPath: { expression, ...matcher } }, ...calls);
const atXPath = (expression: string, matcher: object, ...calls) =>
  body({ matchesXPath: { expression, ...matcher } }, ...calls);
const query = (a: object, ...calls): MatcherCase => [{ queryParameters: { a } }, ...calls];
const header = (matcher: object, ...values): MatcherCase => [
  { headers: { 'X-A': matcher } },
  {},
  ...values.map((value) => ({ headers: { 'x-a': value } })),
];
const typed = (type: string, content = '1') => ({ headers: { 'content-type': type }, body: content });
const form = (content: string) => typed('application/x-www-form-urlencoded', content);
const upload = (...parts: [name: string, type: string, content: string][]) =>
  typed(
    'multipart/form-data; boundary=b',
    `${parts.map(([name, type, content]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\nContent-Type: ${type}\r\n\r\n${content}\r\n`).join('')}--b--\r\n`,
  );

export const SOAP =
  '<?xml version="1.0"?><s:Envelope xmlns:s="http://s/" xmlns="http://d/"><s:Body><m id="7" k="z"><a>one</a><a>t&amp;wo</a><b><c>3</c></b><e/></m></s:Body></s:Envelope>';
const KINDS = ['{}', '{"a":null}', '{"a":"x"}', '{"a":1}', '{"a":true}', '{"a":{}}', '{"a":"x1"}'];

/** `~` stands for the case's own path. */
export const MATCHERS: MatcherCase[] = [
  [{ url: '~' }, {}, '?x=1', '/'],
  [{ url: '~?a=1&b=2' }, '?a=1&b=2', '?b=2&a=1', '?a=1&b=2&c'],
  [{ urlPath: '~/a*b' }, '/a*b?x', '/axb'],
  [{ urlPath: '~/ann@a.test' }, '/ann@a.test', '/ann%40a.test'],
  [{ urlPathPattern: '~/[a-z@.]+' }, '/ann@a.test', '/ann%40a.test'],
  [{ urlPathTemplate: '~/{x}', pathParameters: { x: { equalTo: 'a%20b' } } }, '/a%20b', '/ab'],
  [{ urlPath: '~/a', pathParameters: { x: { equalTo: '1' } } }, '/a', '/1'],
  [{ urlPattern: '~/d\\?x=(1|2)' }, '/d?x=1', '/other/d?x=1', '/d?x=12'],
  [{ urlPattern: '^~/d\\?x=(1|2)$' }, '/d?x=2', '/d?x=3'],
  [{ urlPattern: '~/[a-z]+' }, '/ab', '/ab?x=1'],
  [{ urlPattern: '~/(?!admin).*' }, '/users', '/admin/1'],
  [{ urlPattern: '~/((?!x).)*' }, '/abc', '/abxc'],
  [{ urlPattern: '~/((?!new|old).*)' }, '/now', '/new', '/old/1'],
  [{ urlPattern: '~/(?:(?!tmp).)+/tmp' }, '/a/b/tmp', '/a/tmp/tmp'],
  [{ urlPathPattern: '~/.*(?<!\\.png)' }, '/a.png.txt', '/a.png'],
  [{ urlPathPattern: '~/(?!0)\\d+|~/none' }, '/10', '/none', '/01'],
  [{ urlPathPattern: '~/[[a-c][0-2]]+/[d-g&&[^ef]]' }, '/a1/g', '/a3/g', '/a1/e'],
  [{ urlPathPattern: '~/\\p{IsAlphabetic}+' }, '/ab', '/a1'],
  [{ urlPathPattern: '~/a%20b' }, '/a%20b', '/ab'],
  [{ urlPathPattern: '~/[\\w%]++/\\p{Alpha}{2}' }, '/a%20b/no?x', '/a/n0'],
  [{ urlPathPattern: '~/a/[0-9]+|~/b' }, '/a/12', '/b', '/a/12/c'],
  [{ urlPathPattern: '(?i)~/A' }, '/a', '/b'],
  [{ urlPathTemplate: '~/{x}/**' }, '/1', '/1/', '/1/b/c'],
  [
    { urlPathTemplate: '~/{x}/{y}.json', pathParameters: { x: { matches: '1.*' }, y: { equalTo: 'b' } } },
    '/17/b.json',
    '/27/b.json',
    '/17/c.json',
  ],
  [{ method: 'GET_OR_HEAD' }, {}, { method: 'HEAD' }, { method: 'PUT' }],
  [
    { host: { equalTo: 'api.test' } },
    { headers: { host: 'api.test' } },
    { headers: { host: 'other.test:81' } },
  ],
  [{ port: 81, scheme: 'http' }, { headers: { host: 'api.test:81' } }, { headers: { host: 'api.test:82' } }],

  header({ equalTo: '*/*' }, '*/*', 'text/html', ['a', '*/*']),
  header({ equalTo: 'Ab', caseInsensitive: true }, 'aB', 'aBc'),
  header({ equalTo: 'Ab', caseInsensitive: 'true' }, 'aB'),
  ...[{ contains: 'charset=UTF-8' }, { matches: '.*/json; ?charset=UTF-8' }].map((matcher): MatcherCase => [
    { headers: { 'Content-Type': matcher } },
    typed('application/json; charset=utf-8'),
    typed('application/json'),
  ]),
  header({ contains: 'b*' }, 'ab*c', 'abc'),
  header({ doesNotContain: 'b' }, 'abc', 'ac', ['b', 'c']),
  header({ matches: 'Bearer .+' }, 'Bearer x', 'a Bearer x'),
  header({ doesNotMatch: 'a+' }, 'aa', 'ab'),
  header({ absent: true }, 'a'),
  header({ or: [{ absent: true }, { equalTo: 'x' }, { matches: 'y+' }] }, 'x', 'yy', 'xy'),
  header({ and: [{ contains: 'x' }, { not: { contains: 'y' } }] }, 'x', 'xy'),
  [
    { headers: { 'Content-Type': { equalTo: 'application/json' } } },
    typed('application/json'),
    typed('Application/JSON'),
    typed('application/json; charset=utf-8'),
  ],
  [
    { cookies: { a: { equalTo: 'x y' }, b: { absent: true } } },
    ...['c=1; a="x y"', 'a=x%20y', 'a="x y"; b=1'].map((cookie) => ({ headers: { cookie } })),
  ],
  [
    { basicAuthCredentials: { username: 'a', password: 'b' } },
    ...['Basic YTpi', 'basic YTpi', 'Basic YTpj'].map((authorization) => ({ headers: { authorization } })),
  ],

  query({ equalTo: 'a b' }, '?a=a+b', '?a=a%20b&a=c', '?a=ab'),
  query({ equalTo: '' }, '?a', '?a=', {}),
  query(
    { equalTo: '2020-01-01T00:00:00+01:00' },
    '?a=2020-01-01T00:00:00+01:00',
    '?a=2020-01-01T00:00:00%2B01:00',
    '?a=2020',
  ),
  query({ not: { equalTo: 'x' } }, {}, '?a=x', '?a=x&a=y'),
  query({ and: [{ contains: 'x' }, { contains: 'y' }] }, '?a=x&a=y', '?a=xy'),
  query({ hasExactly: [{ equalTo: '1' }, { matches: '[a-z]' }] }, '?a=b&a=1', '?a=1', '?a=1&a=b&a=c'),
  query({ includes: [{ equalTo: '1' }, { contains: '2' }] }, '?a=3&a=22&a=1', '?a=1'),
  query(
    { before: '2021-01-01T00:00:00Z' },
    '?a=2020-01-01T00:00:00',
    '?a=2020-01-01',
    '?a=2021-01-01T01:00:00%2B02:00',
    '?a=2021-01-02',
    '?a=x',
  ),
  query(
    { equalToDateTime: '2021-01-01T00:00:00' },
    '?a=2021-01-01T00:00:00%2B02:00',
    '?a=2021-01-01',
    '?a=2021-01-01T00:00:01',
  ),
  query({ after: 'now +3 days' }, '?a=2999-01-01T00:00:00Z', '?a=2020-01-01T00:00:00Z'),
  query(
    { after: 'now', expectedOffset: -2, expectedOffsetUnit: 'years', truncateExpected: 'first day of month' },
    '?a=2999-01-01T00:00:00Z',
    '?a=2001-01-01T00:00:00Z',
  ),
  query(
    { equalToDateTime: '2020-03-01T00:00:00Z', truncateActual: 'first day of month' },
    '?a=2020-03-17T10:00:00Z',
    '?a=2020-04-01T00:00:00Z',
  ),
  query({ before: '2021-01-01T00:00:00Z', actualFormat: 'dd/MM/yyyy' }, '?a=31/12/2020', '?a=02/01/2021'),
  query({ after: '2021-01-01T00:00:00Z', actualFormat: 'unix' }, '?a=1700000000', '?a=1600000000'),
  query({ matchesJsonSchema: '{"type":"string","minLength":2}' }, '?a=12', '?a=xy', '?a=x'),
  query({ equalToJson: '{"b":[1]}' }, `?a=${encodeURIComponent('{ "b": [1] }')}`, '?a=1'),
  [
    { formParameters: { 'a[b]': { equalTo: 'x y' }, c: { absent: true } } },
    form('a%5Bb%5D=x+y'),
    form('a%5Bb%5D=x+y&c=1'),
    form('a=x+y'),
  ],
  [
    {
      multipartPatterns: [
        {
          headers: { 'Content-Disposition': { contains: 'name="t"' } },
          bodyPatterns: [{ equalToJson: '{"a":1}' }],
        },
      ],
    },
    upload(['u', 'text/plain', 'x'], ['t', 'application/json', '{"a": 1}']),
    upload(['u', 'application/json', '{"a":1}']),
    'x',
  ],
  [
    { multipartPatterns: [{ matchingType: 'ALL', bodyPatterns: [{ contains: 'x' }] }] },
    upload(['u', 'text/plain', 'x'], ['t', 'text/plain', 'xy']),
    upload(['u', 'text/plain', 'x'], ['t', 'text/plain', 'y']),
  ],

  body({ equalTo: 'ab' }, 'ab', 'abc'),
  body({ matches: 'a.b' }, 'a\nb', 'xa-b', {}),
  body({ matches: '.*' }, 'a', {}),
  body({ matches: '.*(?=.*red)(?=.*blue).*' }, 'blue, red', 'red'),
  body({ matches: '(?i)^(?!.*red).+' }, 'blue', 'a RED'),
  body({ doesNotMatch: '.*a.*' }, 'bab', 'b', {}),
  body({ absent: true }, 'a', {}),
  body({ binaryEqualTo: 'AP8=' }, { body: Buffer.of(0, 255) }, { body: Buffer.of(0, 254) }),
  [{ bodyPatterns: [{ contains: 'a' }, { contains: 'b' }] }, 'ab', 'a'],
  body(
    { equalToJson: '{"a":1,"l":[1,2]}' },
    '{"l":[1,2], "a":1.0}',
    '{"a":"1","l":[1,2]}',
    '{"a":1,"l":[2,1]}',
    '{"a":1,"l":[1,2],"b":null}',
    'x',
  ),
  body({ equalToJson: { a: [1, 2] }, ignoreExtraElements: true }, '{"a":[1,2,3],"b":1}', '{"a":[3,1,2]}'),
  body(
    { equalToJson: { a: [1, { b: 2 }] }, ignoreArrayOrder: true },
    '{"a":[{"b":2},1]}',
    '{"a":[{"b":2},1,1]}',
  ),
  body(
    { equalToJson: { a: [1, 1] }, ignoreArrayOrder: true, ignoreExtraElements: true },
    '{"a":[1,3,1]}',
    '{"a":[1,3]}',
  ),
  ...[
    '${json-unit.ignore}',
    '${json-unit.any-string}',
    '${json-unit.any-number}',
    '${json-unit.any-boolean}',
    '${json-unit.regex}[a-z]+',
  ].map((a) => body({ equalToJson: { a } }, ...KINDS)),
  body({ equalToJson: { a: '${json-unit.ignore-element}' } }, ...KINDS, '{"b":1}'),
  body(
    {
      matchesJsonSchema: {
        type: 'object',
        required: ['a'],
        properties: { a: { type: 'string', pattern: '^x', format: 'email' } },
      },
    },
    ...KINDS,
  ),
  body(
    { matchesJsonSchema: '{"properties":{"a":{"minimum":1,"exclusiveMinimum":true}}}', schemaVersion: 'V4' },
    '{"a":1}',
    '{"a":2}',
  ),

  jsonPath('$.a', ...KINDS, '{"a":[]}', '{"a":""}', 'x'),
  jsonPath('a-b.c', '{"a-b":{"c":1}}', '{"a-b":1}'),
  jsonPath('$..a', '{"b":[{"a":null}]}', '{"b":1}'),
  jsonPath('$.l[1:].x', '{"l":[1,{"x":1}]}', '{"l":[{"x":1}]}'),
  jsonPath('$[?(@.a == 1)]', '{"a":1}', '{"a":"1"}', '[{"a":1}]', '{"x":{"a":1}}'),
  jsonPath("$.[?(@.a === '1')]", '{"a":1}', '{"a":"1"}'),
  jsonPath('$..[?(@.a > 1 && !@.b)]', '{"x":{"y":{"a":2}}}', '{"a":2,"b":false}', '{"a":"2"}'),
  jsonPath('$.l[?(@.a != 1 || @.b == null)]', '{"l":[{"a":1}]}', '{"l":[{}]}', '{"l":[{"a":1,"b":null}]}'),
  jsonPath('$[?(@.a =~ /b.*/i)]', '{"a":"Bc"}', '{"a":"aBc"}', '{"a":["bc"]}'),
  jsonPath("$[?(@.['a'] =~ /(x\\d)?/)]", '{}', '{"a":null}', '{"a":"x1"}', '{"a":"x"}'),
  jsonPath('$[?(@.a =~ /.+/)]', '{}', '{"a":null}', '{"a":"x"}'),
  jsonPath('$[?(@.a =~ /^(?!b).+$/iu)]', '{"a":"ab"}', '{"a":"Ba"}', '{}'),
  jsonPath('$[?(@.a == {"b":[1], "c":"x"})]', '{"a":{"b":[1],"c":"x"}}', '{"a":{"b":[1]}}'),
  jsonPath('$[?(@.a.size() == 2)]', '{"a":[1,2]}', '{"a":[1]}', '{"a":"ab"}'),
  jsonPath("$[?(@.a in ['x', 2])]", '{"a":"x"}', '{"a":2}', '{"a":"y"}'),
  jsonPath(
    "$[?(@.a contains 'x' && @.b empty false)]",
    '{"a":["x"],"b":[1]}',
    '{"a":"axb","b":"c"}',
    '{"a":"x","b":[]}',
  ),
  jsonPath(
    "$[?(@.a subsetof ['x','y'] && @.a anyof ['x'] && @.a size 1)]",
    '{"a":["x"]}',
    '{"a":["y"]}',
    '{"a":["x","y"]}',
  ),
  jsonPath("$.a[?(@ == 'x')]", '{"a":["x"]}', '{"a":"x"}'),
  atPath(
    '$.a',
    { equalTo: '2.34' },
    '{"a":"2.34"}',
    '{"a":2.34}',
    '{"a":2.340}',
    '{"a":[1,2.34]}',
    '{"a":2.3}',
  ),
  atPath('$.a', { absent: true }, '{"a":null}', '{}', '{"a":[]}', '{"a":1}'),
  atPath('$.a', { doesNotMatch: 'x' }, '{}', '{"a":["x","y"]}', '{"a":["x"]}', '{"a":"y"}'),
  atPath('$.a', { contains: '"x" : 1' }, '{"a":{"x":1}}', '{"a":{"x":2}}'),
  atPath('$.a', { equalToJson: '{"x":1}' }, '{"a":{"x":1}}', '{"a":[{"x":1}]}', '{"a":"{\\"x\\":1}"}'),
  atPath('$..a', { equalToJson: '[1,2]' }, '{"a":1,"b":{"a":2}}', '{"a":1}'),
  atPath('$.a.length()', { equalTo: '2' }, '{"a":[1,2]}', '{"a":[1]}'),
  atPath(
    '$.at',
    { and: [{ after: '2020-01-01T00:00:00Z' }, { before: '2021-01-01T00:00:00Z' }] },
    '{"at":"2020-06-01T00:00:00Z"}',
    '{"at":"2021-06-01T00:00:00Z"}',
  ),

  body(
    { equalToXml: '<a><b x="1" y="2">1</b><c>2</c></a>' },
    '<?xml version="1.0"?>\n<a>\n<c>2</c> <b y="2" x="1"> 1 </b></a>',
    '<a xmlns="u"><b x="1" y="2">1</b><c>2</c></a>',
    '<a><b x="1">1</b><c>2</c></a>',
    'x',
  ),
  body({ equalToXml: '<a><b>1</b><b>2</b></a>' }, '<a><b>1</b><b>2</b></a>', '<a><b>2</b><b>1</b></a>'),
  body(
    { equalToXml: '<a><b>1</b><b>2</b></a>', ignoreOrderOfSameNode: true },
    '<a><b>2</b><b>1</b></a>',
    '<a><b>2</b></a>',
  ),
  body({ equalToXml: '<p:a xmlns:p="u"/>' }, '<q:a xmlns:q="u"/>', '<a xmlns="u"/>', '<p:a xmlns:p="v"/>'),
  body(
    {
      equalToXml: '<a i="${xmlunit.ignore}"><b>${xmlunit.isNumber}</b><c>${xmlunit.matchesRegex(b+)}</c></a>',
      enablePlaceholders: true,
    },
    '<a i="x"><b>1.5</b><c>abc</c></a>',
    '<a i="x"><b>x</b><c>b</c></a>',
    '<a i="x"><b>1</b><c>x</c></a>',
  ),
  body(
    {
      equalToXml: '<a>[[xmlunit.ignore]]</a>',
      enablePlaceholders: true,
      placeholderOpeningDelimiterRegex: '\\[\\[',
      placeholderClosingDelimiterRegex: ']]',
    },
    '<a>x</a>',
    '<b>x</b>',
  ),
  body({ matchesXPath: '/Envelope/Body/m[@id=7][count(a) = 2]' }, SOAP, SOAP.replace('"7"', '"8"'), 'x'),
  body(
    { matchesXPath: '//t:Body/d:m', xPathNamespaces: { t: 'http://s/', d: 'http://d/' } },
    SOAP,
    SOAP.replace('http://d/', 'http://e/'),
  ),
  atXPath('//a/text()', { equalTo: 't&wo' }, SOAP, '<a>two</a>'),
  atXPath('//a/text()', { equalTo: '<' }, '<a>&lt;</a>', '<a>b</a>'),
  body(
    {
      equalToXml: '<p:a xmlns:p="u">${xmlunit.ignore}</p:a>',
      enablePlaceholders: 'true',
      exemptedComparisons: ['NAMESPACE_PREFIX', 'XML_VERSION'],
    },
    '<q:a xmlns:q="u">1</q:a>',
    '<a>1</a>',
  ),
  atXPath('//m/@id', { matches: '\\d' }, SOAP, '<m id="x"/>'),
  atXPath('count(//a)', { equalTo: '2' }, SOAP, '<a/>'),
  atXPath('//c', { contains: '<c>3' }, SOAP, '<c>4</c>'),
  atXPath('//b', { equalToXml: '<b><c>3</c></b>' }, SOAP, '<b><c>4</c></b>'),
];
