// Whether a request that fails a match as it was stored might have met it before its secrets were overwritten.
// Where that cannot be told cheaply the answer is yes, which `verify` reports as a gap.
import { contains } from '../json/contains';
import { stringifyJson } from '../json/stringify';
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

/** As `contains`, where a mask in a value or a name may stand for any text. */
export function mayContain(stored: JsonValue | undefined, expected: JsonValue, fromForm: boolean): boolean {
  if (Array.isArray(expected)) {
    return (
      Array.isArray(stored) &&
      expected.every((wanted) => stored.some((element) => mayContain(element, wanted, fromForm)))
    );
  }
  if (isJsonObject(expected)) {
    if (!isJsonObject(stored)) return false;
    const members = Object.entries(stored);
    return Object.entries(expected).every(([key, wanted]) =>
      members.some(([name, value]) => mayBe(name, key) && mayContain(value, wanted, fromForm)),
    );
  }
  if (contains(stored, expected, fromForm)) return true;
  if (typeof stored !== 'string') return false;
  return typeof expected === 'string'
    ? mayBe(stored, expected)
    : fromForm && mayBe(stored, stringifyJson(expected));
}

function mayBe(stored: string, text: string): boolean {
  return stored.includes(SECRET_MASK) ? compileWildcards(stored.split(MASKS))(text) : stored === text;
}
