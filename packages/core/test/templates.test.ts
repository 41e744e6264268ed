import fc from 'fast-check';
import { headerValue } from '../src';
import { SEEDED, compiled, scopeOf } from './fixtures';

function reply(config, request = {}, { match = {}, ...more } = {}) {
  return compiled({ match, config }).action.sequence.steps[0].render(scopeOf(request, more));
}

const typed = (type, body) => ({ headers: { 'content-type': type }, body });

test('a JSON template stays valid JSON with equal values, for any request body', () => {
  const text = `{"bare": {{$reqBody['a']}}, "in\\"side": "<{{ $reqBody["a"] }}>", "all": [{{$reqBody}}]}`;
  const awkward = fc.constantFrom(
    '"',
    '\\',
    '", "admin": "1',
    '{{$unixMs}}',
    '\n\u0000\u2028',
    '$&',
    '\ud800',
  );
  const value = fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), awkward);
  fc.assert(
    fc.property(fc.oneof(fc.record({ a: value }), value), (generated) => {
      const body = JSON.stringify(generated);
      const sent = JSON.parse(body);
      const a = Object.hasOwn(Object(sent), 'a') ? sent.a : undefined;
      const asText = a === undefined ? '' : typeof a === 'string' ? a : JSON.stringify(a);
      const expected = { bare: a ?? null, 'in"side': `<${asText}>`, all: [sent] };
      expect(JSON.stringify(JSON.parse(reply({ body: text }, { body }).body))).toBe(JSON.stringify(expected));
    }),
    SEEDED,
  );
});

test('it also stays valid for a body that is not JSON at all', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.constantFrom('', 'application/x-www-form-urlencoded'), (body, type) => {
      const rendered = reply(
        { body: `{"a": {{$reqBody['missing']}}, "b": "{{$reqBody}}"}` },
        typed(type, body),
      );
      expect(JSON.parse(rendered.body)).toEqual({ a: null, b: expect.any(String) });
    }),
    SEEDED,
  );
});

const sent = {
  path: '/u/a%2Fb%20c?q=x%26y&q=2',
  headers: { 'X-Name': 'n' },
  body: '{"n":9007199254740993,"z":0.00,"list":[{"k":"v"}],"s":"<\\"a\\" & \'b\'>\\n","again":"{{$date}}"}',
};

test.each([
  [{ body: `[{{$reqBody['n']}}, "{{$reqBody['z']}}"]` }, '[9007199254740993, "0.00"]'],
  [{ body: `[{{$reqBody['list'][0]['k']}}, {{$reqBody['list']['length']}}]` }, '["v", null]'],
  [{ body: `[{{$reqBody['constructor']}}, "{{$reqBody['no']['deeper']}}"]` }, '[null, ""]'],
  [{ body: `[{{$reqBody['again']}}]` }, '["{{$date}}"]'],
  [{ body: { k: '{{$reqBody["list"][0]["k"]}}', n: 1 } }, '{"k":"v","n":1}'],
  [{ body: `[{{$reqPath['id']}},{{$reqQuery['q']}},{{$reqHeader['x-NAME']}}]` }, '["a/b c","x&y","n"]'],
  [{ body: `[{{$var['region']}},{{$var['unset']}}]` }, '["eu",null]'],
  [{ body: '[{{$unixSeconds}},{{$unixMs}},{{$date}}]' }, '[1767398398,1767398398765,"2026-01-02"]'],
  [{ body: 'At {{ $isoTimestamp }}' }, 'At 2026-01-02T23:59:58.765Z'],
  [{ body: '{"price":{{$randomInt(7, 7)}}.00}' }, '{"price":7.00}'],
  [{ body: `{{name}} {{ {{{$reqHeader['x-name']}}} $date` }, '{{name}} {{ {n} $date'],
  [{ body: '{{$date}} {{$nothing}}', template: false }, '{{$date}} {{$nothing}}'],
  [{ body: `Said {{$reqBody['s']}}` }, `Said <"a" & 'b'>\n`],
  [{ body: `<a>{{$reqBody['s']}}</a>` }, '<a>&lt;&quot;a&quot; &amp; &#39;b&#39;&gt;\n</a>'],
  [typed('text/html', `Hi {{$reqQuery['q']}}`), 'Hi x&amp;y'],
  [typed('application/soap+xml', `{{$reqQuery['q']}}`), 'x&amp;y'],
  [typed('application/problem+json', `{{$reqQuery['q']}}`), '"x&y"'],
  [typed('application/x-www-form-urlencoded', `q={{$reqQuery['q']}}`), 'q=x%26y'],
  [
    typed(
      'text/event-stream',
      `id: {{$reqQuery['q']}}\ndata: {"q":{{$reqQuery['q']}}}\ndata: {{$reqBody['s']}}`,
    ),
    `id: x&y\ndata: {"q":"x&y"}\ndata: <"a" & 'b'> `,
  ],
])('%j renders %j', (config, expected) => {
  const more = { match: { path: '/u/:id' }, variables: new Map([['region', 'eu']]) };
  expect(reply(config, sent, more).body).toBe(expected);
});

test.each([
  [['{"a":"', `{{$reqBody['s']}}`, `","b":{{$reqQuery['q']}}}`], 'application/json', '{"a":"\\"","b":"x"}'],
  [['data: {"a":', `{{$reqBody['s']}}}\n\n`], 'text/event-stream', 'data: {"a":"\\""}\n\n'],
  [['data: 5" disk\n\n', `data: [{{$reqQuery['q']}}]`], 'text/event-stream', 'data: 5" disk\n\ndata: ["x"]'],
  [['Said "', `{{$reqQuery['q']}}"`], 'text/plain; charset=utf-8', 'Said "x"'],
])('the chunks %j are read as one body of %s', (texts, type, expected) => {
  const chunks = texts.map((data) => ({ data }));
  const { headers, pieces } = reply({ chunks }, { path: '/?q=x', body: '{"s":"\\""}' });
  expect([headerValue(headers, 'content-type'), pieces.map(({ data }) => data).join('')]).toEqual([
    type,
    expected,
  ]);
});

test('the fields of a multipart form are read, and a file stands as its name', async () => {
  const form = new FormData();
  form.append('model', 'é & "1"\r\n\r\n--2');
  form.append('meta[tags][]', 'a');
  form.append('meta[tags][]', '');
  form.append('file', new Blob([Uint8Array.of(0xff, 0)]), 'a; name=b.wav');
  const encoded = new Response(form);
  const request = typed(encoded.headers.get('content-type'), new Uint8Array(await encoded.arrayBuffer()));
  const body = `[{{$reqBody['model']}}, {{$reqBody['meta']}}, {{$reqBody['file']}}]`;
  expect(JSON.parse(reply({ body }, request).body)).toEqual([
    'é & "1"\r\n\r\n--2',
    { tags: ['a', ''] },
    'a; name=b.wav',
  ]);
});

test('named groups of a regular expression are path parameters', () => {
  const match = { path: '^/v(?P<version>\\d+)/' };
  expect(reply({ body: "v{{$reqPath['version']}}" }, { path: '/v12/a' }, { match }).body).toBe('v12');
});

test('a value cannot break the line of a header', () => {
  const { headers } = reply(
    { headers: { 'X-Echo': "{{$reqQuery['q']}}" } },
    { path: '/?q=a%0D%0AB:%20%E2%82%AC%00' },
  );
  expect(headers).toEqual(['X-Echo', 'a%0D%0AB: %E2%82%AC%00']);
});

test.each([
  ['José 日本', 'utf8'],
  ['José', 'latin1'],
])('the header %j in %s is text in a body, and the same bytes in a header', (text, encoding) => {
  const bytes = Buffer.from(text, encoding).toString('latin1');
  const echo = "{{$reqHeader['x-user']}}";
  const { headers, body } = reply(
    { headers: { 'X-Echo': echo }, body: echo },
    { headers: { 'x-user': bytes } },
  );
  expect([headerValue(headers, 'x-echo'), body]).toEqual([bytes, text]);
});

test('each occurrence is drawn on its own, and ranges include both ends', () => {
  const many = (placeholder) => JSON.parse(reply({ body: `[${Array(200).fill(placeholder)}]` }).body);
  expect(new Set(many('{{$randomInt(-1,1)}}'))).toEqual(new Set([-1, 0, 1]));
  for (const [placeholder, form] of [
    ['{{$randomUUID}}', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
    ['{{$randomHex(11)}}', /^[\da-f]{11}$/],
    ['{{$randomAlphaNumeric(24)}}', /^[A-Za-z\d]{24}$/],
  ]) {
    expect(new Set(many(placeholder).filter((value) => form.test(value))).size).toBe(200);
  }
});

test.each([
  [{ body: '{"a":1}' }, 'application/json'],
  [{ body: { a: 1 } }, 'application/json'],
  [{ body: "{{$reqBody['list']}}" }, 'application/json'],
  [{ body: '{"a":' }, 'text/plain; charset=utf-8'],
  [typed('text/x-mine', '{}'), 'text/x-mine'],
  [{ bodyBase64: 'AAE=' }, 'application/octet-stream'],
  [{}, undefined],
])('%j is labelled %s', (config, type) => {
  expect(headerValue(reply(config, sent).headers, 'content-type')).toBe(type);
});

test('a template cannot multiply a request past the limit', () => {
  const config = { body: '{{$reqBody}}'.repeat(11) };
  expect(() => reply(config, { body: 'x'.repeat(100) }, { maxLength: 1000 })).toThrow('at most 1000');
});
