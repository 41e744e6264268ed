// What a template's expressions evaluate to. Lists and objects print as Java's do, so that WireMock's templates give
// the same text here.
import type { Budget } from '../../budget';
import { keysOf } from '../../json/compare';
import { type JsonNumber, digitsOf, isNumber } from '../../json/numbers';
import { indentJson, stringifyJson } from '../../json/stringify';
import { type JsonValue, childOf, isJsonObject, membersOf, objectOf } from '../../json/value';

export type Value = undefined | null | boolean | string | JsonNumber | View;

export type Entry = readonly [key: string | number, value: Value];

/** Anything that has members. A template reaches only what a view hands out, and so never the host's own objects. */
export abstract class View {
  readonly isList: boolean = false;

  abstract entries(budget: Budget): readonly Entry[];

  abstract member(name: string): Value;

  text(budget: Budget): string {
    const written = this.entries(budget).map(
      ([key, value]) => (this.isList ? '' : `${key}=`) + (value === null ? 'null' : textOf(value, budget)),
    );
    return paid(this.isList ? `[${written.join(', ')}]` : `{${written.join(', ')}}`, budget);
  }

  json(budget: Budget): JsonValue {
    const members = this.entries(budget).map(([key, value]) => [String(key), jsonOf(value, budget)] as const);
    return this.isList ? members.map(([, value]) => value) : objectOf(new Map(members));
  }
}

export class List extends View {
  override readonly isList = true;

  constructor(readonly items: readonly Value[]) {
    super();
  }

  entries(budget: Budget): readonly Entry[] {
    budget.spend(5 + 2 * this.items.length);
    return [...this.items.entries()];
  }

  member(name: string): Value {
    if (name === 'length' || name === 'size') return this.items.length;
    if (name === 'first' || name === 'last') return this.items.at(name === 'first' ? 0 : -1);
    if (!/^-?\d+$/.test(name)) return undefined;
    // WireMock counts back from the last, so `[-1]` is the one before it.
    return this.items.at(name.startsWith('-') ? Number(name) - 1 : Number(name));
  }
}

/** The values of a header or a parameter. Most have one, so it stands for its first. */
export class Repeatable extends List {
  override text(budget: Budget): string {
    return textOf(this.items[0], budget);
  }

  override json(budget: Budget): JsonValue {
    return this.items.length === 1 ? jsonOf(this.items[0], budget) : super.json(budget);
  }
}

/** A member that is a function is worked out when it is first asked for. */
export class Fields extends View {
  private readonly members: Map<string, Value | (() => Value)>;

  constructor(
    members: Iterable<readonly [string, Value | (() => Value)]>,
    private readonly ignoresCase = false,
  ) {
    super();
    this.members = new Map(members);
  }

  entries(budget: Budget): readonly Entry[] {
    budget.spend(5 + 5 * this.members.size);
    return [...this.members.keys()].map((name) => [name, this.member(name)]);
  }

  member(written: string): Value {
    const name =
      this.ignoresCase && !this.members.has(written)
        ? [...this.members.keys()].find((each) => each.toLowerCase() === written.toLowerCase())
        : written;
    const member = this.members.get(name ?? written);
    if (typeof member !== 'function') return member;
    const value = member();
    this.members.set(name ?? written, value);
    return value;
  }
}

export function repeatables(pairs: readonly (readonly [string, string])[], ignoresCase = false): Fields {
  const byName = new Map<string, [string, string[]]>();
  for (const [name, value] of pairs) {
    const key = ignoresCase ? name.toLowerCase() : name;
    const known = byName.get(key) ?? [name, []];
    known[1].push(value);
    byName.set(key, known);
  }
  return new Fields(
    [...byName.values()].map(([name, values]) => [name, new Repeatable(values)]),
    ignoresCase,
  );
}

/** What `jsonPath` finds prints as JSON. Of what is within that, lists do; and of what `parseJson` reads, nothing. */
type JsonLayout = 'found' | 'within' | 'java';

class Json extends View {
  override readonly isList: boolean;

  constructor(
    private readonly value: JsonValue,
    private readonly layout: JsonLayout,
  ) {
    super();
    this.isList = Array.isArray(value);
  }

  entries(budget: Budget): readonly Entry[] {
    const { value } = this;
    if (!isJsonObject(value) && !Array.isArray(value)) return [];
    budget.spend(5 + 3 * (Array.isArray(value) ? value : keysOf(value, budget)).length);
    return (Array.isArray(value) ? [...value.entries()] : membersOf(value)).map(([key, inner]) => [
      key,
      this.wrap(inner),
    ]);
  }

  member(name: string): Value {
    const { value } = this;
    if (Array.isArray(value) && (name === 'length' || name === 'size')) return value.length;
    return this.wrap(childOf(value, name));
  }

  override text(budget: Budget): string {
    if (this.layout === 'java' || (this.layout === 'within' && !this.isList)) return super.text(budget);
    // WireMock writes a list with one library, which escapes slashes, and an object with another.
    return paid(
      this.isList
        ? stringifyJson(this.json(budget)).replaceAll('/', '\\/')
        : indentJson(withoutNulls(this.json(budget)), 'jackson'),
      budget,
    );
  }

  /** Paid for by its size, as whoever asks goes through all of it. */
  override json(budget: Budget): JsonValue {
    const pay = (value: JsonValue): void => {
      budget.spend(5 + (typeof value === 'string' ? value.length / 32 : 0));
      if (Array.isArray(value) || isJsonObject(value)) Object.values(value).forEach(pay);
    };
    pay(this.value);
    return this.value;
  }

  private wrap(value: JsonValue | undefined): Value {
    return fromJson(value, this.layout === 'java' ? 'java' : 'within');
  }
}

/** Where WireMock writes an object that it has read, it leaves out the members that are null. */
export function withoutNulls(value: JsonValue): JsonValue {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isJsonObject(value)) return value;
  const kept = membersOf(value).filter(([, member]) => member !== null);
  return objectOf(new Map(kept.map(([name, member]) => [name, withoutNulls(member)])));
}

export function fromJson(value: JsonValue | undefined, layout: JsonLayout): Value {
  return Array.isArray(value) || isJsonObject(value) ? new Json(value, layout) : value;
}

export function jsonOf(value: Value, budget: Budget): JsonValue {
  if (value instanceof View) return value.json(budget);
  return typeof value === 'string' ? paid(value, budget) : (value ?? null);
}

export function textOf(value: Value, budget: Budget): string {
  if (value === undefined || value === null) return '';
  if (value instanceof View) return value.text(budget);
  return isNumber(value) ? digitsOf(value) : budget.scan(String(value));
}

function paid(text: string, budget: Budget): string {
  budget.spend(1 + text.length / 32);
  return text;
}

export function isTruthy(value: Value): boolean {
  if (value instanceof View) return !value.isList || value.member('length') !== 0;
  return isNumber(value) ? Number(digitsOf(value)) !== 0 : Boolean(value);
}

/** The elements of a list, or else undefined. */
export function itemsOf(value: Value, budget: Budget): Value[] | undefined {
  return value instanceof View && value.isList ? value.entries(budget).map(([, item]) => item) : undefined;
}
