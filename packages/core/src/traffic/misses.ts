import type { Call } from '../http/call';
import type { JsonValue } from '../json/value';
import type { Condition, Mismatch } from '../match/condition';
import { Refusal } from '../errors';
import { textOf } from '../json/stringify';

/** How a call fails a match: the first field that failed, and how far off it is in all. */
export interface Miss {
  field: string;
  expected: JsonValue;
  actual: string | null;
  /** Set where whole values were compared. `expected` and `actual` are then those at its place. */
  mismatch?: Mismatch | undefined;
  distance: number;
}

const MAX_NEAR_MISSES = 10;
const MAX_ACTUAL_LENGTH = 500;

/** Explaining a miss puts conditions to a call that the walk never did, and so may pass a limit that it did not. */
export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function failing(conditions: readonly Condition[], call: Call): Condition[] {
  return conditions.filter((condition) => !withinLimits(() => condition.holds(call)));
}

/** Undefined if nothing failed. */
export function missOf(failed: Condition[], call: Call): Miss | undefined {
  const [first] = failed;
  if (!first) return undefined;
  const mismatches = failed.map((condition) => withinLimits(() => condition.mismatch?.(call)));
  const [mismatch] = mismatches;
  const actual = mismatch ? mismatch.actual : withinLimits(() => first.actual(call) ?? undefined);
  // Of two whole values that both differ, the one with fewer differences is the nearer.
  const differences = mismatches.reduce((sum, each) => sum + (each?.count ?? 1) - 1, 0);
  return {
    field: first.field,
    expected: mismatch ? (mismatch.expected ?? null) : first.expected,
    actual: actual === undefined ? null : textOf(actual).slice(0, MAX_ACTUAL_LENGTH),
    mismatch,
    distance: failed.reduce((sum, one) => sum + weigh(one, call), differences / 100),
  };
}

/** As the API gives it. */
export function presentMiss({ field, mismatch, expected, actual }: Miss): PresentedMiss {
  return { field, ...(mismatch && { at: mismatch.at }), expected, actual };
}

export type PresentedMiss = Pick<Miss, 'field' | 'expected' | 'actual'> & { at?: string };

export function closest<Item extends Pick<Miss, 'distance'>>(misses: Item[]): Item[] {
  return [...misses].sort((a, b) => a.distance - b.distance).slice(0, MAX_NEAR_MISSES);
}

/** Any failed field counts for one; a path counts for up to three, the less it resembles the call's. */
function weigh({ field, expected }: Condition, { path }: Call): number {
  if (field !== 'path') return 1;
  if (typeof expected !== 'string') return 3;
  const [a, b] = [expected.toLowerCase(), path.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return 3 - (1.9 * (start + end)) / Math.max(a.length, b.length);
}
