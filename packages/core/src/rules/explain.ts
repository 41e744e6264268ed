import { Body } from '../http/body';
import { Call, type CallHead } from '../http/call';
import { headerListOf, headerValue } from '../http/headers';
import { withoutOwnHeaders } from '../http/own-headers';
import { parseTarget } from '../http/target';
import { textOf } from '../json/stringify';
import type { JsonValue } from '../json/value';
import type { Condition } from '../match/condition';
import { RuleState, type StateSnapshot } from '../state';
import { type PresentedMiss, closest, failing, missOf, presentMiss } from '../traffic/misses';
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

/** `field` may also be `enabled`, `scenario.state` or `times`. */
export interface NearMiss extends PresentedMiss {
  rule: CompiledRule;
}

interface Surroundings {
  targetUrl: string | null;
  maxJsonDepth: number;
  nowMs: number;
  /** That of a new session if omitted. */
  snapshot?: StateSnapshot | undefined;
}

/** What the gateway would do with a request, and which rules came closest without matching. */
export function explain(
  table: Rules,
  request: TrialRequest,
  { targetUrl, maxJsonDepth, nowMs, snapshot = { state: new RuleState(), nowMs } }: Surroundings,
): Plan & { nearMisses: NearMiss[] } {
  const headers = withoutOwnHeaders(headerListOf(request.headers ?? {}));
  const head: CallHead = {
    method: request.method.toUpperCase(),
    pathAndQuery: request.path,
    headers,
    direction: 'in',
    target: targetUrl === null ? undefined : parseTarget(targetUrl),
    session: request.session,
    atMs: nowMs,
  };
  const { body: content = '' } = request;
  const body = new Body(
    textOf(content).replace(/^\ufeff/, ''),
    headerValue(headers, 'content-type') ?? '',
    maxJsonDepth,
  );
  // Each has a budget of its own.
  const newCall = (): Call => Object.assign(new Call(head), { body });

  // First, as deciding moves the state on.
  const misses = nearMisses(table, newCall(), snapshot.state);
  return { ...decideWithBody(table, newCall(), snapshot), nearMisses: misses };
}

function nearMisses(table: Rules, call: Call, state: RuleState): NearMiss[] {
  const misses = table.rules.flatMap((rule) => {
    const failed = failing([...rule.match.onHead, ...rule.match.onBody], call);
    const miss = missOf([...failed, ...closedGates(rule, state)], call);
    return miss ? [{ rule, ...miss }] : [];
  });
  return closest(misses).map((miss) => ({ rule: miss.rule, ...presentMiss(miss) }));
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
