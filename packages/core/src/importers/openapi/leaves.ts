// What the schemas that all apply to one value say about it, short of its members.
import { type JsonObject, childOf } from '../../json/value';
import { type Field, listAt, numberAt, textAt } from '../document/fields';
import type { Note } from '../exchanges/literal-response';
import { sampleOfPattern } from './pattern-sample';

const MAX_STRING_LENGTH = 10_000;

const TELLING_KEYWORDS = Object.entries({
  object: ['properties', 'additionalProperties', 'required'],
  array: ['items', 'prefixItems'],
  string: ['pattern', 'minLength', 'maxLength', 'format'],
  number: ['minimum', 'maximum', 'multipleOf'],
});

export function unheeded(keyword: string): string {
  return `The sample does not heed "${keyword}", so it may not fit its schema. Give an example.`;
}

/** The value that the author gave, if any. */
export function literalOf(parts: JsonObject[]): Field {
  const first = (read: (part: JsonObject) => Field): Field =>
    parts.map(read).find((value) => value !== undefined);
  const allowed = parts.map((part) => listAt(part, 'enum')).find((values) => values.length > 0) ?? [];
  const fallback = first((part) => childOf(part, 'default') ?? undefined);
  return [
    first((part) => childOf(part, 'const')),
    allowed.length === 1 ? allowed[0] : undefined,
    first((part) => childOf(part, 'example')),
    first((part) => listAt(part, 'examples')[0]),
    allowed.length === 0 || allowed.some((value) => value === fallback) ? fallback : undefined,
    allowed.find((value) => value !== null),
  ].find((value) => value !== undefined);
}

export function typeOf(parts: JsonObject[]): { type: string | undefined; nullable: boolean } {
  const stated = parts
    .map((part) =>
      [childOf(part, 'type') ?? []].flat().map((type) => textAt(type)?.trim().toLowerCase() ?? 'null'),
    )
    .filter((types) => types.length > 0);
  const shared = stated.flat().filter((type) => stated.every((types) => types.includes(type)));
  const types = shared.length > 0 ? shared : stated.flat().slice(-1);
  const implied = TELLING_KEYWORDS.find(([, keywords]) =>
    parts.some((part) => keywords.some((keyword) => Object.hasOwn(part, keyword))),
  );
  return {
    type: types.find((type) => type !== 'null') ?? types[0] ?? implied?.[0],
    nullable: types.includes('null') || parts.some((part) => childOf(part, 'nullable') === true),
  };
}

export function leafOf(type: string | undefined, parts: JsonObject[], note: Note): JsonObject {
  if (type === 'string') return stringOf(parts, note);
  if (type === 'number' || type === 'integer') return { example: numberOf(parts, type === 'integer') };
  if (type === 'boolean') return { type };
  // Where anything will do, an object is the likeliest.
  return { example: type === undefined ? {} : type === 'null' ? null : '' };
}

function stringOf(parts: JsonObject[], note: Note): JsonObject {
  const [format, pattern] = ['format', 'pattern'].map((keyword) =>
    parts.map((part) => textAt(part, keyword)).find((text) => text !== undefined),
  );
  if (format === 'byte') return { example: 'c3RyaW5n' };
  if (format === 'duration') return { example: 'P1D' };
  if (format !== undefined && /^(int|uint|decimal|double|float)\d*$/.test(format)) return { example: '0' };
  if (format !== undefined && /^(date|time|date-time)$/.test(format)) return { type: 'string', format };
  const maxLength = Math.min(...numbersOf(parts, 'maxLength'), MAX_STRING_LENGTH);
  const minLength = Math.max(...numbersOf(parts, 'minLength'), 0);
  if (minLength > maxLength) note(unheeded('minLength'));
  const example = pattern === undefined ? undefined : sampleOfPattern(pattern, minLength, maxLength);
  // The sampler's own values for these are the better ones, and a pattern beside them mostly says the same.
  if (example !== undefined && !/^(uuid|email|uri|hostname|ipv[46])$/.test(format ?? '')) return { example };
  if (pattern !== undefined && example === undefined) note(unheeded('pattern'));
  return {
    type: 'string',
    minLength: Math.min(minLength, maxLength),
    maxLength,
    ...(format !== undefined && /^[a-z][a-z\d-]*$/.test(format) && format !== 'constructor' && { format }),
  };
}

/** The number nearest to zero that fits. The sampler heeds neither `multipleOf` nor both bounds. */
function numberOf(parts: JsonObject[], whole: boolean): number {
  const bound = (
    name: string,
    exclusive: string,
    pick: (...bounds: number[]) => number,
  ): [number, boolean] => {
    const open = numbersOf(parts, exclusive);
    const value = pick(...numbersOf(parts, name), ...open);
    return [value, open.includes(value) || parts.some((part) => childOf(part, exclusive) === true)];
  };
  const [min, aboveMin] = bound('minimum', 'exclusiveMinimum', Math.max);
  const [max, belowMax] = bound('maximum', 'exclusiveMaximum', Math.min);
  const fits = (value: number): boolean =>
    (aboveMin ? value > min : value >= min) && (belowMax ? value < max : value <= max);
  const [multiple] = numbersOf(parts, 'multipleOf').filter((value) => value > 0);
  const step = multiple ?? 1;
  const [low, high] = [Math.ceil(min / step), Math.floor(max / step)];
  const steps = [0, low, low + 1, high, high - 1].map((count) => Number((count * step).toPrecision(15)));
  const between = whole || multiple !== undefined ? [] : [(min + max) / 2];
  const candidates = [...steps, ...between].filter((value) => Number.isFinite(value) && fits(value));
  return candidates.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
}

function numbersOf(parts: JsonObject[], keyword: string): number[] {
  return parts.flatMap((part) => numberAt(part, keyword) ?? []);
}
