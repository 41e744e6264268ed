import { stringifyJson } from '../json/stringify';
import { ExactNumber, membersOf } from '../json/value';

/** A side is undefined where the field is absent. */
export interface Difference {
  path: string[];
  from: unknown;
  to: unknown;
}

/** The smallest fields in which two JSON values differ. Digits and the order of keys count, since both are served. */
export function differencesOf(from: unknown, to: unknown, path: string[] = []): Difference[] {
  const pairs = pairedMembers(from, to);
  if (pairs) return pairs.flatMap(([key, was, is]) => differencesOf(was, is, [...path, key]));
  const same =
    from === undefined || to === undefined ? from === to : stringifyJson(from) === stringifyJson(to);
  return same ? [] : [{ path, from, to }];
}

/** Undefined where the two can only be compared whole. */
function pairedMembers(from: unknown, to: unknown): [string, unknown, unknown][] | undefined {
  if (Array.isArray(from) && Array.isArray(to)) {
    return from.length === to.length ? from.map((was, at) => [String(at), was, to[at]]) : undefined;
  }
  if (!isObject(from) || !isObject(to)) return undefined;
  const was = new Map(membersOf(from));
  const is = new Map(membersOf(to));
  const kept = [...was.keys()].filter((key) => is.has(key));
  const reordered = [...is.keys()].filter((key) => was.has(key)).some((key, at) => key !== kept[at]);
  if (reordered) return undefined;
  return [...new Set([...was.keys(), ...is.keys()])].map((key) => [key, was.get(key), is.get(key)]);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}
