import fc from 'fast-check';
import { query } from 'json-p3';
import { Body, RuleTable, decide, explain, parseJson } from '../src';
import { Budget } from '../src/budget';
import { parseJsonPath } from '../src/json-path/parse';
import { select } from '../src/json-path/select';
import { pairOff } from '../src/json/pair-off';
import { SEEDED, callOf, compiled, problemsWith, tableOf, winner } from './fixtures';

const json = (body) => ({
  body: typeof body === 'string' ? body : JSON.stringify(body),
  headers: { 'content-type': 'application/json' },
});
const form = (body) => ({ body, headers: { 'content-type': 'application/x-www-form-urlencoded' } });
const upload = (content, name = 'meta') => ({
  body: `--b\r\nContent-Disposition: form-data; name="${name}"; filename="a.json"\r\nContent-Type: application/json\r\n\r\n${content}\r\n--b--`,
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
});
const bearer = (claims) => ({
  headers: { authorization: `Bearer e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.x` },
});
const at = (path) => ({ path });
const holds = (condition, request) => winner([{ match: { where: [condition] } }], request) !== undefined;

const UUID = '6202e859-4207-4d74-9395-c325c7059e46';

test.each([
  [
    { json: '$.m[-1].c', contains: 'refund' },
    json({ m: [{ c: 'hi' }, { c: 'a refund' }] }),
    json({ m: [{ c: 'refund' }, { c: 'hi' }] }),
  ],
  [
    { json: '$.c', contains: 'REFUND', ignoreCase: true },
    json({ c: [{ text: 'a refund' }] }),
    json({ c: [{ refund: 1 }] }),
  ],
  [{ json: '$.tags', contains: 'a' }, json({ tags: ['b', 'a'] }), json({ tags: ['ab'] })],
  [{ json: '$.l', contains: { a: 1 } }, json({ l: [{ a: 1, b: 2 }] }), json({ l: [{ a: 2 }] })],
  [{ json: '$.a', equals: 7 }, json('{"a":7.0}'), json({ a: '7' })],
  [{ json: '$.a', equals: null }, json({ a: null }), json({})],
  [{ json: '$.a', equals: 2000 }, form('a=2000'), form('a=2001')],
  [
    { json: '$.a', equals: parseJson('9007199254740993') },
    json('{"a":9007199254740993}'),
    json('{"a":9007199254740992}'),
  ],
  [
    { json: '$[?@ == 9007199254740993]', exists: true },
    json('[9007199254740993]'),
    json('[9007199254740992]'),
  ],
  [
    { json: '$.a', gt: parseJson('9007199254740992') },
    json('{"a":9007199254740993}'),
    json('{"a":9007199254740992}'),
  ],
  [{ json: '$', equals: { a: [1, 2] } }, json({ a: [1, 2] }), json({ a: [2, 1] })],
  [{ json: '$', equals: { a: [1, 2] }, ignoreOrder: true }, json({ a: [2, 1] }), json({ a: [2, 1], b: 1 })],
  [{ json: '$', equals: { a: [1] }, ignoreExtra: true }, json({ a: [1, 2], b: 1 }), json({ a: [2] })],
  [{ json: '$.l[*]', gte: 2, lt: 3 }, json({ l: [1, 2, 5] }), json({ l: [1, 5] })],
  [{ json: '$.l', count: 2 }, json({ l: [1, 2] }), json({ l: [1] })],
  [{ json: '$..a', count: 2 }, json({ a: [1], b: { a: 1 } }), json({ a: [1, 2] })],
  [
    { json: "$.l[?match(@.n, 'a+')].v", equals: 1 },
    json({ l: [{ n: 'aa', v: 1 }] }),
    json({ l: [{ n: 'ab', v: 1 }] }),
  ],
  [
    { json: '$.args', where: [{ json: '$.city', equals: 'Oslo' }] },
    json({ args: '{"city":"Oslo"}' }),
    json({ args: '{"city":"Rome"}' }),
  ],
  [{ json: '$.d[0].q', equals: 2 }, form('d[0].n=1&d[0].q=2'), form('d[0].n=2')],
  [
    { json: '$', like: { t: 'At {{any time}}, {{any uuid}}.', n: '{{any number}}', o: '{{any optional}}' } },
    json({ t: `At 2026-01-02T03:04:05Z, ${UUID}.`, n: 1 }),
    json({ t: `At noon, ${UUID}.`, n: 1 }),
  ],
  [{ body: true, like: '{{any}}a{{any number}}' }, { body: 'aba1a12' }, { body: 'a1a' }],
  [{ body: true, like: '\\{{any}}' }, { body: '{{any}}' }, { body: 'a' }],
  [
    { json: '$', schema: { required: ['a'], properties: { a: { pattern: '^(x+)+$' } } } },
    json({ a: 'xx' }),
    json({ a: `${'x'.repeat(60)}y` }),
  ],
  [
    { body: true, schema: { patternProperties: { '^a': { type: 'number' } }, additionalProperties: false } },
    json({ ab: 1 }),
    json({ ba: 1 }),
  ],
  [
    { json: '$.a', schema: { $ref: '#/$defs/id', $defs: { id: { format: 'uuid' } } } },
    json({ a: UUID }),
    json({ a: '1' }),
  ],
  [
    { xpath: "//*[local-name()='id']", equals: 7 },
    { body: '<p:a xmlns:p="u"><p:id>7</p:id></p:a>' },
    { body: '<a><id>8</id></a>' },
  ],
  [
    { xpath: '/t:a/@n', namespaces: { t: 'u' }, gt: 1 },
    { body: '<a xmlns="u" n="2"/>' },
    { body: '<a xmlns="v" n="2"/>' },
  ],
  [
    {
      xpath: "//a[contains(., '-')][substring-before(., '-') = 'x'][substring-after(., '-') = 'y-z']",
      exists: true,
    },
    { body: '<a>x-y-z</a>' },
    { body: '<a>x-y</a>' },
  ],
  [{ xpath: 'count(//b) = 2', exists: true }, { body: '<a><b/><b/></a>' }, { body: '<a><b/></a>' }],
  [
    { xpath: '/*', equals: '<a x="1"><b/><c/></a>' },
    { body: '<a x="1"> <b></b><!-- --><c/></a>' },
    { body: '<a x="1"><c/><b/></a>' },
  ],
  [{ body: true, matches: 'b+c' }, { body: 'abbcd' }, { body: 'ac' }],
  [{ body: true, exists: false }, {}, { body: 'a' }],
  [{ url: true, equals: '/a%20b?x=1' }, at('/a%20b?x=1'), at('/a%20b?x=1&y')],
  [{ query: 'id', count: 2 }, at('/?id=1&id=2'), at('/?id=1')],
  [{ query: true, equals: { a: '1', b: ['2', '3'] } }, at('/?b=2&a=1&b=3'), at('/?b=2&a=1&b=3&c')],
  [
    { query: 'at', gte: '2026-01-01T00:00:00Z' },
    at('/?at=2026-01-01T01:00:00%2B01:00'),
    at('/?at=2026-01-01T00:30:00%2B01:00'),
  ],
  [{ not: { header: 'X-Plan', equals: 'free' } }, {}, { headers: { 'x-plan': ['pro', 'free'] } }],
  [{ cookie: 'a', equals: '1' }, { headers: { cookie: 'b=2; a=1' } }, { headers: { cookie: 'ba=1' } }],
  [{ json: "$.m['123']", equals: 'x' }, form('m[123]=x'), form('m[0]=x')],
  [
    { json: '$.i[?@.n > 1 && @.on == true]', exists: true },
    form('i[0][n]=2&i[0][on]=true'),
    form('i[0][n]=1&i[0][on]=true'),
  ],
  [{ query: 'a', equals: 10.5 }, at('/?a=10.50'), at('/?a=10.51')],
  [{ query: 'n', schema: { maximum: 100 } }, at('/?n=5'), at('/?n=500')],
  [{ query: 'n', schema: { pattern: '^0' } }, at('/?n=0'), at('/?n=5')],
  [
    { form: true, schema: { properties: { n: { type: 'integer' }, l: { type: 'array' } } } },
    form('n=20&l=a'),
    form('n=2.5'),
  ],
  [{ jwt: '$.exp', gt: '2030-01-01T00:00:00Z' }, bearer({ exp: 2e9 + 0.5 }), bearer({ exp: 1e9 })],
  [
    { form: 'assertion', where: [{ jwt: '$.sub', equals: 'a' }] },
    form(`assertion=${bearer({ sub: 'a' }).headers.authorization.slice(7)}`),
    { ...form('assertion=x'), ...bearer({ sub: 'a' }) },
  ],
  [
    { graphql: 'kind', equals: 'mutation' },
    upload('{"query":"mutation B {a}"}', 'operations'),
    upload('{"query":"{a}"}', 'operations'),
  ],
  ...[
    (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`<?xml version="1.0" encoding="utf-16"?>${text}`),
  ].map((encode) => [
    { xpath: '/n', equals: 'café' },
    { body: encode('<n>café</n>') },
    { body: encode('<n>cafè</n>') },
  ]),
  [{ form: 'a[b]', equals: 'x]=y' }, form('a[b]=x]=y'), form('a[b]=x')],
  [{ part: 'meta', contains: 'Oslo' }, upload('"Oslo"'), upload('"Rome"')],
  [
    {
      part: 'meta',
      where: [
        { header: 'content-disposition', contains: 'a.json' },
        { json: '$.a', equals: 1 },
      ],
    },
    upload('{"a":1}'),
    upload('{"a":2}'),
  ],
  [{ jwt: '$.roles', contains: 'admin' }, bearer({ roles: ['admin'] }), bearer({ roles: [] })],
  [
    { graphql: 'name', equals: 'B' },
    json({ query: 'query A { a } mutation B { b }', operationName: 'B' }),
    json({ query: '# B\nquery A { B }' }),
  ],
  [
    { graphql: 'kind', equals: 'mutation' },
    json([{ query: '{ a }' }, { query: 'mutation { b }' }]),
    json({ query: '{ mutation }' }),
  ],
  [{ graphql: 'kind', equals: 'query' }, at('/?query=%7Ba%7D'), at('/?query=shoes')],
  [
    {
      anyOf: [
        { query: 'a', exists: true },
        {
          allOf: [
            { query: 'b', exists: true },
            { query: 'c', exists: false },
          ],
        },
      ],
    },
    at('/?b'),
    at('/?b&c'),
  ],
])('%j', (condition, hit, miss) => {
  expect([holds(condition, hit), holds(condition, miss)]).toEqual([true, false]);
});

test('a parameter of the path', () => {
  const rules = [{ match: { path: '/u/:id', where: [{ param: 'id', lt: 10 }] } }];
  expect(['/u/9', '/u/10', '/u/x'].map((path) => winner(rules, { path }))).toEqual([
    '0',
    undefined,
    undefined,
  ]);
});

test.each([
  [{}, '0', 'what this is about'],
  [{ header: 'a' }, '0', 'what "header" must be'],
  [{ header: 'a', query: 'b', exists: true }, '0.query', 'two conditions'],
  [{ not: { body: true, exists: true }, equals: 1 }, '0.equals', 'goes inside'],
  [{ header: 'a', exists: false, equals: 'b' }, '0.exists', 'no other test'],
  [{ header: 'a', matches: 'b', ignoreOrder: true }, '0.ignoreOrder', 'goes with equals'],
  [{ json: 'a.b', exists: true }, '0.json', 'starts with $'],
  [{ json: '$.a[', exists: true }, '0.json', 'RFC 9535'],
  [{ xpath: '//a[', exists: true }, '0.xpath', 'XPath 1.0'],
  [{ xpath: '//a[matches(., "b")]', exists: true }, '0.xpath', 'no function matches()'],
  [{ xpath: '//p:a', namespaces: { q: 'u' }, exists: true }, '0.xpath', 'prefix "p"'],
  [{ param: 'id', exists: true }, '0.param', 'no parameter'],
  [{ anyOf: [{ body: true, matches: '(?=a)' }] }, '0.anyOf.0.matches', 'RE2'],
  [{ body: true, gt: 'soon' }, '0.gt', 'a number, or a time'],
  [{ body: true, like: '{{any thing}}' }, '0.like', 'no wildcard'],
  [{ body: true, schema: { type: 'text' } }, '0.schema', '"type" is one of'],
  [{ body: true, schema: { $ref: 'https://example.test/a' } }, '0.schema', 'nothing is fetched'],
])('%j is refused at %s', (condition, path, message) => {
  expect(problemsWith({ match: { where: [condition] } })).toEqual([
    { path: `match.where.${path}`, message: expect.stringContaining(message) },
  ]);
});

describe('a body that cannot be read', () => {
  const ENTITY = '<!DOCTYPE a [<!ENTITY x "secret">]><a>&x;</a>';
  const answerTo = (action, match, request, doubt?) => {
    const call = callOf(request);
    if (doubt) call.body = new Body('', '', 200, doubt);
    return decide(tableOf([{ action, match }]), call).plan?.answer?.action.kind;
  };

  test.each([
    [{ json: { model: 'x' } }, json('{"model":"x","t":NaN}'), undefined],
    [{ bodyContains: 'x' }, {}, 'unreadable'],
    [{ where: [{ not: { json: '$.a', equals: 1 } }] }, json('{"a":'), undefined],
    [{ where: [{ xpath: '/a', equals: 'secret' }] }, { body: ENTITY }, undefined],
    [{ where: [{ part: 'a', exists: true }] }, { ...upload(''), body: '--b\r\nbroken' }, undefined],
    [{ where: [{ graphql: 'kind', equals: 'mutation' }] }, json({ query: 'mutation { a' }), undefined],
    [
      { where: [{ graphql: 'kind', equals: 'mutation' }] },
      json({ extensions: { persistedQuery: {} } }),
      undefined,
    ],
  ])('meets a block on %j, and no mock', (match, request, doubt) => {
    expect(['block', 'mock'].map((action) => answerTo(action, match, request, doubt))).toEqual([
      'block',
      undefined,
    ]);
  });

  test('one that is plainly something else meets neither', () => {
    expect(answerTo('block', { json: { a: 1 } }, { body: 'hello' })).toBeUndefined();
    expect(answerTo('block', { where: [{ xpath: '/a', exists: true }] }, json({ a: 1 }))).toBeUndefined();
  });
});

test('a body is asked for only by a rule whose conditions on the head hold', () => {
  const table = tableOf([
    {
      match: {
        where: [
          { query: 'a', exists: true },
          { json: '$.a', exists: true },
        ],
      },
    },
  ]);
  expect(
    ['/', '/?a'].map((path) => decide(table, callOf({ path, body: null })).kind === 'needs-body'),
  ).toEqual([false, true]);
});

const ALMOST = `${'a'.repeat(5000)}b${'a'.repeat(5000)}`;
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [
    `d${n}`,
    n === 39 ? {} : { allOf: [1, 2].map(() => ({ $ref: `#/$defs/d${n + 1}` })) },
  ]),
);

test.each(
  [
    [{ json: '$..*..*..*..*..*', count: 1 }, nested(150)],
    [{ body: true, matches: '(a|b|c){200}x' }, 'a'.repeat(2_000_000)],
    [{ xpath: '//*[count(//*[count(//*) > 1]) = 1]', exists: true }, `<a>${'<b/>'.repeat(2000)}</a>`],
    [{ xpath: '/a', exists: true }, `<a>${'<b/>'.repeat(300_000)}</a>`],
    [{ xpath: '/a', exists: true }, '<a>'.repeat(50_000)],
    [{ body: true, contains: ALMOST }, 'a'.repeat(2_000_000)],
    [{ body: true, like: `{{any}}${ALMOST}{{any}}` }, 'a'.repeat(2_000_000)],
    [
      { xpath: 'contains(/r/a, /r/b)', exists: true },
      `<r><a>${'a'.repeat(2_000_000)}</a><b>${ALMOST}</b></r>`,
    ],
    [{ json: '$', schema: { $defs: doubling, $ref: '#/$defs/d0' } }, '1'],
    [
      { json: '$', schema: { uniqueItems: true } },
      JSON.stringify(Array.from({ length: 20_000 }, (_, n) => n)),
    ],
  ].map(([condition, body]) => [JSON.stringify(condition).slice(0, 60), condition, body]),
)('%s is stopped, and not taken for a miss', (_, condition, body) => {
  expect(() => holds(condition, { body })).toThrow(expect.objectContaining({ code: 'BODY_TOO_LARGE' }));
});

test('a paid search finds what a plain one does', () => {
  const runs = fc
    .array(fc.constantFrom('a'.repeat(130), 'a', 'b'), { maxLength: 8 })
    .map((all) => all.join(''));
  fc.assert(
    fc.property(runs, runs, runs, fc.nat(300), (before, wanted, after, from) => {
      for (const text of [before + wanted + after, before + after])
        expect(new Budget('It').indexOf(text, wanted, from)).toBe(text.indexOf(wanted, from));
    }),
    SEEDED,
  );
});

test('explain says where a whole value differs', () => {
  const table = tableOf([
    { match: { where: [{ json: '$', like: { m: [{ c: `${'.'.repeat(200)} {{any uuid}} is in Oslo` }] } }] } },
  ]);
  const body = { m: [{ c: `${'.'.repeat(200)} ${UUID} is in Rome` }] };
  const [miss] = explain(
    table,
    { method: 'POST', path: '/', body },
    { targetUrl: null, maxJsonDepth: 200, nowMs: 0 },
  ).nearMisses;
  expect(miss).toMatchObject({
    field: 'where.0',
    at: '$.m[0].c',
    expected: expect.stringMatching(/^….* is in Oslo$/),
    actual: expect.stringMatching(/^….* is in Rome$/),
  });
});

describe('each wanted element of a list needs its own', () => {
  const matches = (wanted, sent, config = {}) =>
    winner([{ match: { json: { m: wanted } }, config }], json({ m: sent })) !== undefined;
  const [role, text] = [{ role: 'a' }, { text: 'b' }];

  test('even where the first that fits is the only one for another', () => {
    expect([
      matches([role, role], [role]),
      matches([role, text], [{ ...role, ...text }]),
      matches([role, { ...role, ...text }], [{ ...role, ...text }, role]),
    ]).toEqual([false, false, true]);
  });

  test('but for the single facts that a recording of the first release lists', () => {
    const recorded = { template: false };
    expect([
      matches([role, text], [{ ...role, ...text }], recorded),
      matches([role, role], [role], recorded),
    ]).toEqual([true, false]);
  });

  test('as trying every pairing finds', () => {
    const slowly = ([first, ...rest], free) =>
      !first ||
      free.some(
        (offer) =>
          first[offer] &&
          slowly(
            rest,
            free.filter((each) => each !== offer),
          ),
      );
    fc.assert(
      fc.property(
        fc.array(fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }), { maxLength: 6 }),
        (rows) => {
          expect(pairOff(rows, [0, 1, 2, 3, 4], (row, offer) => row[offer])).toBe(
            slowly(rows, [0, 1, 2, 3, 4]),
          );
        },
      ),
      SEEDED,
    );
  });
});

const small = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, 'a', 'b', '1', true, null),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
  ),
})).value;

test("a JSONPath selects what the library's own evaluation does", () => {
  const steps =
    `.a .b [0] [-1] [*] ..a ..* ..[0] [1:] [::-1] [:-1:2] ['a',0] [?@.a] [?!@.b] [?@==1] [?@.a!=@.b] [?@>0&&@<=2] [?@>='a'||@==null] [?length(@)>1] [?count(@.*)==2] [?value(@..a)==$.b] [?search(@,'a')]`.split(
      ' ',
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...steps), { maxLength: 3 }), small, (chosen, value) => {
      const path = `$${chosen.join('')}`;
      expect(select(parseJsonPath(path), value, new Budget('')).map((node) => node.value)).toEqual(
        query(path, value).values(),
      );
    }),
    { ...SEEDED, numRuns: 10 * SEEDED.numRuns },
  );
});

test('looking rules up by a value of the body finds the one that trying each would', () => {
  const value = fc.constantFrom(0, 1, 2, 3, 4, 5, 6, 'a', 'b', '1', 'c', true, null);
  const match = fc
    .tuple(value, fc.nat(7), fc.constantFrom('POST', 'POST', 'PUT'))
    .map(([a, form, method]) => ({
      method,
      ...[
        { json: { a } },
        { json: { a, b: 1 } },
        { where: [{ json: '$.a', equals: a }] },
        { where: [{ json: '$', like: { a, b: '{{any}}' } }] },
        { json: { a } },
        { json: { a: [a] } },
        { where: [{ json: '$.a', equals: a }] },
        { where: [{ json: '$.a', gt: 4 }] },
      ][form],
    }));
  const request = fc.oneof(
    fc.record({ a: fc.oneof(value, fc.array(value)), b: value }).map(json),
    value.map((a) => form(`a=${a}&b=1`)),
  );
  fc.assert(
    fc.property(
      fc.array(match, { minLength: 12, maxLength: 24 }),
      fc.array(request, { minLength: 10 }),
      (matches, requests) => {
        const rules = matches.map((each, position) => compiled({ match: each }, position));
        const table = new RuleTable(rules);
        for (const sent of requests) {
          const call = callOf({ ...sent, method: 'PUT' });
          const first = rules.find((rule) =>
            [...rule.match.onHead, ...rule.match.onBody].every((condition) => condition.holds(call)),
          );
          expect(decide(table, call).plan.answer).toBe(first);
          expect(decide(table, callOf({ method: 'PUT', body: null })).kind === 'needs-body').toBe(
            matches.some(({ method }) => method === 'PUT'),
          );
        }
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

test('of many rules on one path that a value tells apart, one is tried', () => {
  const table = tableOf(
    Array.from({ length: 100 }, (_, id) => ({
      match: {
        path: '/',
        where: [
          { json: '$.kind', equals: 'a' },
          { json: '$.id', equals: id },
        ],
      },
    })),
  );
  expect(
    [json({ kind: 'a', id: 99 }), { body: null }].map((request) =>
      table.candidates(callOf(request)).map(({ id }) => id),
    ),
  ).toEqual([['99'], ['0']]);
});
