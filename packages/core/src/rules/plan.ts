import { type Answers, type Modifiers, isModifier } from '../actions/registry';
import type { Random } from '../chance';
import type { CompiledRule } from './compile-rule';

export type AnswerRule = CompiledRule<Answers[keyof Answers]>;
export type ModifierRule = CompiledRule<Modifiers[keyof Modifiers]>;

/** What sets this call apart from others that one rule applies to. */
export interface Turn {
  /** Of earlier calls in the session, for a rule that keeps count. */
  count: number;
  random: Random;
  /** Set by a rate limit that turns the call away. */
  retryAfterMs?: number | undefined;
}

export interface Plan {
  /** Undefined in strict mode, when nothing matched. */
  answer: AnswerRule | undefined;
  modifiers: ModifierRule[];
  /** Absent when no rule depends on state or on a seed. */
  turns?: ReadonlyMap<CompiledRule, Turn>;
  /** The rules that matched, each with the field that kept it from applying. */
  passedOver?: Map<CompiledRule, 'scenario.state' | 'times' | 'probability'>;
}

export function modifies(rule: CompiledRule): rule is ModifierRule {
  return isModifier(rule.action.kind);
}

export function answers(
  rule: CompiledRule,
): rule is CompiledRule<Exclude<AnswerRule['action'], ModifierRule['action']>> {
  return !modifies(rule);
}
