import {
  Body,
  Call,
  DEFAULT_LIMITS,
  RuleTable,
  checkRule,
  compileRule,
  decideWithBody,
  headerListOf,
  parseTarget,
  problemsOf,
  ruleDefinitionSchema,
} from '../src';
import { sized } from '../../../test/support/size';

export const SEEDED = { seed: 20_260_101, numRuns: sized({ small: 100, full: 1000 }) };

/** Mulberry32. */
export function seededRandom(seed = 1) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** All that saving the rule would complain of. */
export function problemsWith(rule, { limits = {}, secrets = [] } = {}) {
  const { data, error } = ruleDefinitionSchema.safeParse({ match: {}, action: 'mock', ...rule });
  if (error) return problemsOf(error);
  return checkRule(data, { limits: { ...DEFAULT_LIMITS, ...limits }, secretVariables: new Set(secrets) });
}

/** A rule's id is its name, or else its place in the list. */
export function compiled({ isDefault = false, ...rule }, position = 0) {
  expect(problemsWith(rule)).toEqual([]);
  const definition = ruleDefinitionSchema.parse({ match: {}, action: 'mock', ...rule });
  return compileRule(definition, {
    id: rule.name ?? String(position),
    key: rule.name ?? String(position),
    version: 1,
    isDefault,
    position,
  });
}

export function tableOf(rules) {
  return new RuleTable(rules.map(compiled));
}

export function callOf({ method = 'GET', path = '/', headers = {}, body = '', target = undefined } = {}) {
  const call = new Call({
    method,
    pathAndQuery: path,
    headers: headerListOf(headers),
    direction: 'in',
    target: target && parseTarget(target),
  });
  if (body !== null) call.body = new Body(body, headers['content-type'] ?? '', 200);
  return call;
}

export function winner(rules, request) {
  return decideWithBody(tableOf(rules), callOf(request)).answer?.id;
}

export function scopeOf(request = {}, more = {}) {
  return {
    call: callOf(request),
    variables: new Map(),
    nowMs: Date.UTC(2026, 0, 2, 23, 59, 58, 765),
    random: seededRandom(),
    maxLength: DEFAULT_LIMITS.bodyBytes,
    ...more,
  };
}
