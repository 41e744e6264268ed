import type { Call } from '../http/call';
import { RuleState, type Setting, type Standing, UNSEEDED, needsSettling, settle } from '../state';
import type { CompiledRule } from './compile-rule';
import { type Plan, answers, modifies } from './plan';
import type { Rules } from './rule-table';
import type { Condition } from '../match/condition';

/**
 * Walks the rules to the first answer that is sure to apply. Where state or chance has a say, it gives the rules
 * that match, for `settle`. `needs-body` asks for the same call again with its body: a body is held only for a
 * rule that matches in every other way, so that all other uploads stream.
 */
export function decide(
  table: Rules,
  call: Call,
  setting: Setting = UNSEEDED,
): Plan | CompiledRule[] | 'needs-body' {
  const plan: Plan = { answer: undefined, modifiers: [] };
  let unsettled: CompiledRule[] | undefined;
  for (const rule of table.candidates(call)) {
    const { match, action } = rule;
    if (!match.onHead.every((condition) => condition.holds(call))) continue;
    if (!call.body && (match.onBody.length > 0 || action.readsRequestBody)) return 'needs-body';
    // What cannot be read may be just what a block is there to stop.
    const meets = (condition: Condition): boolean =>
      action.kind === 'block' && condition.judge ? condition.judge(call) !== false : condition.holds(call);
    if (!match.onBody.every(meets)) continue;

    if (needsSettling(rule, setting)) unsettled ??= [...plan.modifiers];
    if (unsettled) unsettled.push(rule);
    else if (answers(rule)) plan.answer = rule;
    else if (modifies(rule)) plan.modifiers.push(rule);
    if (answers(rule) && !rule.mayPass) break;
  }
  return unsettled ?? plan;
}

/** What would happen to a call in this state, with every draw in a rule's favour. Nothing is stored. */
export function decideWithBody(
  table: Rules,
  call: Call,
  { state, nowMs }: Standing = { state: new RuleState(), nowMs: 0 },
): Plan {
  const decision = decide(table, call);
  if (decision === 'needs-body') throw new Error('The call was to be given its body first');
  return Array.isArray(decision)
    ? settle(decision, state, { ...UNSEEDED, nowMs, random: () => 0 })
    : decision;
}

export type { Plan };
