import {
  Call,
  RuleState,
  RuleTable,
  UNSEEDED,
  compileRule,
  decide,
  ruleDefinitionSchema,
  seededRandom,
  settle,
  stateKeysOf,
} from '../src';
import { problemsWith } from './fixtures';

const call = new Call({
  method: 'GET',
  pathAndQuery: '/',
  headers: [],
  direction: 'in',
  target: undefined,
  session: 'one',
});

function tableOf(rules, keyPrefix = 'key') {
  return new RuleTable(
    rules.map((rule, position) =>
      compileRule(ruleDefinitionSchema.parse({ match: {}, action: 'mock', priority: -position, ...rule }), {
        id: String(position),
        key: keyPrefix + position,
        version: 1,
        isDefault: false,
        position,
      }),
    ),
  );
}

/** The plans for calls at these times, one after another in one session. */
function plansAt(table, clock: number[], seed?: string) {
  const [state, chance] = [new RuleState(), { seed, floorVaries: false }];
  return clock.map((nowMs) =>
    settle(decide(table, call, chance).rules, state, {
      ...chance,
      nowMs,
      random: seededRandom(String(nowMs)),
    }),
  );
}

const keysFor = (rules, chance) => {
  const decision = decide(tableOf(rules), call, chance);
  return decision.kind === 'needs-state' ? stateKeysOf(decision.rules, chance) : [];
};

test.each([
  [{}, false, false],
  [{ config: { delay: 5, body: '{{$unixMs}}' } }, false, false],
  [{ config: { responses: [{}] } }, false, false],
  [{ probability: 0.5 }, false, true],
  [{ config: { headers: { id: '{{$randomHex(4)}}' } } }, false, true],
  [{ config: { latency: { minMs: 1, maxMs: 2 } } }, false, true],
  [{ config: { webhooks: [{ url: 'http://a.test', body: '{{$randomUUID}}' }] } }, false, true],
  [{ minResponseTime: { ms: 5, variation: 1 } }, false, true],
  [{ action: 'delay', config: { variance: 1 } }, false, true],
  [{ times: 1 }, true, true],
  [{ scenario: { name: 'a', next: 'b' } }, true, true],
  [{ config: { responses: [{}, {}] } }, true, true],
  [{ action: 'rate-limit', config: { limit: 1, windowMs: 1 } }, true, true],
])('%j needs the store: %s, and under a seed: %s', (rule, plain, seeded) => {
  const needs = (seed) => keysFor([rule], { seed, floorVaries: false }).length > 0;
  expect([needs(undefined), needs('7')]).toEqual([plain, seeded]);
});

test('a stateful rule below a sure answer costs nothing', () => {
  expect(keysFor([{}, { times: 1 }], { seed: '7', floorVaries: false })).toEqual([]);
});

test('all the rules of one walk see a scenario in the same state', () => {
  const table = tableOf([
    { action: 'delay', scenario: { name: 's', state: 'start', next: 'later' } },
    { scenario: { name: 's', state: 'later' } },
    {},
  ]);
  expect(plansAt(table, [0, 0]).map(({ answer, modifiers }) => [answer.id, modifiers.length])).toEqual([
    ['2', 1],
    ['1', 0],
  ]);
});

test('a window opens with its first request, and says exactly when it closes', () => {
  const table = tableOf([{ action: 'rate-limit', config: { limit: 2, windowMs: 1000 } }, {}]);
  const waits = plansAt(table, [500, 600, 700, 1499, 1500, 2400, 2401]).map(
    ({ answer, turns }) => turns.get(answer).retryAfterMs,
  );
  expect(waits).toEqual([undefined, undefined, 800, 1, undefined, undefined, 99]);
});

test('a window is stored under the name and in the form that releases have used', () => {
  const { rules } = decide(tableOf([{ action: 'rate-limit', config: { limit: 2, windowMs: 1000 } }]), call);
  const key = `window ${rules[0].key}`;
  const state = new RuleState(new Map([[key, '1500 1']]));
  settle(rules, state, { ...UNSEEDED, nowMs: 600, random: () => 0 });
  expect(stateKeysOf(rules, UNSEEDED)).toEqual([key]);
  expect([...state.changes]).toEqual([[key, '1500 2']]);
});

test('a probability is kept under a seed, and an added rule changes no draw of the others', () => {
  const clock = Array.from({ length: 2000 }, () => 0);
  const rules = [{ probability: 0.3 }, {}];
  const hits = (table) => plansAt(table, clock, '7').map(({ answer }) => answer.id === '0');
  const share = hits(tableOf(rules)).filter(Boolean).length / clock.length;
  expect(Math.abs(share - 0.3)).toBeLessThan(0.04);
  expect(hits(tableOf([...rules, { action: 'delay', priority: 9, probability: 0.5 }]))).toEqual(
    hits(tableOf(rules)),
  );
});

test("a session's own rule draws the same in a later run, when its key is another", () => {
  const draw = (match, keyPrefix) => {
    const [{ answer, turns }] = plansAt(
      tableOf([{ match, config: { body: '{{$randomUUID}}' } }], keyPrefix),
      [0],
      '7',
    );
    return turns.get(answer).random();
  };
  expect(draw({ session: 'one' }, 'a')).toBe(draw({ session: 'one' }, 'b'));
  expect(draw({}, 'a')).not.toBe(draw({}, 'b'));
});

test('the numbers of a seed never change', () => {
  const random = seededRandom('0 key 7');
  expect([random(), random()]).toEqual([0.05948245341104841, 0.11613102393999175]);
});

test('a response takes what it leaves out from beside the list', () => {
  const config = {
    status: 201,
    statusText: 'Made',
    body: 'shared',
    headers: { 'X-A': '1', 'X-B': '1' },
    responses: [{}, { status: 500, bodyBase64: 'AA==', headers: { 'x-b': '2' } }],
  };
  const { steps } = tableOf([{ config }]).rules[0].action.sequence;
  expect(steps.map(({ constant }) => constant)).toEqual([
    {
      status: 201,
      statusText: 'Made',
      body: 'shared',
      headers: ['X-A', '1', 'X-B', '1', 'Content-Type', 'text/plain; charset=utf-8'],
    },
    {
      status: 500,
      body: new Uint8Array(1),
      headers: ['X-A', '1', 'x-b', '2', 'Content-Type', 'application/octet-stream'],
    },
  ]);
});

test.each([
  [{ config: { then: 'cycle' } }, 'config.then'],
  [{ config: { responses: [{}, { body: '{{$nope}}' }] } }, 'config.responses.1.body'],
  [{ config: { responses: [{ body: '', chunks: [] }] } }, 'config.responses.0.chunks'],
  [{ config: { chunks: [{ delayMs: 1 }] } }, 'config.chunks.0.data'],
  [{ probability: 1.5 }, 'probability'],
  [{ action: 'fault', config: { kind: 'hang', afterBytes: 1 } }, 'config.afterBytes'],
  [{ action: 'fault', config: { kind: 'truncate', afterBytes: 3, body: 'abc' } }, 'config.afterBytes'],
  [{ action: 'fault', config: { kind: 'truncate', afterBytes: 1e12 } }, 'config.afterBytes'],
])('%j is refused at %s', (rule, path) => {
  expect(problemsWith(rule).map((problem) => problem.path)).toEqual([path]);
});
