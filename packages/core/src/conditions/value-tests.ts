// The tests that one value passes or fails.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Budget } from '../budget';
import type { Call } from '../http/call';
import { CONTAINING, fits } from '../json/compare';
import { textOf } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import { compileRegex, payForRegex } from '../match/regex';
import type { Site } from '../rules/site';
import { compileBound } from './bounds';
import { type Equality, compileEquality, jsonIn } from './equality';
import { compileJsonSchema } from './json-schema';
import type { ConditionInput } from './schema';
import type { Value } from './subjects';
import { hasOnlyBounds, withTypesOf } from './schema-types';

export type ValueTest = (value: Value, call: Call) => boolean;

const BOUNDS = {
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
};

export function compileValueTests(
  condition: ConditionInput,
  site: Site,
): { tests: ValueTest[]; equality: Equality | undefined } {
  const { ignoreCase } = condition;
  const tests: ValueTest[] = [];
  let equality: Equality | undefined;
  function add<Given>(field: string, given: Given | undefined, compile: (given: Given) => ValueTest): void {
    if (given !== undefined) tests.push(site.at(field).attempt(() => compile(given)) ?? (() => false));
  }

  for (const field of ['equals', 'like'] as const) {
    add(field, condition[field], (expected) => {
      const compiled = (equality = compileEquality(expected, condition, field === 'like'));
      return (value, { budget }) => compiled.test(value, budget);
    });
  }
  add(
    'contains',
    condition.contains,
    (expected) =>
      (value, { budget }) =>
        contains(value, expected, ignoreCase, budget),
  );
  add('matches', condition.matches, (source) => {
    const regex = compileRegex({ regex: source, ignoreCase });
    return ({ data }, { budget }) => {
      const text = paidTextOf(data, budget);
      payForRegex(regex, text, budget);
      return regex.test(text);
    };
  });
  for (const field of ['gt', 'gte', 'lt', 'lte'] as const) {
    add(field, condition[field], (bound) => {
      const order = compileBound(bound, condition);
      return ({ data }, call) => BOUNDS[field](order(data, call));
    });
  }
  add('schema', condition.schema, (schema) => {
    const isValid = compileJsonSchema(schema);
    return (value, { budget }) => {
      if (!value.isText) return isValid(value.data, budget);
      const inText = jsonIn(value, budget);
      if (inText === undefined) return isValid(withTypesOf(schema, value.data, budget), budget);
      if (isStructure(inText) || typeof inText === 'string') return isValid(inText, budget);
      // Text such as `12` may be meant as a number or as text. A bound alone would pass the one that it is not about.
      const readings = [isValid(inText, budget), isValid(value.data, budget)];
      return hasOnlyBounds(schema) ? readings.every(Boolean) : readings.some(Boolean);
    };
  });
  add(
    'sha256',
    condition.sha256,
    (digest) =>
      (value, { budget }) =>
        digestOf(value, budget) === digest.toLowerCase(),
  );
  return { tests, equality };
}

export function sha256Of(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

const digests = new WeakMap<object, string>();

function digestOf(value: Value, budget: Budget): string {
  const owner = value.body ?? value;
  let digest = digests.get(owner);
  if (digest === undefined) {
    const bytes = value.body?.bytes ?? new TextEncoder().encode(textOf(value.data));
    budget.spend(50 + bytes.length / 4);
    digests.set(owner, (digest = sha256Of(bytes)));
  }
  return digest;
}

export function paidTextOf(data: JsonValue, budget: Budget): string {
  const text = textOf(data);
  if (typeof data !== 'string') budget.spend(text.length / 2);
  return budget.scan(text);
}

/** Text has it somewhere. A list has it as an element, or within one that is itself an object or a list. */
function contains(
  value: Value,
  expected: JsonValue,
  ignoreCase: boolean | undefined,
  budget: Budget,
): boolean {
  const how = { ...CONTAINING, budget, ignoreCase, isText: value.isText };
  if (isStructure(expected)) {
    const data = (value.isText ? jsonIn(value, budget) : undefined) ?? value.data;
    return fits(data, expected, how) || fits(data, [expected], how);
  }
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const wanted = fold(textOf(expected));
  const within = (data: JsonValue): boolean => {
    budget.spend();
    return isStructure(data)
      ? Object.values(data).some(within)
      : budget.includes(fold(paidTextOf(data, budget)), wanted);
  };
  const { data } = value;
  if (!Array.isArray(data)) return within(data);
  return data.some((element) => (isStructure(element) ? within(element) : fits(element, expected, how)));
}

function isStructure(value: JsonValue): value is Extract<JsonValue, JsonValue[] | Record<string, JsonValue>> {
  return Array.isArray(value) || isJsonObject(value);
}
