import { tryImport } from '../../../../../test/imports/trial';
import { compiled, scopeOf } from '../../../test/fixtures';
import { provideFaker } from '../../templates/handlebars/faker';
import { fakerSource } from '../../templates/handlebars/faker-source';

provideFaker(() => fakerSource);

const route = (endpoint, responses, more = {}) => ({
  uuid: endpoint,
  type: 'http',
  method: 'post',
  endpoint,
  responses,
  ...more,
});
const environment = (routes, more = {}) =>
  tryImport({ lastMigration: 33, endpointPrefix: 'v1', routes, ...more });
const when = (target, modifier, operator, value, more = {}) => ({
  target,
  modifier,
  operator,
  value,
  ...more,
});

test('the first response whose rules hold answers, and otherwise the default one', () => {
  const { answer, skipped } = environment([
    route('users/:id', [
      {
        body: 'both',
        rulesOperator: 'AND',
        rules: [when('body', 'a.0.b', 'equals', '1'), when('header', 'x-a', 'null', '', { invert: true })],
      },
      { body: 'usual', default: true },
      {
        body: 'either',
        rulesOperator: 'OR',
        rules: [when('params', 'id', 'regex_i', '^A'), when('query', 'q', 'equals', 'x')],
      },
    ]),
  ]);
  const body = '{"a":[{"b":1}]}';
  expect([
    answer('POST /v1/users/a', body, { 'x-a': '1' }),
    answer('POST /v1/users/1', body),
    answer('POST /v1/users/a'),
    answer('POST /v1/users/1?q=x'),
    skipped,
  ]).toEqual(['both', 'usual', 'either', 'either', []]);
});

test.each([
  [when('body', 'u', 'equals', 'a'), 'u=a', 'u=b'],
  [when('body', 'l.length', 'equals', '2'), '{"l":[1,2]}', '{"l":[2]}'],
  [when('body', 'a', 'null', ''), '{"a":""}', '{"a":0}'],
  [when('body', 'l', 'array_includes', 'x'), '{"l":["x"]}', '{"l":"x"}'],
])('the rule %j', (rule, ...bodies) => {
  const { answer } = environment([route('a', [{ body: 'no' }, { body: 'yes', rules: [rule] }])]);
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  expect(bodies.map((body) => answer('POST /v1/a', body, headers))).toEqual(['yes', 'no']);
});

test('routes are tried in the order of the sidebar', () => {
  const routes = [
    route('a/1', [{ body: 'exact' }]),
    route('a/*', [{ body: 'wide' }]),
    route('b/:x?', [{ body: 'optional' }]),
  ];
  const { answer } = environment(routes, {
    rootChildren: [{ uuid: 'f' }, { uuid: 'a/1' }],
    folders: [{ uuid: 'f', children: [{ uuid: 'a/*' }] }],
  });
  expect(['a/1', 'b', 'b/1'].map((path) => answer(`POST /v1/${path}`))).toEqual([
    'wide',
    'optional',
    'optional',
  ]);
});

test('modes, latency, headers and the proxy', () => {
  const responses = [
    { statusCode: 500, latency: 5, headers: [{ key: 'A', value: 'own' }] },
    { statusCode: 200 },
  ];
  const { definitions, targetUrl } = environment(
    [
      route('s', responses, { responseMode: 'SEQUENTIAL' }),
      route('r', responses, { responseMode: 'RANDOM' }),
    ],
    {
      latency: 10,
      headers: [{ key: 'a', value: 'shared' }],
      proxyMode: true,
      proxyHost: 'https://api.test',
    },
  );
  expect([targetUrl, ...definitions]).toMatchObject([
    'https://api.test',
    {
      config: {
        then: 'cycle',
        responses: [
          { status: 500, delay: 15, headers: { A: 'own' } },
          { status: 200, delay: 10, headers: { a: 'shared' } },
        ],
      },
    },
    { probability: 0.5, config: { status: 500 } },
    { config: { status: 200 } },
  ]);
});

test.each([
  [
    "{{urlParam 'id'}} {{queryParam 'q'}} {{queryParam 'none' 'd'}} {{header 'X-A'}} {{method}}",
    'a b 1 d h POST',
  ],
  [
    "{{body 'l.0.n'}} {{bodyRaw '$.l[0].n'}} {{body 'none' 'd'}} {{add 1 2 3}} {{int 4 4}} {{oneOf (array 'x')}}",
    '7 7 d 6 4 x',
  ],
  ["{{body 'none' 'd\"' true}} {{queryParam}}", '"d\\"" {"q":"1"}'],
  ['[{{#repeat 2}}{"n":{{@index}} }{{/repeat}}]', '[{"n":0 },\n{"n":1 }\n]'],
  [
    "{{#switch (queryParam 'q')}}{{#case '0'}}a{{/case}}{{#case '1'}}b{{/case}}{{#default}}c{{/default}}{{/switch}}",
    'b',
  ],
  [
    "{{setVar 'v' (uppercase 'a')}}{{@v}}{{getVar 'v'}} {{now 'YYYY-MM-DD'}} {{len (uuid)}}",
    'AA 2026-01-02 36',
  ],
])('the template %s', (body, text) => {
  const { definitions, skipped } = environment([route(':id', [{ body }])]);
  const scope = scopeOf({
    method: 'POST',
    path: '/v1/a%20b?q=1',
    headers: { 'x-a': 'h' },
    body: '{"l":[{"n":7}]}',
  });
  expect([compiled(definitions[0]).action.sequence.after(0).render(scope).body, skipped]).toEqual([text, []]);
});

test.each([
  [route('a', [{}], { type: 'crud' }), /"crud" has no counterpart/],
  [route('a', [{ body: "{{data 'users'}}" }]), /no counterpart to the helper "data"/],
  [route('a', [{ rules: [when('request_number', '', 'equals', '1')] }]), /switched off.*request_number/],
  [route('a', [{ bodyType: 'FILE', filePath: './data/a.json' }]), /"a.json" is missing/],
])('says what %j loses', (given, reason) => {
  expect(environment([given]).reasons).toEqual([expect.stringMatching(reason)]);
});
