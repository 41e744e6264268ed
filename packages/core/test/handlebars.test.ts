// What each helper gives is compared with real WireMock, in test/imports/wiremock.test.ts.
import { provideFaker, renderWebhook, seededRandom } from '../src';
import { fakerSource } from '../src/templates/handlebars/faker-source';
import { compiled, problemsWith, scopeOf } from './fixtures';

provideFaker(() => fakerSource);

const ruleOf = (config) =>
  compiled({ match: { path: '/u/:id' }, config: { template: 'handlebars', ...config } });
const responseOf = (config) => ruleOf(config).action.sequence.after(0);
const render = (body, request = {}, more = {}) =>
  responseOf({ body }).render(scopeOf({ path: '/u/7?q=a', ...request }, more)).body;

test.each([
  ["{{now offset='1 days' format='yyyy-MM-dd HH:mm' timezone='Europe/Oslo'}}", '2026-01-04 00:59'],
  [
    "{{#if (eq request.query.q 'a')}}yes{{/if}}{{gt request.path.id 6}}{{eq request.method 'GET'}}",
    'yestruetrue',
  ],
  [
    "{{jsonPath '[9007199254740993, 0.10]' '$[0]'}} {{jsonPath '[0.10]' '$[0]'}} {{math '9007199254740993' '+' 1}}",
    '9007199254740993 0.10 9007199254740994',
  ],
  [
    "{{math 1999.00 '/' 100}}\n\\{{a}} {{#if true}}{{val 9007199254740993}}{{/if}}",
    '19.99\n{{a}} 9007199254740993',
  ],
  ["{{formData 'a=30&b=200' 'f'}}{{lt f.a f.b}} {{lt '30' '200'}}", 'true false'],
  ['{"a":{"b":{{request.path.id}}}}', '{"a":{"b":7}}'],
  [`{{#each (parseJson '[{"size":"L","date":"soon"}]')}}{{size}} {{date}}{{/each}}`, 'L soon'],
  [
    '{{request.constructor}}{{lookup request.path "__proto__"}}{{request.url.concat}}{{@root.toString}}{{@constructor}}',
    '',
  ],
])('%s', (source, text) => {
  expect(render(source)).toBe(text);
});

test('in a JSON value, and in a header, what is written stays within its place', () => {
  const body = {
    said: '{{jsonPath request.body "$.a"}}',
    packed: '{{#base64}}"{{request.path.id}}{{/base64}}',
  };
  const reply = responseOf({ body, headers: { 'X-A': "{{jsonPath request.body '$.a'}}" } }).render(
    scopeOf({ path: '/u/7', body: '{"a":"\\"\\r\\n{{now}}"}' }),
  );
  expect(JSON.parse(reply.body)).toEqual({ said: '"\r\n{{now}}', packed: btoa('"7') });
  expect(reply.headers).toEqual(['X-A', '"%0D%0A{{now}}', 'Content-Type', 'application/json']);
});

test("a header can quote the mock's own body", () => {
  const { headers, body } = responseOf({
    body: { id: "{{randomValue type='UUID'}}" },
    headers: { Location: "/u/{{jsonPath response.body '$.id'}}" },
  }).render(scopeOf());
  expect(headers.at(-1)).toBe(`/u/${JSON.parse(body).id}`);
});

test('all that is random follows the seed, Faker too', () => {
  const source =
    "{{faker 'person.fullName'}}|{{random 'Address.city'}}|{{faker 'number.int' min=5000 max=9999}}|{{faker 'date.past'}}|{{randomValue}}|{{pickRandom (range 1 999)}}";
  const [first, again, other] = ['a', 'a', 'b'].map((seed) =>
    render(source, {}, { random: seededRandom(seed) }).split('|'),
  );
  expect([again, ruleOf({ body: source }).usesChance]).toEqual([first, true]);
  first.forEach((value, at) => expect(value).not.toBe(other[at]));
  expect(first[2]).toMatch(/^[5-9]\d{3}$/);
});

test('the body is held only for a template that may read it', () => {
  const reads = (body) => ruleOf({ body }).action.readsRequestBody;
  expect(
    [
      '{{request.url}}',
      '{{request.body}}',
      '{{#with request}}{{body}}{{/with}}',
      "{{lookup request 'body'}}",
    ].map(reads),
  ).toEqual([false, true, true, true]);
});

test.each([
  ['{{#if a}}', 'Not valid Handlebars'],
  ['\n{{shout a}}', 'Line 2, shout: there is no such helper'],
  ['{{> part}}', 'Partials'],
  ['{{$randomUUID}}', 'do not mix'],
  ["{{jsonPath request.body '$.['}}", 'Not a JSONPath'],
  ["{{now offset='3 moons'}}", 'neither an offset'],
  ["{{now format='yyyyTHH'}}", '"T" means nothing'],
  ["{{faker 'helpers.fake'}}", "not one of Faker's"],
  ["{{faker 'person.constructor'}}", "not one of Faker's"],
  ["{{var 'key'}}", 'is secret'],
  ['{{#if a}}'.repeat(51) + '{{/if}}'.repeat(51), 'nest at most 50'],
])('%j is refused', (body, message) => {
  expect(problemsWith({ config: { template: 'handlebars', body } }, { secrets: ['key'] })).toEqual([
    { path: 'config.body', message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['{{#each (range 1 9999)}}{{#each (range 1 9999)}}{{/each}}{{/each}}', 'BODY_TOO_LARGE'],
  ['{{range 1 99999999999}}', 'BODY_TOO_LARGE'],
  [
    "{{#assign 'a'}}a{{/assign}}{{#each (range 1 99)}}{{#assign 'a'}}{{a}}{{a}}{{/assign}}{{/each}}",
    'BODY_TOO_LARGE',
  ],
  ["{{#each (range 1 99)}}{{val (array a a) assign='a'}}{{/each}}{{a}}", 'BODY_TOO_LARGE'],
  ["{{rjust 'a' size=999999999}}", 'BODY_TOO_LARGE'],
  ['{{randomValue length=999999999}}', 'BODY_TOO_LARGE'],
  ["{{faker 'lorem.paragraphs' 999999999}}", 'TEMPLATE_FAILED'],
  ["{{math 1 '/' 0}}", 'TEMPLATE_FAILED'],
])('%s ends with %s', (source, code) => {
  expect(() => render(source)).toThrow(expect.objectContaining({ code }));
});

test("a webhook's URL takes no variable from the caller, and its log shows no credential", () => {
  const webhooks = [
    {
      url: "{{jsonPath originalRequest.body '$.to'}}",
      body: 'key={{originalRequest.headers.authorization}} {{request.query.q}}',
    },
  ];
  const request = {
    path: '/u/7?q={{$date}}',
    headers: { authorization: 'Bearer s3cret' },
    body: `{"to":"https://a.test/{{$var['key']}}"}`,
  };
  const stored = {
    ...responseOf({ webhooks }).webhooks[0].write(scopeOf(request), ['Bearer s3cret']),
    hops: 0,
  };
  const bodyOf = (masked) =>
    renderWebhook(stored, { atMs: 0, variables: new Map(), maxLength: 100 }, { masked }).body;
  expect([stored.url, bodyOf(false), bodyOf(true)]).toEqual([
    "https://a.test/%7B%7B$var['key']%7D%7D",
    'key=Bearer s3cret {{$date}}',
    'key=[redacted] {{$date}}',
  ]);
});
