import type { Call } from '../http/call';
import { MatchIndex } from '../match/match-index';
import type { CompiledRule } from './compile-rule';
import { compareOrderKeys } from './order';

const MAX_REMEMBERED_CANDIDATES = 32;

export interface Rules {
  /** In evaluation order, disabled ones included. */
  readonly rules: readonly CompiledRule[];
  /** The enabled rules whose path could fit the call, in evaluation order. */
  candidates(call: Call): readonly CompiledRule[];
}

/** The rules of a collection, or of an ephemeral session, at one revision. A new revision is a new table. */
export class RuleTable implements Rules {
  readonly rules: readonly CompiledRule[];
  private readonly index: MatchIndex;
  /** For a path that some rule spells out, the candidates are found once. */
  private readonly remembered = new Map<string, readonly CompiledRule[]>();

  constructor(rules: Iterable<CompiledRule>) {
    this.rules = [...rules].sort((a, b) => compareOrderKeys(a.order, b.order));
    this.index = new MatchIndex(this.rules.map(({ match }) => match));
  }

  candidates(call: Call): readonly CompiledRule[] {
    const known = this.remembered.get(call.path);
    if (known) return known;

    const candidates: CompiledRule[] = [];
    for (const rank of this.index.ranksFor(call)) {
      const rule = this.rules[rank];
      if (rule?.enabled) candidates.push(rule);
    }
    if (this.index.goesByPath && candidates.length <= MAX_REMEMBERED_CANDIDATES) {
      const spelled = candidates.find(({ match }) => match.path?.literal === call.path)?.match.path?.literal;
      if (spelled !== undefined) this.remembered.set(spelled, candidates);
    }
    return candidates;
  }
}
