import type { Call } from '../http/call';
import { type ChanceContext, RuleState, type StateSnapshot, UNSEEDED, needsSettling, settle } from '../state';
import type { CompiledRule } from './compile-rule';
import { type Plan, answers, modifies } from './plan';
import type { Rules } from './rule-table';
import type { Condition } from '../match/condition';

export type Decision =
  | { kind: 'plan'; plan: Plan }
  /** State or chance has a say, so these rules, which all match, must go through `settle`. */
  | { kind: 'needs-state'; rules: CompiledRule[] }
  /** The same call must be decided again once it has its body. */
  | { kind: 'needs-body' };

/**
 * Walks the rules to the first answer that is sure to apply. It asks for the body only for a rule that matches in
 * every other way, so that all other uploads stream.
 */
export function decide(table: Rules, call: Call, chance: ChanceContext = UNSEEDED): Decision {
  const plan: Plan = { answer: undefined, modifiers: [] };
  let unsettled: CompiledRule[] | undefined;
  for (const rule of table.candidates(call)) {
    const { match, action } = rule;
    if (!match.onHead.every((condition) => condition.holds(call))) continue;
    if (!call.body && (match.onBody.length > 0 || action.readsRequestBody)) return { kind: 'needs-body' };
    // What cannot be read may be just what a block is there to stop.
    const meets = (condition: Condition): boolean =>
      action.kind === 'block' && condition.judge ? condition.judge(call) !== false : condition.holds(call);
    if (!match.onBody.every(meets)) continue;

    if (needsSettling(rule, chance)) unsettled ??= [...plan.modifiers];
    if (unsettled) unsettled.push(rule);
    else if (answers(rule)) plan.answer = rule;
    else if (modifies(rule)) plan.modifiers.push(rule);
    if (answers(rule) && !rule.mayPass) break;
  }
  return unsettled ? { kind: 'needs-state', rules: unsettled } : { kind: 'plan', plan };
}

/** What would happen to a call in this state, with every draw in a rule's favour. Nothing is stored. */
export function decideWithBody(
  table: Rules,
  call: Call,
  { state, nowMs }: StateSnapshot = { state: new RuleState(), nowMs: 0 },
): Plan {
  const decision = decide(table, call);
  if (decision.kind === 'needs-body') throw new Error('The call was to be given its body first');
  return decision.kind === 'needs-state'
    ? settle(decision.rules, state, { ...UNSEEDED, nowMs, random: () => 0 })
    : decision.plan;
}

export type { Plan };
