import { isModifier } from '../actions/registry';
import type { Call } from '../http/call';
import type { CompiledRule } from './compile-rule';
import type { RuleTable } from './rule-table';

export interface Plan {
  /** Undefined in strict mode, when nothing matched. */
  answer: CompiledRule | undefined;
  modifiers: CompiledRule[];
}

/**
 * Walks the rules to the first matching answer. `needs-body` asks for the same call again with its body: a body
 * is held only for a rule that matches in every other way, so that all other uploads stream.
 */
export function decide(table: RuleTable, call: Call): Plan | 'needs-body' {
  const modifiers: CompiledRule[] = [];
  for (const rule of table.candidates(call)) {
    const { match, action } = rule;
    if (!match.onHead.every((condition) => condition.holds(call))) continue;
    if (!call.body && (match.onBody.length > 0 || action.readsRequestBody)) return 'needs-body';
    if (!match.onBody.every((condition) => condition.holds(call))) continue;
    if (!isModifier(action.kind)) return { answer: rule, modifiers };
    modifiers.push(rule);
  }
  return { answer: undefined, modifiers };
}

export function decideWithBody(table: RuleTable, call: Call): Plan {
  const plan = decide(table, call);
  if (plan === 'needs-body') throw new Error('The call was to be given its body first');
  return plan;
}
