import { ExactNumber, membersOf } from './value';

/** As JSON.stringify, but what `parseJson` read is written with its own digits and key order. */
export function stringifyJson(value: unknown): string {
  if (value instanceof ExactNumber) return value.text;
  if (value === undefined) return 'null';
  if (Array.isArray(value)) return `[${value.map(stringifyJson).join(',')}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const members = membersOf(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${stringifyJson(member)}`);
  return `{${members.join(',')}}`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
