import type { Budget } from '../budget';
import { compareNumbers, digitsOf, isNumber, numberIn } from './numbers';
import { pairOff } from './pair-off';
import { stringifyJson } from './stringify';
import { type JsonValue, childOf, isJsonObject } from './value';

export interface Comparison {
  budget: Budget;
  ignoreOrder?: boolean | undefined;
  /** An object may have more members, and a list more elements: after the wanted ones, if order counts. */
  ignoreExtra?: boolean | undefined;
  ignoreCase?: boolean | undefined;
  /** The value came from a form or a header, which has only text; so `"2000"` stands for the number as well. */
  isText?: boolean | undefined;
  /** With `isText`, `"10.50"` is 10.5 too. */
  numbersByValue?: boolean | undefined;
  /** Several wanted elements of a list may all be found in one. */
  shareElements?: boolean | undefined;
  /** Decides for a pair of values, or leaves it to the usual rules with undefined. */
  override?: ((actual: JsonValue | undefined, expected: JsonValue) => boolean | undefined) | undefined;
}

/** All that `expected` has is somewhere in the value. */
export const CONTAINING = { ignoreOrder: true, ignoreExtra: true };

export function fits(actual: JsonValue | undefined, expected: JsonValue, how: Comparison): boolean {
  how.budget.spend();
  const decided = how.override?.(actual, expected);
  if (decided !== undefined) return decided;

  if (Array.isArray(expected)) {
    // A form's list may have gaps in its numbers, and is then read as an object.
    if (how.isText && isJsonObject(actual) && isNumbered(actual, how.budget))
      return fits(Object.values(actual), expected, how);
    if (!Array.isArray(actual) || (!how.ignoreExtra && actual.length !== expected.length)) return false;
    if (!how.ignoreOrder) return expected.every((wanted, at) => fits(actual[at], wanted, how));
    how.budget.spend(actual.length);
    return how.shareElements
      ? expected.every((wanted) => actual.some((element) => fits(element, wanted, how)))
      : pairOff(expected, actual, (wanted, element) => fits(element, wanted, how));
  }
  if (isJsonObject(expected)) {
    return (
      isJsonObject(actual) &&
      Object.entries(expected).every(([key, wanted]) => fits(childOf(actual, key), wanted, how)) &&
      (how.ignoreExtra === true || keysOf(actual, how.budget).every((key) => Object.hasOwn(expected, key)))
    );
  }
  if (typeof actual === 'string') {
    if (how.isText && how.numbersByValue && isNumber(expected) && !/^(\+|-?0\d)/.test(actual))
      return fits(numberIn(how.budget.scan(actual)), expected, how);
    const wanted = typeof expected === 'string' ? expected : how.isText && stringifyJson(expected);
    if (wanted === false || wanted?.length !== actual.length) return false;
    how.budget.scan(actual);
    return actual === wanted || (how.ignoreCase === true && actual.toLowerCase() === wanted.toLowerCase());
  }
  if (!isNumber(actual) || !isNumber(expected)) return actual === expected;
  if (typeof actual !== 'number') how.budget.spend(10 + digitsOf(actual).length / 8);
  return compareNumbers(actual, expected) === 0;
}

function isNumbered(object: object, budget: Budget): boolean {
  const keys = keysOf(object, budget);
  return keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
}

export function keysOf(object: object, budget: Budget): string[] {
  const keys = Object.keys(object);
  // Listing the keys of a large object sorts them first.
  budget.spend(keys.length * (keys.length > 100 ? 10 : 1));
  return keys;
}

export type Location = readonly (string | number)[];

export interface Difference {
  at: Location;
  /** Undefined for what the one side lacks. */
  expected: JsonValue | undefined;
  actual: JsonValue | undefined;
}

/** The places at which two values part, as far down as they can be told. */
export function* differences(
  actual: JsonValue | undefined,
  expected: JsonValue | undefined,
  how: Comparison,
  at: Location = [],
): Generator<Difference> {
  if (expected === undefined ? how.ignoreExtra : fits(actual, expected, how)) return;
  if (Array.isArray(actual) && Array.isArray(expected) && !how.ignoreOrder) {
    for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
      yield* differences(actual[index], expected[index], how, [...at, index]);
    }
  } else if (isJsonObject(actual) && isJsonObject(expected)) {
    for (const key of new Set([...Object.keys(expected), ...keysOf(actual, how.budget)])) {
      yield* differences(childOf(actual, key), childOf(expected, key), how, [...at, key]);
    }
  } else {
    yield { at, expected, actual };
  }
}

/** As the steps of a JSONPath: `.messages[2]["odd name"]`. */
export function stepsTo(location: Location): string {
  const step = (key: string | number): string =>
    typeof key === 'string' && /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  return location.map(step).join('');
}
