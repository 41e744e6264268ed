// A value that a body must have at some place, in a form that can be looked up.
import type { Budget } from '../budget';
import type { CompiledWhere } from '../conditions/compile';
import type { BodyData } from '../http/body';
import { select } from '../json-path/select';
import { type JsonPath, type Selector, hasFilter } from '../json-path/syntax';
import { canonicalNumber, isNumber, numberIn } from '../json/numbers';
import { type JsonValue, isJsonObject } from '../json/value';

const MAX_KEYS = 200;
const MAX_KEY_LENGTH = 500;

export interface ValueKey {
  place: JsonPath;
  value: string;
}

export function keysOfJson(expected: JsonValue): ValueKey[] {
  return keysBelow({ segments: [] }, expected, { ordered: false, hasWildcards: false });
}

export function keysOfCondition({ subject, written }: CompiledWhere['conditions'][number]): ValueKey[] {
  const { equals, like, ignoreCase, ignoreOrder } = written;
  const expected = equals === undefined ? like : equals;
  if (!subject?.jsonPath || hasFilter(subject.jsonPath) || expected === undefined || ignoreCase) return [];
  return keysBelow(subject.jsonPath, expected, { ordered: !ignoreOrder, hasWildcards: equals === undefined });
}

function keysBelow(
  start: JsonPath,
  expected: JsonValue,
  how: { ordered: boolean; hasWildcards: boolean },
): ValueKey[] {
  const keys: ValueKey[] = [];
  const visit = (place: JsonPath, value: JsonValue): void => {
    if (keys.length >= MAX_KEYS) return;
    const below = (selector: Selector, inner: JsonValue): void =>
      visit({ segments: [...place.segments, { descends: false, selectors: [selector] }] }, inner);
    if (Array.isArray(value)) {
      value.forEach((element, index) =>
        below(how.ordered ? { kind: 'index', index } : { kind: 'wildcard' }, element),
      );
    } else if (isJsonObject(value)) {
      for (const [name, member] of Object.entries(value)) below({ kind: 'name', name }, member);
    } else if (
      typeof value !== 'string' ||
      !(value.length > MAX_KEY_LENGTH || (how.hasWildcards && value.includes('{{any')))
    ) {
      keys.push({ place, value: keyOf(value) });
    }
  };
  visit(start, expected);
  return keys;
}

/** The keys under which the rules are that a body could match. Undefined where any might. */
export function keysAt(
  place: JsonPath,
  { value, fromForm }: BodyData,
  budget: Budget,
): Set<string> | undefined {
  const found = select(place, value, budget).map((node) => node.value);
  // A form's text may be JSON, which `equals` looks into.
  if (fromForm && found.length === 0) return undefined;
  return new Set(found.flatMap((each) => (Array.isArray(each) || isJsonObject(each) ? [] : keyOf(each))));
}

/** Text shares a key with the number or the word that it spells, as they are equal in a form. */
function keyOf(value: JsonValue): string {
  if (typeof value === 'string' && value.length > MAX_KEY_LENGTH) return '';
  const number = isNumber(value) ? value : numberIn(value);
  if (number !== undefined) return canonicalNumber(number);
  return typeof value === 'string' ? value : JSON.stringify(value);
}
