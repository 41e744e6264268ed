import {
  Body,
  Call,
  DEFAULT_LIMITS,
  breakpointDefinitionSchema,
  changeRequest,
  checkBreakpoint,
  compileBreakpoint,
  parseTarget,
} from '../src';

const head = {
  method: 'POST',
  pathAndQuery: '/charges?a=1',
  headers: ['X-Try', '3', 'Authorization', 'real'],
  direction: 'in',
  target: parseTarget('https://api.example.com/v1'),
  session: 'default',
};
const define = (fields) => breakpointDefinitionSchema.parse({ type: 'both', match: {}, ...fields });
const response = {
  head: { status: 502, headers: ['X-Cache', 'miss'] },
  durationMs: 120.4,
  text: 'bad gateway',
};

function judge(conditions, { conditionLogic = 'and', body = '{"amount":5}', ...moment } = {}) {
  const call = new Call(head);
  if (body !== null) call.body = new Body(body, '', 10);
  const written = conditions.map(([field, operator, value, headerName]) => ({
    field,
    operator,
    value,
    headerName,
  }));
  return compileBreakpoint('', define({ conditions: written, conditionLogic })).judge({ call, ...moment });
}

test.each([
  [['method', 'equals', 'post'], true, true],
  [['url', 'startsWith', 'https://api.example.com/v1/charges'], true, true],
  [['url', 'endsWith', '?a=2'], false, false],
  [['host', 'matches', '^api\\.'], true, true],
  [['header', 'greaterThan', 2, 'x-try'], true, true],
  [['header', 'lessThan', 9, 'x-missing'], false, false],
  [['header', 'equals', 'miss', 'X-Cache'], false, true],
  [['requestBody', 'contains', '"amount"'], true, true],
  [['responseBody', 'contains', ''], false, true],
  [['status', 'equals', 502], false, true],
  [['status', 'lessThan', '600'], false, true],
  [['duration', 'greaterThan', 120], false, false],
  [['duration', 'greaterThan', 119], false, true],
])('%j is %s for the request and %s with the response', (condition, before, after) => {
  expect([judge([condition]), judge([condition], { response })]).toEqual([before, after]);
});

test('a body is asked for only when it can change the verdict', () => {
  const [yes, no, onBody] = [
    ['method', 'equals', 'POST'],
    ['method', 'equals', 'GET'],
    ['requestBody', 'contains', 'a'],
  ];
  const verdicts = (conditionLogic) =>
    [yes, no].map((first) => judge([onBody, first], { body: null, conditionLogic }));
  expect(verdicts('and')).toEqual(['needs-request-body', false]);
  expect(verdicts('or')).toEqual([true, 'needs-request-body']);
});

test('what can never work is refused, at its field', () => {
  const conditions = [
    { field: 'url', operator: 'matches', value: '(' },
    { field: 'status', operator: 'lessThan', value: 'many' },
  ];
  const problems = checkBreakpoint(define({ conditions, match: { path: 'a' } }), { limits: DEFAULT_LIMITS });
  expect(problems.map(({ path }) => path)).toEqual([
    'match.path',
    'conditions.0.value',
    'conditions.1.value',
  ]);
});

test.each([
  ['/other?é', 'https://api.example.com/v1', '/other?%C3%A9'],
  ['https://api.example.com/v1/other#top', 'https://api.example.com/v1', '/other'],
  ['https://api.example.com/v10/a//b', 'https://api.example.com/', '/v10/a//b'],
  ['http://other.test:81?q', 'http://other.test:81/', '?q'],
])('the URL %s is %s and %s', (url, base, pathAndQuery) => {
  const changed = changeRequest(head, { url }).head;
  expect([changed.target.origin + changed.target.basePath, changed.pathAndQuery]).toEqual([
    base,
    pathAndQuery,
  ]);
});

test('headers are merged, an empty list removes, and a mask that comes back changes nothing', () => {
  const headers = { 'x-try': [], authorization: '[redacted]', 'X-New': '1' };
  expect(changeRequest(head, { headers }).head.headers).toEqual(['Authorization', 'real', 'X-New', '1']);
});
