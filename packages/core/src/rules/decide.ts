import { type Answers, type Modifiers, isModifier } from '../actions/registry';
import type { Call } from '../http/call';
import type { CompiledRule } from './compile-rule';
import type { RuleTable } from './rule-table';

type AnswerRule = CompiledRule<Answers[keyof Answers]>;
type ModifierRule = CompiledRule<Modifiers[keyof Modifiers]>;

export interface Plan {
  /** Undefined in strict mode, when nothing matched. */
  answer: AnswerRule | undefined;
  modifiers: ModifierRule[];
}

function modifies(rule: CompiledRule): rule is ModifierRule {
  return isModifier(rule.action.kind);
}

function answers(rule: CompiledRule): rule is AnswerRule {
  return !modifies(rule);
}

/**
 * Walks the rules to the first matching answer. `needs-body` asks for the same call again with its body: a body
 * is held only for a rule that matches in every other way, so that all other uploads stream.
 */
export function decide(table: RuleTable, call: Call): Plan | 'needs-body' {
  const modifiers: ModifierRule[] = [];
  for (const rule of table.candidates(call)) {
    const { match, action } = rule;
    if (!match.onHead.every((condition) => condition.holds(call))) continue;
    if (!call.body && (match.onBody.length > 0 || action.readsRequestBody)) return 'needs-body';
    if (!match.onBody.every((condition) => condition.holds(call))) continue;
    if (answers(rule)) return { answer: rule, modifiers };
    if (modifies(rule)) modifiers.push(rule);
  }
  return { answer: undefined, modifiers };
}

export function decideWithBody(table: RuleTable, call: Call): Plan {
  const plan = decide(table, call);
  if (plan === 'needs-body') throw new Error('The call was to be given its body first');
  return plan;
}
