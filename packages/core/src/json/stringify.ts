import { ExactNumber, type JsonValue, membersOf } from './value';
import { canonicalNumber, isNumber } from './numbers';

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

/** Equal for values that are equal, whatever the order of their members and the spelling of their numbers. */
export function canonicalJson(value: unknown): string {
  if (isNumber(value)) return canonicalNumber(value);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  if (!isRecord(value)) return stringifyJson(value);
  return `{${Object.entries(value)
    .map(([key, member]) => JSON.stringify(key) + canonicalJson(member))
    .sort()
    .join()}}`;
}

/** Text as it is, and any other value as JSON. */
export function textOf(value: JsonValue): string {
  return typeof value === 'string' ? value : stringifyJson(value);
}

/**
 * With each member on a line of its own. `jackson` is the layout of that Java library, which keeps a list on its
 * line and puts a space before each colon.
 */
export function indentJson(value: unknown, style: 'plain' | 'jackson' = 'plain', margin = ''): string {
  const isJackson = style === 'jackson';
  const inner = `${margin}  `;
  if (Array.isArray(value)) {
    const elements = value.map((element) => indentJson(element, style, isJackson ? margin : inner));
    if (isJackson) return elements.length === 0 ? '[ ]' : `[ ${elements.join(', ')} ]`;
    return elements.length === 0 ? '[]' : `[\n${inner}${elements.join(`,\n${inner}`)}\n${margin}]`;
  }
  if (!isRecord(value) || value instanceof ExactNumber) return stringifyJson(value);
  const colon = isJackson ? ' : ' : ': ';
  const members = membersOf(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => inner + JSON.stringify(key) + colon + indentJson(member, style, inner));
  if (members.length === 0) return isJackson ? '{ }' : '{}';
  return `{\n${members.join(',\n')}\n${margin}}`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
