import type { Call } from '../http/call';
import type { JsonValue } from '../json/value';
import type { Condition } from '../match/compile-match';

/** How a call fails a match: the first field that failed, and how far off it is in all. */
export interface Miss {
  field: string;
  expected: JsonValue;
  actual: string | null;
  distance: number;
}

const MAX_NEAR_MISSES = 10;
const MAX_ACTUAL_LENGTH = 500;

/** Undefined if nothing failed. */
export function missOf(failed: Condition[], call: Call): Miss | undefined {
  const [first] = failed;
  if (!first) return undefined;
  return {
    field: first.field,
    expected: first.expected,
    actual: first.actual(call)?.slice(0, MAX_ACTUAL_LENGTH) ?? null,
    distance: failed.reduce((sum, one) => sum + weigh(one, call), 0),
  };
}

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
