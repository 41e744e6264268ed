import { ExactNumber, membersOf, objectOf, type JsonValue } from '@understudy/core';
import { invalidInput } from './api-error';

/** JSON would write each of these as an object that has lost its meaning, and the API would accept that. */
const NOT_JSON: [tag: RegExp, mend: string][] = [
  [/^RegExp$/, 'A RegExp is not JSON. Where a pattern is taken, write {regex: "…"}.'],
  [/^(\w+Array|ArrayBuffer|Blob|File)$/, 'Bytes are not JSON. Give text, or use bodyBase64.'],
  [/^(Map|Set|Headers|URLSearchParams)$/, 'This is not JSON. Give a plain object or a list.'],
  [/^Promise$/, 'A promise is not JSON. Await it.'],
  [/Function$/, 'A function is not JSON. Give a value; transformBody takes source text.'],
];

/** A caller's value as JSON means it: `toJSON` is heeded, and a bigint keeps its digits. */
export function jsonOf(value: unknown, path: string[] = []): JsonValue {
  // By tag, since a test runner's sandbox has classes of its own.
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const mend = NOT_JSON.find(([tags]) => tags.test(tag))?.[1];
  if (mend !== undefined) throw invalidInput(path.join('.'), mend);

  if (typeof value === 'bigint') return new ExactNumber(String(value));
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  if (value instanceof ExactNumber) return value;
  if (Array.isArray(value)) return Array.from(value, (element, at) => jsonOf(element, [...path, `${at}`]));
  if (!isRecord(value)) return null;
  if (typeof value.toJSON === 'function') return jsonOf(Reflect.apply(value.toJSON, value, []), path);
  const given = membersOf(value).filter(([, member]) => member !== undefined);
  return objectOf(new Map(given.map(([name, member]) => [name, jsonOf(member, [...path, name])])));
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
