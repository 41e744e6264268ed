// Whether a request that fails a match as it was stored might have met it before its secrets were overwritten.
// Where that cannot be told cheaply the answer is yes, which `verify` reports as a gap.
import type { Budget } from '../budget';
import type { BodyData } from '../http/body';
import { CONTAINING, type Comparison, fits } from '../json/compare';
import { textOf } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import { compileWildcards } from '../match/text-pattern';
import { SECRET_MASK } from './stored';

const MASKS = new RegExp(`\\*{${SECRET_MASK.length},}`);

/** False if the plain text at the start of a pattern already differs from what is in view before the first mask. */
export function mayStartAlike(field: string, stored: string, pattern: JsonValue): boolean {
  // One URL has many spellings.
  if (typeof pattern !== 'string' || field === 'url') return true;
  const wanted = plainStart(pattern);
  // The values of a name that repeats are joined with commas.
  return stored.split(', ').some((value) => {
    const seen = plainStart(value);
    return wanted.startsWith(seen) || seen.startsWith(wanted);
  });
}

/** Up to the first character that may be a mask, a wildcard, a parameter, an escape or a separator. */
function plainStart(text: string): string {
  return (/^[\w/.-]*/.exec(text)?.[0] ?? '').toLowerCase();
}

/** Whether it has all that `expected` has, where a mask in a value or a name may stand for any text. */
export function mayContain({ value, fromForm }: BodyData, expected: JsonValue, budget: Budget): boolean {
  const how: Comparison = {
    ...CONTAINING,
    budget,
    isText: fromForm,
    override(stored, wanted) {
      if (isJsonObject(stored) && isJsonObject(wanted)) {
        return Object.entries(wanted).every(([key, member]) =>
          Object.entries(stored).some(
            ([name, inner]) => mayBe(budget.scan(name), key) && fits(inner, member, how),
          ),
        );
      }
      if (typeof stored !== 'string' || !stored.includes(SECRET_MASK)) return undefined;
      return (typeof wanted === 'string' || fromForm) && mayBe(stored, textOf(wanted));
    },
  };
  return fits(value, expected, how);
}

function mayBe(stored: string, text: string): boolean {
  return stored.includes(SECRET_MASK) ? compileWildcards(stored.split(MASKS))(text) : stored === text;
}
