import { type Random, seededRandom } from '../chance';
import type { CompiledRule } from '../rules/compile-rule';
import { type Plan, type Turn, answers, hasStateHook, modifies } from '../rules/plan';
import { type RuleState, STATE_KEYS } from './rule-state';

/** What a session and its collection add to a decision. */
export interface ChanceContext {
  seed: string | undefined;
  /** Whether the collection's floor is drawn, which makes every answer a matter of chance. */
  floorVaries: boolean;
}

export const UNSEEDED: ChanceContext = { seed: undefined, floorVaries: false };

function isSeeded(rule: CompiledRule, { seed, floorVaries }: ChanceContext): boolean {
  return seed !== undefined && (rule.usesChance || (floorVaries && answers(rule)));
}

/** Whether what the rule does can differ between two calls that are alike, in a way that a plan must say. */
export function needsSettling(rule: CompiledRule, chance: ChanceContext): boolean {
  return rule.mayPass || rule.counts || rule.gates.scenario !== undefined || isSeeded(rule, chance);
}

/** All that `settle` may read for these rules. With none, no store is needed. */
export function stateKeysOf(rules: readonly CompiledRule[], chance: ChanceContext): string[] {
  return rules.flatMap((rule) => [
    ...(rule.counts ? [STATE_KEYS.matched(rule.key)] : []),
    ...(isSeeded(rule, chance) ? [STATE_KEYS.reached(rule.key)] : []),
    ...(rule.action.stateHook?.keys(rule.key) ?? []),
    ...(rule.gates.scenario ? [STATE_KEYS.scenario(rule.gates.scenario.name)] : []),
  ]);
}

/** Walks rules that match a call, applying their gates, and notes in `state` what the call uses up. */
export function settle(
  matching: readonly CompiledRule[],
  state: RuleState,
  { nowMs, random: unseeded, ...chance }: ChanceContext & { nowMs: number; random: Random },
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
    const random = isSeeded(rule, chance)
      ? seededRandom(`${state.raise('reached', rule.key)} ${rule.chanceKey()} ${chance.seed ?? ''}`)
      : unseeded;
    if (probability < 1 && random() >= probability) {
      (plan.passedOver ??= new Map()).set(rule, 'probability');
      continue;
    }

    const count = rule.counts ? state.raise('matched', rule.key) : 0;
    const rejection = rule.action.stateHook?.step(rule.key, state, nowMs);
    turns.set(rule, { count, random, ...rejection });
    if (answers(rule) || (rejection && hasStateHook(rule))) {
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
