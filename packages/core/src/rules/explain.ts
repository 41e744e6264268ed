import { Body } from '../http/body';
import { Call } from '../http/call';
import { headerListOf, headerValue } from '../http/headers';
import { withoutOwnHeaders } from '../http/own-headers';
import { parseTarget } from '../http/target';
import { stringifyJson } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Condition } from '../match/compile-match';
import { RuleState, type Standing } from '../state';
import { closest, missOf } from '../traffic/misses';
import type { CompiledRule } from './compile-rule';
import { type Plan, decideWithBody } from './decide';
import type { Rules } from './rule-table';

export interface TrialRequest {
  method: string;
  /** May have a query. */
  path: string;
  headers?: Record<string, string | string[]> | undefined;
  /** Text or a JSON value. */
  body?: JsonValue | undefined;
  session?: string | undefined;
}

export interface NearMiss {
  rule: CompiledRule;
  /** The first field that failed: `method`, `path`, `headers.x-api-key`… or `enabled`, `scenario.state`, `times`. */
  field: string;
  expected: JsonValue;
  actual: string | null;
}

interface Surroundings {
  targetUrl: string | null;
  maxJsonDepth: number;
  /** That of a new session if omitted. */
  standing?: Standing | undefined;
}

/** What the gateway would do with a request, and which rules came closest without matching. */
export function explain(
  table: Rules,
  request: TrialRequest,
  { targetUrl, maxJsonDepth, standing = { state: new RuleState(), nowMs: 0 } }: Surroundings,
): Plan & { nearMisses: NearMiss[] } {
  const headers = withoutOwnHeaders(headerListOf(request.headers ?? {}));
  const call = new Call({
    method: request.method.toUpperCase(),
    pathAndQuery: request.path,
    headers,
    direction: 'in',
    target: targetUrl === null ? undefined : parseTarget(targetUrl),
    session: request.session,
  });
  const { body = '' } = request;
  const text = typeof body === 'string' ? body : stringifyJson(body);
  call.body = new Body(text, headerValue(headers, 'content-type') ?? '', maxJsonDepth);
  // First, as deciding moves the state on.
  const misses = nearMisses(table, call, standing.state);
  return { ...decideWithBody(table, call, standing), nearMisses: misses };
}

function nearMisses(table: Rules, call: Call, state: RuleState): NearMiss[] {
  const misses = table.rules.flatMap((rule) => {
    const failed = [...rule.match.onHead, ...rule.match.onBody].filter((condition) => !condition.holds(call));
    const miss = missOf([...failed, ...closedGates(rule, state)], call);
    return miss ? [{ rule, ...miss }] : [];
  });
  return closest(misses).map(({ rule, field, expected, actual }) => ({ rule, field, expected, actual }));
}

function closedGates(
  { enabled, gates: { scenario, times }, key }: CompiledRule,
  state: RuleState,
): Condition[] {
  const closed: [field: string, expected: JsonValue, actual: string][] = [];
  if (!enabled) closed.push(['enabled', true, 'false']);
  if (scenario?.state !== undefined && state.scenario(scenario.name) !== scenario.state) {
    closed.push(['scenario.state', scenario.state, state.scenario(scenario.name)]);
  }
  const count = state.count('matched', key);
  if (times !== undefined && count >= times) closed.push(['times', times, String(count)]);
  return closed.map(([field, expected, actual]) => ({
    field,
    expected,
    holds: () => false,
    actual: () => actual,
  }));
}
