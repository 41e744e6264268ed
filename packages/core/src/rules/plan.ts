import type { Rejection, StateHook } from '../actions/action';
import { type Answers, type Modifiers, isModifier } from '../actions/registry';
import type { Random } from '../chance';
import type { CompiledRule } from './compile-rule';

export type AnswerRule = CompiledRule<Answers[keyof Answers]>;
export type ModifierRule = CompiledRule<Modifiers[keyof Modifiers]>;

/** What sets this call apart from others that one rule applies to. */
export interface Turn extends Partial<Rejection> {
  /** Of earlier calls in the session, for a rule that keeps count. */
  count: number;
  random: Random;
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

/** A modifier with a hook may become the answer, so the registry must list it under `Answers` as well. */
export function hasStateHook(
  rule: CompiledRule,
): rule is CompiledRule<Extract<ModifierRule['action'], { stateHook: StateHook }>> {
  return rule.action.stateHook !== undefined;
}
