import { orderKey } from '../rules/order';
import type { RuleOutline } from '../rules/definition';

/** A rule of the target as it will be, before ties are settled. */
export interface Contender {
  key: string;
  /** What `tieOf` gives. */
  tie: string;
  position: number;
  /** The position of its counterpart in the source, if that is in the same tie. */
  sourcePosition: number | undefined;
  /** A `newcomer` was not in this tie before. A `fixed` rule is not promoted, and keeps its order. */
  standing: 'newcomer' | 'movable' | 'fixed';
}

export interface Seat {
  position: number;
  /** Set for a rule that overtakes others or falls behind: its place in the tie, from 1. */
  move?: { from: number; to: number };
}

/** Equal for rules between which only age decides. */
export function tieOf(rule: { isDefault: boolean; definition: RuleOutline }): string {
  return orderKey({ ...rule.definition, isDefault: rule.isDefault, position: 0 }).join();
}

/**
 * Seats promoted rules as the source has them, moving as few as it can. The rules of a tie trade positions among
 * themselves, so no other rule is touched and no position is held twice.
 */
export function settleTies(contenders: Contender[]): Map<string, Seat> {
  const ties = new Map<string, Contender[]>();
  for (const rule of contenders.toSorted((a, b) => a.position - b.position)) {
    const tied = ties.get(rule.tie) ?? [];
    tied.push(rule);
    ties.set(rule.tie, tied);
  }
  return new Map([...ties.values()].flatMap(settleTie));
}

function settleTie(tied: Contender[]): [string, Seat][] {
  const bySource = (a: Contender, b: Contender): number => (a.sourcePosition ?? 0) - (b.sourcePosition ?? 0);
  const paired = tied.filter(({ sourcePosition }) => sourcePosition !== undefined).sort(bySource);
  const anchors = longestInOrder(paired.filter(({ standing }) => standing !== 'newcomer'));

  // Each of the others stays as near to where it is as the rules around it in the source allow.
  const wanted = new Map<Contender, number>();
  let earliest = -Infinity;
  let nextAnchor = 0;
  for (const rule of paired) {
    if (rule === anchors[nextAnchor]) {
      earliest = rule.position;
      nextAnchor++;
    } else if (rule.standing !== 'fixed') {
      earliest = Math.min(Math.max(earliest, rule.position), anchors[nextAnchor]?.position ?? Infinity);
      wanted.set(rule, earliest);
    }
  }

  const placeOf = (rule: Contender): number => wanted.get(rule) ?? rule.position;
  const placesBefore = new Map(
    tied.filter(({ standing }) => standing !== 'newcomer').map((rule, at) => [rule, at]),
  );
  return tied
    .toSorted((a, b) => placeOf(a) - placeOf(b) || bySource(a, b))
    .map((rule, at) => {
      const before = wanted.has(rule) ? placesBefore.get(rule) : undefined;
      const move = before === undefined ? undefined : { from: before + 1, to: at + 1 };
      return [rule.key, { position: tied[at]?.position ?? rule.position, move }];
    });
}

interface Run {
  last: Contender;
  before: Run | undefined;
}

/** A longest subsequence whose positions rise, by patience sorting. */
function longestInOrder(rules: Contender[]): Contender[] {
  const bestOfLength: Run[] = [];
  for (const rule of rules) {
    let [low, high] = [0, bestOfLength.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((bestOfLength[middle]?.last.position ?? Infinity) < rule.position) low = middle + 1;
      else high = middle;
    }
    bestOfLength[low] = { last: rule, before: bestOfLength[low - 1] };
  }
  const longest: Contender[] = [];
  for (let run = bestOfLength.at(-1); run; run = run.before) longest.push(run.last);
  return longest.reverse();
}
