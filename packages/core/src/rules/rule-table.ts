import type { Call } from '../http/call';
import { MatchIndex } from '../match/match-index';
import type { CompiledRule } from './compile-rule';
import { compareOrderKeys } from './order';

/** One collection's rules at one revision. It never changes; a new revision is a new table. */
export class RuleTable {
  /** In evaluation order, disabled ones included. */
  readonly rules: readonly CompiledRule[];
  private readonly index: MatchIndex;

  constructor(rules: Iterable<CompiledRule>) {
    this.rules = [...rules].sort((a, b) => compareOrderKeys(a.order, b.order));
    this.index = new MatchIndex(this.rules.map(({ match }) => match));
  }

  /** The enabled rules whose path could fit the call, in evaluation order. */
  candidates(call: Call): CompiledRule[] {
    const candidates: CompiledRule[] = [];
    for (const rank of this.index.ranksFor(call)) {
      const rule = this.rules[rank];
      if (rule?.enabled) candidates.push(rule);
    }
    return candidates;
  }
}
