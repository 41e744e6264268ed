import { ExactNumber, type JsonValue } from './value';

export type JsonNumber = number | ExactNumber;

/** The value is `sign` × 0.`digits` × 10 to the `exponent`, and `digits` has no zero at either end. */
interface Decimal {
  sign: number;
  digits: string;
  exponent: number;
}

export function isNumber(value: unknown): value is JsonNumber {
  return typeof value === 'number' || value instanceof ExactNumber;
}

export function digitsOf(number: JsonNumber): string {
  return typeof number === 'number' ? String(number) : number.text;
}

/** The number that a value is, or that its text spells. Zeros in front and a plus sign are dropped. */
export function numberIn(value: JsonValue | undefined): JsonNumber | undefined {
  if (isNumber(value)) return value;
  if (typeof value !== 'string' || !/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value)) return undefined;
  const text = value.replace(/^(?:\+|(-))?0*(?=\d)/, '$1');
  return String(Number(text)) === text ? Number(text) : new ExactNumber(text);
}

/** Negative if `a` is the smaller. Nothing is rounded. */
export function compareNumbers(a: JsonNumber, b: JsonNumber): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [left, right] = [decimalOf(a), decimalOf(b)];
  if (left.sign !== right.sign) return left.sign - right.sign;
  const order = left.digits === right.digits ? 0 : left.digits < right.digits ? -1 : 1;
  return left.sign * (left.exponent - right.exponent || order);
}

/** One spelling for each value, so that `1.50`, `1.5` and `15e-1` all give the same. */
export function canonicalNumber(number: JsonNumber): string {
  const { sign, digits, exponent } = decimalOf(number);
  return `${sign < 0 ? '-' : ''}0.${digits}e${exponent}`;
}

function decimalOf(number: JsonNumber): Decimal {
  const [, minus, whole = '', fraction = '', power = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(digitsOf(number)) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return { sign: 0, digits: '', exponent: 0 };
  const exponent = Number(power) + digits.length - fraction.length;
  return { sign: minus ? -1 : 1, digits: digits.slice(0, end), exponent };
}
