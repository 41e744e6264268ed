import fc from 'fast-check';
import {
  DEFAULT_LIMITS,
  NO_RULES,
  RuleTable,
  compileRule,
  decideWithBody,
  headerListOf,
  headerValue,
  stringifyJson,
} from '../src';
import { cassetteOf, recordMocks } from '../src/recording';
import { SEEDED, callOf, scopeOf } from './fixtures';

const AT = Date.UTC(2026, 2, 3, 10);
const uuid = (n: number) => `${String(n).padStart(8, 'a')}-4207-4d74-9395-c325c7059e46`;
const text = (value) =>
  typeof value === 'string' || value instanceof Uint8Array ? value : JSON.stringify(value);
const post = (body, headers = {}) => ({ method: 'POST', path: '/a', body: text(body), headers });
const get = (path, headers = {}) => ({ method: 'GET', path, body: '', headers });
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** Each exchange is a request, its answer, and that answer's headers. */
function record(exchanges, options = {}) {
  const takes = exchanges.map(
    ([{ method, path, headers, body }, answer, responseHeaders = {}, detail = {}], at) => ({
      entry: {
        ...{
          id: `${at}`,
          method,
          path: path.split('?')[0],
          direction: 'in',
          sessionName: 'take',
          status: detail.status ?? 200,
          ruleId: null,
          timestamp: new Date(AT + at),
        },
        detail: {
          search: path.replace(/^[^?]*/, ''),
          requestHeaders: headerListOf(headers),
          responseHeaders: headerListOf({ 'content-type': 'application/json', ...responseHeaders }),
          ...detail,
        },
      },
      request: Buffer.from(body),
      response: Buffer.from(text(answer)),
    }),
  );
  const checks = { limits: DEFAULT_LIMITS, secretVariables: new Set() };
  const recording = recordMocks(
    takes,
    { isExact: true, ...options },
    { table: NO_RULES, definitions: new Map(), checks },
  );
  expect(recording.skipped).toEqual([]);
  const cassette = cassetteOf(recording);
  const table = new RuleTable(
    cassette.rules.map(({ key, rule }, position) =>
      compileRule(rule, { id: key, key, version: 1, isDefault: false, position }),
    ),
  );
  const reply = (request, count = 0) =>
    decideWithBody(table, callOf(request)).answer?.action.sequence.after(count).render(scopeOf(request));
  const replay = (request, count?) => {
    const { body = undefined, pieces = undefined } = reply(request, count) ?? {};
    return pieces?.map(({ data }) => data).join('') ?? body;
  };
  return {
    reply,
    replay,
    file: stringifyJson(cassette),
    notes: recording.notes.map(({ reason }) => reason).join('\n'),
  };
}

const upload = (boundary, content, filename = 'a') =>
  post(
    Buffer.concat(
      [
        `--${boundary}\r\nContent-Disposition: form-data; name="f"; filename="${filename}"\r\n\r\n`,
        content,
        `\r\n--${boundary}--\r\n`,
      ].map((part) => Buffer.from(part)),
    ),
    { 'content-type': `multipart/form-data; boundary=${boundary}` },
  );

test.each([
  [
    'a time in a prompt',
    post({ s: 'Now: 2026-03-03T10:00:00.120Z. Oslo' }),
    post({ s: 'Now: 2027-01-01T00:00:00+01:00. Oslo' }),
    post({ s: 'Now: 2026-03-03T10:00:00.120Z. Rome' }),
  ],
  [
    'a date in words',
    post({ s: 'Today is Tuesday, March 3, 2026.' }),
    post({ s: 'Today is Friday, May 15, 2026.' }),
    post({ s: 'Today is a holiday.' }),
  ],
  [
    "a Date's own text",
    post({ s: 'Tue Mar 03 2026 10:00:00 GMT+0000 (Coordinated Universal Time)' }),
    post({ s: 'Wed Apr 01 2026 09:08:07 GMT+0200 (Central European Summer Time)' }),
    post({ s: '' }),
  ],
  [
    'a local time',
    post('at 3/3/2026, 10:00:00 AM'),
    post('at 12/24/2026, 9:00:01 PM'),
    post('on 12/24/2026, 9:00:01 PM'),
  ],
  [
    'but not a booking',
    post({ day: '2026-07-01', at: '10:30', id: uuid(1) }),
    post({ id: uuid(2), at: '10:30', day: '2026-07-01' }),
    post({ day: '2026-07-02', at: '10:30', id: uuid(1) }),
  ],
  [
    'a number of seconds, but not a phone number',
    post({ created_at: 1700000000, to: 1555123456 }),
    post({ created_at: 1800000000, to: 1555123456 }),
    post({ created_at: 1700000000, to: 1555123457 }),
  ],
  [
    'a signed query',
    get('/a?q=b&timestamp=1700000000002&signature=9f%2B3a'),
    get('/a?signature=AbC&q=b&timestamp=1800000000000'),
    get('/a?q=c&timestamp=1700000000002&signature=9f%2B3a'),
  ],
  ['an empty query', get('/b'), get('/b?'), get('/b?page=2')],
  ['a form', post('a=1&nonce=x1', FORM), post('nonce=y2&a=1', FORM), post('a=1&nonce=x1&b=', FORM)],
  [
    'XML',
    post(`<e><w:Nonce t="b">a+b=</w:Nonce><id>urn:uuid:${uuid(1)}</id><n>1</n></e>`),
    post(`<e><w:Nonce t="b">Zz/9</w:Nonce><id>urn:uuid:${uuid(2)}</id><n>1</n></e>`),
    post(`<e><w:Nonce t="b">a+b=</w:Nonce><id>urn:uuid:${uuid(1)}</id><n>2</n></e>`),
  ],
  [
    "a call's id, but not a customer's",
    post({ id: 'call_a8F3kd92x', c: 'cus_NffrFeUf2Hib' }),
    post({ id: 'call_Zq77hT0p1', c: 'cus_NffrFeUf2Hib' }),
    post({ id: 'call_a8F3kd92x', c: 'cus_OtherOne9876' }),
  ],
  [
    'a new name in a path',
    { ...get(`/t/${uuid(1)}`), method: 'PUT' },
    { ...get(`/t/${uuid(2)}`), method: 'PUT' },
    { ...get('/t/7'), method: 'PUT' },
  ],
  ['but not one that was there', get(`/t/${uuid(1)}`), get(`/t/${uuid(1)}`), get(`/t/${uuid(2)}`)],
  [
    'an upload',
    upload('a', Uint8Array.of(0, 255)),
    upload('bb', Uint8Array.of(0, 255)),
    upload('a', Uint8Array.of(0, 254)),
  ],
  [
    'an operation in a header',
    post('', { soapaction: 'a' }),
    post('', { soapaction: 'a', 'user-agent': 'x' }),
    post('', { soapaction: 'b' }),
  ],
  ['the name of an upload', upload('a', 'x'), upload('b', 'x'), upload('a', 'x', 'b')],
  ...[
    (time) => post({ start: time }),
    (time) => post({ result: JSON.stringify({ departs: time }) }),
    (time) => post(`<DueDate>${time}</DueDate>`),
    (time) => get(`/a?created[gte]=${Date.parse(time) / 1000}`),
  ].map((at) => [
    'a far time that the call is about',
    ...['2024', '2024', '2025'].map((year) => at(`${year}-05-01T09:00:00Z`)),
  ]),
  [
    'a range that ends now',
    get('/a?until=2026-03-03T09:00:00Z'),
    get('/a?until=2027-03-03T09:00:00Z'),
    get('/a?until=x'),
  ],
  ["a function's signature", ...['a(b)', 'a(b)', 'c(d)'].map((signature) => post({ signature }))],
  ["OAuth's state", get('/a?state=k3J_9xQ-2mZp7Lw0aB'), get('/a?state=0f3a9c0f3a9c0f3a9c'), get('/a')],
  [
    'but not a status',
    ...['REQUIRES_PAYMENT_METHOD', 'REQUIRES_PAYMENT_METHOD', 'REQUIRES_CONFIRMATION'].map((state) =>
      post({ state }),
    ),
  ],
  ['what looks like a wildcard', post({ a: '{{any}}' }), post({ a: '{{any}}' }), post({ a: 'b' })],
])('%s', (_, recorded, alike, other) => {
  const { replay } = record([[recorded, 'yes']]);
  expect([recorded, alike, other].map((request) => replay(request))).toEqual(['yes', 'yes', undefined]);
});

describe.each([true, false])('exact: %s', (isExact) => {
  const answers = (exchanges, ...requests) =>
    requests.map((request) => record(exchanges, { isExact }).replay(request));

  test('a value that changes does not tell two requests apart, unless nothing else does', () => {
    const chat = (time, city) => post({ m: [{ c: `It is ${time}` }, { c: city }] });
    expect(
      answers(
        [
          [chat('2026-01-01T00:00:01Z', 'Oslo'), 'cold'],
          [chat('2026-01-01T00:00:02Z', 'Rome'), 'warm'],
        ],
        chat('2026-01-01T00:00:01Z', 'Rome'),
      ),
    ).toEqual(['warm']);
    const byId = [1, 2, 3].map((n) => post({ user: uuid(n) }));
    expect(
      answers(
        [
          [byId[0], 'a'],
          [byId[1], 'b'],
        ],
        ...byId.toReversed(),
      ),
    ).toEqual([undefined, 'b', 'a']);
    expect(
      answers([[get('/a?q=b&timestamp=1700000000002'), 'b']], get('/a?q=b&timestamp=1800000000000')),
    ).toEqual(['b']);
  });

  test('polling that is signed anew each time is answered in turn', () => {
    const { replay, notes } = record(
      ['queued', 'done'].map((state, n) => [get(`/job?nonce=n${n}`), state]),
      { isExact },
    );
    expect([replay(get('/job?nonce=x'), 0), replay(get('/job?nonce=y'), 1), notes]).toEqual([
      'queued',
      'done',
      expect.stringContaining('in turn'),
    ]);
  });

  test('an empty query, an operation and a variant are not confused', () => {
    expect(answers([[get('/b'), 'one']], get('/b'), get('/b?page=2'))).toEqual(['one', undefined]);
    const operation = (name) => post({ query: `query ${name} { a }` });
    expect(answers([[operation('A'), 'a']], operation('A'), operation('B'))).toEqual(['a', undefined]);
    const as = (accept) => get('/r', { accept });
    expect(
      answers(
        [
          [as('text/csv'), 'csv', { vary: 'Accept' }],
          [as('application/json'), 'json', { vary: 'Accept' }],
        ],
        as('application/json'),
        as('text/csv'),
      ),
    ).toEqual(['json', 'csv']);
  });

  test('an id that the answer repeats is repeated', () => {
    const rpc = (id, method = 'b') => ({ jsonrpc: '2.0', id, method });
    expect(
      answers(
        [[post(rpc(2)), '{"id": 2, "result": {"id": 2, "t": "{{$date}}"}}']],
        post(rpc(7)),
        post(rpc('x')),
        post(rpc(2, 'c')),
      ),
    ).toEqual([
      '{"id": 7, "result": {"id": 2, "t": "{{$date}}"}}',
      '{"id": "x", "result": {"id": 2, "t": "{{$date}}"}}',
      undefined,
    ]);
    expect(
      answers([[post([rpc(1), rpc(2, 'c')]), [{ id: 2 }, { id: 1 }]]], post([rpc(8), rpc(9, 'c')])),
    ).toEqual(['[{"id":9},{"id":8}]']);
    const soap = (id) => post(`<m><id>urn:${id}</id></m>`);
    expect(
      answers([[soap(uuid(1)), `<r>${uuid(1)}</r>`, { 'content-type': 'text/xml' }]], soap(uuid(2))),
    ).toEqual([`<r>${uuid(2)}</r>`]);
  });
});

test('an id is repeated in a header, and in a stream that splits it', () => {
  const event = `data: {"ref":"${uuid(1)}"}\n\n`;
  const { reply, replay } = record([
    [
      post({ ref: uuid(1) }),
      event,
      { 'content-type': 'text/event-stream', location: `/o/${uuid(1)}` },
      {
        chunks: [
          [0, 20],
          [5, event.length - 20],
        ],
      },
    ],
  ]);
  const again = post({ ref: uuid(2) });
  expect([replay(again), headerValue(reply(again).headers, 'location')]).toEqual([
    `data: {"ref":"${uuid(2)}"}\n\n`,
    `/o/${uuid(2)}`,
  ]);
});

test('an id that an earlier answer gave is matched as it is', () => {
  const { replay } = record([
    [get('/new'), { id: uuid(1) }],
    [post({ order: uuid(1) }), 'paid'],
  ]);
  expect([replay(post({ order: uuid(1) })), replay(post({ order: uuid(2) }))]).toEqual(['paid', undefined]);
});

test('`ignore` names more, and the notes list all', () => {
  const { replay, notes } = record(
    [
      [
        { ...post({ meta: { host: 'a', n: 1 }, ref: 'r1', at: '2026-01-01T00:00:00Z' }), path: '/a?v=1' },
        'yes',
      ],
    ],
    { ignore: ['$.meta.host', 'REF', 'v'] },
  );
  expect([
    replay(post({ meta: { host: {}, n: 1 }, at: '2026-01-01T00:00:00Z' })),
    replay(post({ meta: { n: 2 }, at: '2026-01-01T00:00:00Z' })),
  ]).toEqual(['yes', undefined]);
  expect(notes).toContain('query.v, $.meta.host, $.ref, $.at (time)');
});

test('`pin` names values that must be as recorded', () => {
  const transfer = (from, to, ref, memo) =>
    post({ from: uuid(from), to: { id: uuid(to) }, ref: uuid(ref), memo: `<at>${uuid(memo)}</at>` });
  const { replay } = record([[transfer(1, 2, 3, 4), 'sent']], { pin: ['from', '$.to', 'at'] });
  const later = [transfer(1, 2, 9, 4), transfer(9, 2, 3, 4), transfer(1, 9, 3, 4), transfer(1, 2, 3, 9)];
  expect(later.map((request) => replay(request))).toEqual(['sent', undefined, undefined, undefined]);
});

test('a call with no credential, a range and a cached copy each keep their own answer', () => {
  const { replay } = record([
    [get('/a'), 'who?', {}, { status: 401 }],
    [get('/a', { authorization: '[redacted]' }), 'you'],
    [get('/f', { range: 'bytes=0-1' }), 'ab', {}, { status: 206 }],
    [get('/f', { 'if-none-match': '"1"' }), '', {}, { status: 304 }],
    [get('/f'), 'abcd'],
  ]);
  const later = [
    get('/a', { authorization: 'Bearer b' }),
    get('/a'),
    get('/f'),
    get('/f', { range: 'bytes=0-1' }),
    get('/f', { range: 'bytes=2-' }),
  ];
  expect(later.map((request) => replay(request))).toEqual(['you', 'who?', 'abcd', 'ab', undefined]);
});

test('a link to the real API is noted, as a replay would follow it there', () => {
  const notesOn = (location) =>
    record([[get('/go'), '', { location }, { target: 'https://api.test/v1' }]]).notes;
  expect([notesOn('https://api.test/v1/b'), notesOn('/b')]).toEqual([
    expect.stringContaining('rewriteRedirects'),
    '',
  ]);
});

const SECRET = 'q7Zk29xLm4Vb81RtYw35Nc6PdS0fGhJ2aE';
test.each([
  [get('/'), { SecretString: JSON.stringify({ a: SECRET }) }],
  [get('/'), { config: JSON.stringify({ password: SECRET }) }],
  [get('/'), { client_secret: { value: SECRET } }],
  [get('/'), { auth: { client_token: SECRET }, api_keys: [SECRET] }],
  [get('/'), { url: `https://b.test/f?X-Amz-Signature=${SECRET}&a=1` }],
  [get('/'), { url: `postgres://u:${SECRET}@db/a` }],
  [get('/'), {}, { 'X-Subject-Token': SECRET }],
  [post({ servers: [{ authorization_token: SECRET }] }), {}],
  [get(`/?subscription-key=${SECRET}`), {}],
  [get(`/?appid=${SECRET}`), {}],
  [get(`/bot123456789:${SECRET}/getMe`), {}],
])('a secret is masked: %j %j', (request, answer, ...[headers = {}]) => {
  const { file, replay } = record([[request, answer, headers]]);
  expect(file).not.toContain(SECRET);
  expect(Object.keys(JSON.parse(replay(request)))).toEqual(Object.keys(answer));
});

test('what only has the name of a secret is kept', () => {
  const answer = {
    token: 'internationalization',
    has_password: 'yes',
    nextToken: SECRET,
    url: 'http://a:80/@b',
  };
  expect(JSON.parse(record([[get('/'), answer]]).replay(get('/')))).toEqual(answer);
});

test('no credential is kept, wherever it turns up', () => {
  const [token, password, jwt] = ['at-93hd7sk2lq0', 'hunter2!', `eyJ${'a'.repeat(12)}.${'b'.repeat(12)}.c`];
  const exchanges = [
    [
      post(`user=a&password=${password}`, FORM),
      `{"access_token": "${token}", "card": {"n": 4242, "cvc": "123"}, "x": "${jwt}", "next_page_token": "p2"}`,
    ],
    [
      get(`/me?t=${token}&api_key=k`),
      `access_token=${token}&scope=all`,
      { 'content-type': 'text/plain', location: `/b#${token}`, 'x-api-key': 'k3y' },
    ],
  ];
  const { file, notes, replay } = record(exchanges, { redact: ['$.card'] });
  for (const secret of [token, password, jwt, '4242', 'k3y']) expect(file).not.toContain(secret);
  expect(replay(post('user=a&password=other', FORM))).toBe(
    '{"access_token": "[redacted]", "card": {"n": 0, "cvc": "[redacted]"}, "x": "[redacted]", "next_page_token": "p2"}',
  );
  expect([replay(get('/me?t=[redacted]&api_key=z')), notes]).toEqual([
    'access_token=[redacted]&scope=all',
    expect.stringContaining('Masked in the response: access_token'),
  ]);
  expect(record(exchanges, { redact: [] }).replay(exchanges[0][0])).toBe(exchanges[0][1]);
});

test('the answer to HEAD keeps its length', () => {
  const head = { ...get('/'), method: 'HEAD' };
  const { headers } = record([[head, '', { 'content-length': '1234' }]]).reply(head);
  expect(headerValue(headers, 'content-length')).toBe('1234');
});

test('cookies are kept on request', () => {
  const cookieOf = (options) =>
    headerValue(
      record([[get('/'), '', { 'set-cookie': 'id=1' }]], options).reply(get('/')).headers,
      'set-cookie',
    );
  expect([cookieOf({}), cookieOf({ keepCookies: true })]).toEqual([undefined, 'id=1']);
});

describe('whatever is recorded', () => {
  const word = fc.oneof(
    fc.constantFrom('a', 'b', '', '*', '^a', '{{any}}', '\\', '{{$date}}', 'é"\n', '1'),
    fc.string({ maxLength: 4 }),
  );
  /** Marks where each run has values of its own. */
  const changing = fc.constantFrom('‹time›', '‹uuid›', 'at ‹time›, as \\‹uuid›');
  const leaf = fc.oneof(word, fc.nat(3), fc.boolean(), fc.constant(null), changing);
  const value = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c d', '0'), tie('value')),
    ),
  })).value;
  const pairs = fc.dictionary(fc.constantFrom('p', 'q[]', 'r'), fc.oneof(word, changing));
  const shape = fc.record({
    path: fc.constantFrom('/a', '/a/', '/a*', '/:b'),
    query: pairs,
    body: fc.oneof(
      fc.record({ json: fc.record({ v: value }) }),
      fc.record({ form: pairs.map((fields) => ({ ...fields, f: '1' })) }),
      fc.record({ text: fc.tuple(word, changing) }),
    ),
  });
  const inOrder = (each) =>
    Array.isArray(each)
      ? each.map(inOrder)
      : each && typeof each === 'object'
        ? Object.entries(each)
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(inOrder)
            .concat('{}')
        : each;
  const shapes = fc.uniqueArray(shape, {
    minLength: 2,
    maxLength: 8,
    selector: (each) => JSON.stringify(inOrder(each)),
  });

  function requestOf(given, run: number) {
    const { path, query, body } = JSON.parse(
      JSON.stringify(given)
        .replaceAll('‹time›', new Date(run * 9e9).toISOString())
        .replaceAll('‹uuid›', uuid(run)),
    );
    const content = body.json
      ? JSON.stringify(body.json)
      : body.form
        ? `${new URLSearchParams(body.form)}`
        : `<t>${body.text.join(' ')}</t>`;
    return { ...post(content, body.form && FORM), path: `${path}?${new URLSearchParams(query)}` };
  }

  test.each([true, false])('replays its own answer in a later run; exact: %s', (isExact) => {
    fc.assert(
      fc.property(shapes, (all) => {
        const { replay } = record(
          all.map((each, at) => [requestOf(each, at + 1), `answer ${at}`]),
          { isExact },
        );
        expect(all.map((each) => replay(requestOf(each, 99)))).toEqual(all.map((_, at) => `answer ${at}`));
      }),
      SEEDED,
    );
  });

  test('answers no request that differs in a stable value', () => {
    fc.assert(
      fc.property(shapes, value, ([first, ...others], changed) => {
        const near = { ...first, body: { json: { v: changed } } };
        const { replay } = record([[requestOf(first, 1), 'yes']]);
        const differing = [...others, near].filter(
          (each) => JSON.stringify(inOrder(each)) !== JSON.stringify(inOrder(first)),
        );
        for (const each of differing) expect(replay(requestOf(each, 1))).toBeUndefined();
      }),
      SEEDED,
    );
  });
});
