import { type ActionName, isModifier } from '../actions/registry';
import type { Call } from '../http/call';
import { type CompiledRule, compileRule } from './compile-rule';
import type { RuleDefinition } from './definition';
import { type RulePosition, compareOrderKeys } from './order';
import { RuleTable, type Rules } from './rule-table';

/** Of the first answer that is added to a session. It is far above what people give a collection's own rules. */
export const FIRST_SESSION_PRIORITY = 1e12;

/** A later answer beats an earlier one. Modifiers are above all answers, or a later answer would hide them. */
export function priorityInSession(action: ActionName, earlierRules: number): number {
  return isModifier(action) ? 2 * FIRST_SESSION_PRIORITY : FIRST_SESSION_PRIORITY + earlierRules;
}

/** In a tie, a scratch rule comes after every rule of the collection, whose positions have 31 bits. */
export function scratchRulePosition(position: number | bigint): RulePosition {
  return { isDefault: false, position: 2 ** 31 + Number(position) };
}

export function compileScratchRule(
  definition: RuleDefinition,
  { id, key, version, position }: { id: string; key: string; version: number; position: number | bigint },
): CompiledRule {
  return compileRule(definition, { id, key, version, ...scratchRulePosition(position) });
}

export const NO_RULES = new RuleTable([]);

/** The rules as one session meets them: its scratch rules among the collection's, and if it is strict, no default rule. */
export class SessionRules implements Rules {
  constructor(
    readonly shared: RuleTable,
    readonly scratch: RuleTable,
    private readonly mode: { strict: boolean; offline: boolean },
  ) {}

  get strict(): boolean {
    return this.mode.strict;
  }

  get rules(): readonly CompiledRule[] {
    return this.merge(this.scratch.rules, this.shared.rules);
  }

  candidates(call: Call): readonly CompiledRule[] {
    const shared = this.shared.candidates(call);
    return this.scratch === NO_RULES && !this.strict
      ? shared
      : this.merge(this.scratch.candidates(call), shared);
  }

  private merge(scratch: readonly CompiledRule[], shared: readonly CompiledRule[]): CompiledRule[] {
    const forwards = ({ action, session }: CompiledRule): boolean =>
      session === undefined && (action.kind === 'proxy' || action.kind === 'map-remote');
    const applying = this.strict
      ? shared.filter((rule) => !rule.isDefault && !(this.mode.offline && forwards(rule)))
      : shared;
    return [...scratch, ...applying].sort((a, b) => compareOrderKeys(a.order, b.order));
  }
}
