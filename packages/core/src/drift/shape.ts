import { z } from 'zod';
import { ExactNumber, type JsonValue, isJsonObject, membersOf } from '../json/value';

const MAX_CHANGES = 200;
const MAX_PATH_LENGTH = 500;

export const shapeChangeSchema = z.object({
  path: z.string().describe('As `items[].id`. `*` is any key of a map, and the empty path the whole body.'),
  change: z.enum(['added', 'gone', 'retyped']),
  from: z.string().optional().describe("The mock's type, as `string` or `number | string`"),
  to: z.string().optional().describe("The real API's type"),
  renamedTo: z.string().optional().describe('For a field that is gone: the one added field that could be it'),
});
export type ShapeChange = z.output<typeof shapeChangeSchema>;

/** All the values that were seen at one place, such as the `id` of every element of a list. */
class Shape {
  /** Null is not among them: it says nothing of what a field holds when it holds something. */
  readonly types = new Set<string>();
  readonly fields = new Map<string, Shape>();
  elements: Shape | undefined;
  /** The values of an object whose keys are data. */
  entries: Shape | undefined;
  seen = 0;
  records = 0;

  add(value: JsonValue): this {
    this.seen++;
    if (value !== null) this.types.add(typeOf(value));
    if (Array.isArray(value)) for (const element of value) (this.elements ??= new Shape()).add(element);
    if (!isJsonObject(value)) return this;
    const members = membersOf(value);
    if (members.length > 0 && members.every(([key]) => IDENTIFIER.test(key))) {
      for (const [, member] of members) (this.entries ??= new Shape()).add(member);
      return this;
    }
    this.records++;
    for (const [key, member] of members)
      this.fields.set(key, (this.fields.get(key) ?? new Shape()).add(member));
    return this;
  }

  get label(): string {
    return [...this.types].sort().join(' | ') || 'null';
  }
}

/** Numbers and dates, hashes and UUIDs, `cus_9s6XKz`, `U024BE7LH`, `u1`, addresses, paths and URLs. */
const IDENTIFIER = new RegExp(
  [
    String.raw`^-?\d[\d.:/TZ +-]*$`,
    String.raw`^(?=.*\d)[\da-fA-F-]{8,}$`,
    String.raw`^[a-zA-Z]{1,12}[_:-](?:\d+|[a-z]\d+|(?=.*[\dA-Z])[\da-zA-Z]{5,})$`,
    String.raw`^[a-zA-Z]\d+$`,
    String.raw`^(?=.*\d)[\dA-Z]{8,}$`,
    String.raw`^[^@]+@[^@]+$`,
    '^(/|https?://)',
  ].join('|'),
);

function typeOf(value: Exclude<JsonValue, null>): string {
  if (Array.isArray(value)) return 'array';
  return value instanceof ExactNumber ? 'number' : typeof value;
}

/**
 * Where `real` is built otherwise than `mock`. What values alone can explain is no change: a null, an empty list,
 * other keys in a map, a field that only some elements have.
 */
export function shapeChanges(mock: JsonValue, real: JsonValue): ShapeChange[] {
  const changes: ShapeChange[] = [];
  compare(new Shape().add(mock), new Shape().add(real), '', changes);
  return changes.slice(0, MAX_CHANGES);
}

function compare(was: Shape, is: Shape, path: string, changes: ShapeChange[]): void {
  if (changes.length >= MAX_CHANGES) return;
  if (was.types.size > 0 && [...is.types].some((type) => !was.types.has(type))) {
    changes.push({ path, change: 'retyped', from: was.label, to: is.label });
  }
  if (was.types.has('object') && is.types.has('object')) {
    const gone = onlyIn(was, is).map(([key, { label }]): ShapeChange => ({
      path: below(path, key),
      change: 'gone',
      from: label,
    }));
    const added = onlyIn(is, was).map(([key, { label }]): ShapeChange => ({
      path: below(path, key),
      change: 'added',
      to: label,
    }));
    changes.push(...gone.map((field) => withRename(field, gone, added)), ...added);
    for (const [key, field] of was.fields) {
      const counterpart = is.fields.get(key);
      if (counterpart) compare(field, counterpart, below(path, key), changes);
    }
  }
  if (was.elements && is.elements) compare(was.elements, is.elements, `${path}[]`, changes);
  if (was.entries && is.entries) compare(was.entries, is.entries, path ? `${path}.*` : '*', changes);
}

/** The fields that every object on one side has, and none on the other. */
function onlyIn(one: Shape, other: Shape): [string, Shape][] {
  // A map may hold a key that does not look like an id, and is a map all the same.
  const isMap = other.entries !== undefined && [...one.fields.keys()].some((key) => IDENTIFIER.test(key));
  return [...(isMap ? [] : one.fields)]
    .filter(([key, { seen }]) => seen === one.records && !other.fields.has(key))
    .slice(0, MAX_CHANGES);
}

function withRename(field: ShapeChange, gone: ShapeChange[], added: ShapeChange[]): ShapeChange {
  const [heir, rival] = added.filter(({ to }) => to === field.from);
  const isAlone = gone.every((other) => other === field || other.from !== field.from);
  return heir && !rival && isAlone ? { ...field, renamedTo: heir.path } : field;
}

function below(path: string, key: string): string {
  const step = /^[\p{L}\d_$@-]+$/u.test(key) ? `${path && '.'}${key}` : `[${JSON.stringify(key)}]`;
  return (path + step).slice(0, MAX_PATH_LENGTH);
}
