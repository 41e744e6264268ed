import { stringifyJson } from './stringify';
import { ExactNumber, type JsonValue, childOf, isJsonObject } from './value';

/**
 * Whether `actual` has all that `expected` has: each member of an object, and each element of a list in any
 * place. A form has only text, so with `fromForm` the text `"2000"` stands for the number as well.
 */
export function contains(actual: JsonValue | undefined, expected: JsonValue, fromForm = false): boolean {
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      expected.every((wanted) => actual.some((element) => contains(element, wanted, fromForm)))
    );
  }
  if (isJsonObject(expected)) {
    return (
      isJsonObject(actual) &&
      Object.entries(expected).every(([key, wanted]) => contains(childOf(actual, key), wanted, fromForm))
    );
  }
  if (actual === expected) return true;
  if (fromForm) return typeof expected !== 'string' && actual === stringifyJson(expected);
  return isNumber(actual) && isNumber(expected) && magnitude(actual) === magnitude(expected);
}

function isNumber(value: JsonValue | undefined): value is number | ExactNumber {
  return typeof value === 'number' || value instanceof ExactNumber;
}

/** One spelling for each value, with no rounding: `1.50`, `1.5` and `15e-1` all give `15e-1`. */
function magnitude(number: number | ExactNumber): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(stringifyJson(number)) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return '0';
  return `${sign}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}
