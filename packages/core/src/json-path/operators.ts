// What a filter can ask of two values, and what Jayway's calls make of one. Undefined is a value that is missing.
import type { Budget } from '../budget';
import { fits, keysOf } from '../json/compare';
import { compareNumbers, digitsOf, isNumber } from '../json/numbers';
import { ExactNumber, type JsonValue, isJsonObject } from '../json/value';

type Operand = JsonValue | undefined;

export function compare(operator: string, a: Operand, b: Operand, lenient: boolean, budget: Budget): boolean {
  const same = (left: Operand, right: Operand): boolean => {
    if (left === undefined || right === undefined) return left === right;
    if (!lenient || isNumber(left) === isNumber(right)) return fits(left, right, { budget });
    return fits(left, right, { budget, isText: true }) || fits(right, left, { budget, isText: true });
  };
  const has = (list: Operand, value: Operand): boolean =>
    Array.isArray(list) && list.some((element) => same(element, value));

  switch (operator) {
    case '==':
      return same(a, b);
    case '!=':
      return !same(a, b);
    case '<':
      return isLess(a, b, budget);
    case '>':
      return isLess(b, a, budget);
    case '<=':
      return isLess(a, b, budget) || same(a, b);
    case '>=':
      return isLess(b, a, budget) || same(a, b);
    case 'in':
      return has(b, a);
    case 'nin':
      return !has(b, a);
    case 'subsetof':
      return Array.isArray(a) && a.every((element) => has(b, element));
    case 'anyof':
      return Array.isArray(a) && a.some((element) => has(b, element));
    case 'noneof':
      return Array.isArray(a) && !a.some((element) => has(b, element));
    case 'contains':
      return typeof a === 'string' && typeof b === 'string' ? budget.includes(a, b) : has(a, b);
    case 'size':
      return same(lengthOf(a, budget), b);
    default:
      return a !== undefined && (lengthOf(a, budget) === 0) === b;
  }
}

function isLess(a: Operand, b: Operand, budget: Budget): boolean {
  if (typeof a === 'string' && typeof b === 'string') return budget.scan(a) < b;
  if (!isNumber(a) || !isNumber(b)) return false;
  if (typeof a !== 'number' || typeof b !== 'number')
    budget.spend(10 + (digitsOf(a) + digitsOf(b)).length / 8);
  return compareNumbers(a, b) < 0;
}

export function lengthOf(value: Operand, budget: Budget): number | undefined {
  if (typeof value === 'string') {
    budget.spend(value.length / 8);
    return value.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '.').length;
  }
  if (isJsonObject(value)) return keysOf(value, budget).length;
  return Array.isArray(value) ? value.length : undefined;
}

type PathCall = (value: JsonValue, budget: Budget) => Operand;

const size: PathCall = (value, budget) => (typeof value === 'string' ? undefined : lengthOf(value, budget));

function ofNumbers(reduce: (numbers: number[]) => number): PathCall {
  return (value, budget) => {
    const numbers = [value].flat().filter(isNumber);
    budget.spend(numbers.length);
    const result = reduce(numbers.map((number) => Number(digitsOf(number))));
    if (numbers.length === 0 || !Number.isFinite(result)) return undefined;
    // Java writes a whole result as 3.0.
    return Number.isSafeInteger(result) ? new ExactNumber(result.toFixed(1)) : result;
  };
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

export const PATH_CALLS: ReadonlyMap<string, PathCall> = new Map<string, PathCall>([
  ['length', size],
  ['size', size],
  ['first', (value) => (Array.isArray(value) ? value[0] : undefined)],
  ['last', (value) => (Array.isArray(value) ? value.at(-1) : undefined)],
  ['keys', (value, budget) => (isJsonObject(value) ? keysOf(value, budget) : undefined)],
  ['sum', ofNumbers(sum)],
  ['avg', ofNumbers((numbers) => sum(numbers) / numbers.length)],
  ['min', ofNumbers((numbers) => numbers.reduce((a, b) => Math.min(a, b), Infinity))],
  ['max', ofNumbers((numbers) => numbers.reduce((a, b) => Math.max(a, b), -Infinity))],
]);
