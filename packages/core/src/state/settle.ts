import type { RateLimit } from '../actions/rate-limit';
import { type Random, seededRandom } from '../chance';
import type { CompiledRule } from '../rules/compile-rule';
import { type Plan, type Turn, answers, modifies } from '../rules/plan';
import { type RuleState, STATE_KEYS } from './rule-state';

/** What a session and its collection add to a decision. */
export interface Setting {
  seed: string | undefined;
  /** Whether the collection's floor is drawn, which makes every answer a matter of chance. */
  floorVaries: boolean;
}

export const UNSEEDED: Setting = { seed: undefined, floorVaries: false };

function isSeeded(rule: CompiledRule, { seed, floorVaries }: Setting): boolean {
  return seed !== undefined && (rule.usesChance || (floorVaries && answers(rule)));
}

/** Whether what the rule does can differ between two calls that are alike, in a way that a plan must say. */
export function needsSettling(rule: CompiledRule, setting: Setting): boolean {
  return rule.mayPass || rule.counts || rule.gates.scenario !== undefined || isSeeded(rule, setting);
}

/** All that `settle` may read for these rules. With none, no store is needed. */
export function stateKeysOf(rules: readonly CompiledRule[], setting: Setting): string[] {
  return rules.flatMap((rule) => [
    ...(rule.counts ? [STATE_KEYS.matched(rule.key)] : []),
    ...(isSeeded(rule, setting) ? [STATE_KEYS.reached(rule.key)] : []),
    ...(rule.action.kind === 'rate-limit' ? [STATE_KEYS.window(rule.key)] : []),
    ...(rule.gates.scenario ? [STATE_KEYS.scenario(rule.gates.scenario.name)] : []),
  ]);
}

/** Walks rules that match a call, applying their gates, and notes in `state` what the call uses up. */
export function settle(
  matching: readonly CompiledRule[],
  state: RuleState,
  { nowMs, random: unseeded, ...setting }: Setting & { nowMs: number; random: Random },
): Plan {
  const turns = new Map<CompiledRule, Turn>();
  const plan: Plan = { answer: undefined, modifiers: [], turns };
  for (const rule of matching) {
    const { scenario, times = Infinity, probability = 1 } = rule.gates;
    const isInOtherState = scenario?.state !== undefined && state.scenario(scenario.name) !== scenario.state;
    if (isInOtherState || state.count('matched', rule.key) >= times) {
      (plan.passedOver ??= new Map()).set(rule, isInOtherState ? 'scenario.state' : 'times');
      continue;
    }
    const random = isSeeded(rule, setting)
      ? seededRandom(`${state.raise('reached', rule.key)} ${rule.chanceKey()} ${setting.seed ?? ''}`)
      : unseeded;
    if (probability < 1 && random() >= probability) {
      (plan.passedOver ??= new Map()).set(rule, 'probability');
      continue;
    }

    const turn: Turn = { count: rule.counts ? state.raise('matched', rule.key) : 0, random };
    turns.set(rule, turn);
    if (limits(rule)) turn.retryAfterMs = waitForRoom(rule, state, nowMs);
    if (answers(rule) || (limits(rule) && turn.retryAfterMs !== undefined)) {
      plan.answer = rule;
      break;
    }
    if (modifies(rule)) plan.modifiers.push(rule);
  }
  // Last, so that every rule of one walk sees a scenario in the same state.
  for (const { gates } of turns.keys()) {
    if (gates.scenario?.next !== undefined) state.enter(gates.scenario.name, gates.scenario.next);
  }
  return plan;
}

function limits(rule: CompiledRule): rule is CompiledRule<RateLimit> {
  return rule.action.kind === 'rate-limit';
}

/** Undefined if the call passes, and is counted. */
function waitForRoom(
  { key, action }: CompiledRule<RateLimit>,
  state: RuleState,
  nowMs: number,
): number | undefined {
  const open = state.window(key, nowMs);
  // An edit that shortens the window applies at once.
  const closesAt = Math.min(open?.closesAt ?? Infinity, nowMs + action.windowMs);
  const { passed = 0 } = open ?? {};
  const passes = passed < action.limit;
  if (passes || (open && closesAt < open.closesAt))
    state.setWindow(key, { closesAt, passed: passed + Number(passes) });
  return passes ? undefined : closesAt - nowMs;
}
