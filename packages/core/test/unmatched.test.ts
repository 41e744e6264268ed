import {
  Body,
  Call,
  NO_RULES,
  RuleTable,
  SessionRules,
  compileRule,
  decideWithBody,
  describeUnmatched,
  ruleDefinitionSchema,
} from '../src';

const tableOf = (rules) =>
  new RuleTable(
    rules.map((rule, position) =>
      compileRule(ruleDefinitionSchema.parse({ action: 'mock', ...rule }), {
        id: `rule_${position}`,
        key: `${position}`,
        version: 1,
        isDefault: false,
        position,
      }),
    ),
  );

function nearest(rules, path) {
  const call = new Call({ method: 'GET', pathAndQuery: path, headers: [], direction: 'in' });
  call.body = new Body('', '', 10);
  return describeUnmatched(rules, call, decideWithBody(rules, call)).split('The nearest rule is ')[1];
}

test.each([
  [{ match: { method: 'POST', path: '/a' } }, 'POST /a, which fails on method: it expects "POST".'],
  [{ match: { path: '/a', query: { page: '2' } } }, '/a, which fails on query.page: it expects "2".'],
  [{ match: { path: '/a' }, times: 0 }, '/a, which fails on times.'],
  [{ match: { path: '/a' }, probability: 0 }, '/a, which fails on probability.'],
  [{ match: { path: '/a' }, enabled: false }, '/a, which fails on enabled.'],
  [
    { match: {}, scenario: { name: 's', state: 'paid' } },
    'rule_1, which fails on scenario.state: it expects "paid".',
  ],
])('%j is nearer than a rule for another path', (rule, expected) => {
  const scratch = tableOf([
    { match: { path: '/elsewhere' } },
    rule,
    { match: {}, action: 'delay', config: {} },
  ]);
  expect(nearest(new SessionRules(NO_RULES, scratch, true), '/a')).toBe(expected);
});

test('in a large table, the nearest is found among those whose path fits or is alike', () => {
  const many = Array.from({ length: 1000 }, (_, at) => ({ match: { path: `/v1/things_${at}/list` } }));
  const rules = new SessionRules(
    tableOf([...many, { match: { method: 'PUT', path: '/users/:id' } }]),
    NO_RULES,
    false,
  );
  expect([nearest(rules, '/v1/things_617/lists'), nearest(rules, '/users/7')]).toEqual([
    'rule_617, which fails on path.',
    'rule_1000, which fails on method.',
  ]);
});
