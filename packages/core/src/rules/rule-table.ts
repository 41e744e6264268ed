import type { Call } from '../http/call';
import { MatchIndex, merge } from '../match/match-index';
import type { CompiledRule } from './compile-rule';
import { compareOrderKeys } from './order';

const MAX_REMEMBERED_CANDIDATES = 32;

export interface Rules {
  /** In evaluation order, disabled ones included. */
  readonly rules: readonly CompiledRule[];
  /** The enabled rules that a walk must try, in evaluation order. Once the call has its body, they may be others. */
  candidates(call: Call): readonly CompiledRule[];
}

/** The rules of a collection, or of an ephemeral session, at one revision. A new revision is a new table. */
export class RuleTable implements Rules {
  readonly rules: readonly CompiledRule[];
  private readonly enabled: readonly CompiledRule[];
  private readonly index: MatchIndex;
  /** For a path that some rule spells out, the candidates are found once. */
  private readonly remembered = new Map<string, readonly CompiledRule[]>();

  constructor(rules: Iterable<CompiledRule>) {
    this.rules = [...rules].sort((a, b) => compareOrderKeys(a.order, b.order));
    this.enabled = this.rules.filter(({ enabled }) => enabled);
    this.index = new MatchIndex(this.enabled.map(({ match }) => match));
  }

  candidates(call: Call): readonly CompiledRule[] {
    const known = this.remembered.get(call.path);
    if (known) return known;

    const buckets = this.index.bucketsFor(call);
    const candidates = this.ranked(buckets.flatMap((bucket) => bucket.listsFor(call)));
    const isAlwaysSo = this.index.goesByPath && !buckets.some(({ isNarrowed }) => isNarrowed);
    if (isAlwaysSo && candidates.length <= MAX_REMEMBERED_CANDIDATES) {
      const spelled = candidates.find(({ match }) => match.path?.literal === call.path)?.match.path?.literal;
      if (spelled !== undefined) this.remembered.set(spelled, candidates);
    }
    return candidates;
  }

  /** The enabled rules whose path could fit the call, whatever its body. */
  onPathOf(call: Call): readonly CompiledRule[] {
    return this.ranked(this.index.bucketsFor(call).map(({ ranks }) => ranks));
  }

  private ranked(lists: (readonly number[])[]): CompiledRule[] {
    const rules: CompiledRule[] = [];
    for (const rank of lists.reduce(merge)) {
      const rule = this.enabled[rank];
      if (rule) rules.push(rule);
    }
    return rules;
  }
}
