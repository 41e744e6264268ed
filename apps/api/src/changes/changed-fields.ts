import { stringifyJson } from '@understudy/core';

/** The names of the top-level fields that differ. The order of a body's keys counts, since it is served. */
export function changedFields(before: object, after: object): string[] {
  const was = new Map<string, unknown>(Object.entries(before));
  const is = new Map<string, unknown>(Object.entries(after));
  return [...new Set([...was.keys(), ...is.keys()])].filter(
    (name) => stringifyJson(was.get(name)) !== stringifyJson(is.get(name)),
  );
}
