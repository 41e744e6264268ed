// `qs` drops what follows a bracket, as in `d[0].n`, and splits a value at `]=`. A rule must see all that was sent.
import { Refusal } from '../errors';
import { type JsonObject, type JsonValue, objectOf } from '../json/value';

export const MAX_FIELDS = 5000;
const MAX_DEPTH = 20;

export type Field = readonly [name: string, value: string];

export function tooManyFields(): Refusal {
  return new Refusal('BODY_TOO_LARGE', `A form that a rule reads may have at most ${MAX_FIELDS} fields.`);
}

/** The fields of a URL-encoded form or a query, in order. Escapes that are not text in the charset stay as written. */
export function fieldsOf(text: string, charset = 'utf-8'): Field[] {
  const pairs = text.split('&', MAX_FIELDS + 1);
  if (pairs.length > MAX_FIELDS) throw tooManyFields();
  return pairs.filter(Boolean).map((pair) => {
    const mark = pair.includes('=') ? pair.indexOf('=') : pair.length;
    return [decode(pair.slice(0, mark), charset), decode(pair.slice(mark + 1), charset)];
  });
}

function decode(written: string, charset: string): string {
  const text = written.replaceAll('+', ' ');
  try {
    if (/^utf-?8$/i.test(charset)) return decodeURIComponent(text);
    const bytes = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    if (/[\u0100-\uffff]/.test(bytes)) return text;
    return new TextDecoder(charset, { fatal: true }).decode(
      Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
    );
  } catch {
    return text;
  }
}

/** Each name as it is written, with its value, or a list for a name that repeats. */
export function flatForm(fields: readonly Field[]): JsonObject {
  const members = new Map<string, string[]>();
  for (const [name, value] of fields) members.set(name, append(members.get(name), value));
  return objectOf(new Map([...members].map(([name, values]) => [name, oneOrList(values)])));
}

interface Branch {
  values?: string[];
  /** Its name ended in `[]`, so that even one value is a list. */
  isList?: boolean;
  children?: Map<string, Branch>;
}

const NESTED = /^([^[\]]+)(\[[^[\]]*\](?:\[[^[\]]*\]|\.[^.[\]]+)*)$/;

/**
 * Reads `metadata[order]=6` and `items[0].name=a` as nested data, as Stripe, Rails, PHP and Spring mean them. A field
 * that does not fit the nesting of those before it keeps its whole name.
 */
export function nestedForm(fields: readonly Field[]): JsonValue {
  const [root, misfits]: [Branch, Field[]] = [{}, []];
  for (const [name, value] of fields) {
    const keys = keysIn(name);
    const isList = keys.length > 1 && keys.at(-1) === '';
    let branch: Branch | undefined = root;
    for (const [at, key] of (isList ? keys.slice(0, -1) : keys).entries()) {
      branch =
        branch && childOf(branch, key === '' && at > 0 ? openElement(branch, keys.slice(at + 1)) : key);
    }
    if (branch?.children && isList) branch = childOf(branch, freeIndex(branch.children));
    else if (branch && isList) branch.isList = true;
    if (branch && !branch.children) branch.values = append(branch.values, value);
    else misfits.push([root.children?.has(name) ? `${name}=` : name, value]);
  }
  return objectOf(new Map([...membersIn(root), ...Object.entries(flatForm(misfits))]));
}

function keysIn(name: string): string[] {
  const [, first, rest] = (name.length <= 1000 && NESTED.exec(name)) || [];
  if (first === undefined || rest === undefined) return [name];
  const keys = [...rest.matchAll(/\[([^\]]*)\]|\.([^.[]+)/g)].map(
    ([, inner, dotted]) => inner ?? dotted ?? '',
  );
  return keys.length > MAX_DEPTH ? [name] : [first, ...keys];
}

function childOf(branch: Branch, key: string): Branch | undefined {
  if (branch.values) return undefined;
  const child = branch.children?.get(key) ?? {};
  (branch.children ??= new Map()).set(key, child);
  return child;
}

/** As Rails reads `items[][name]`: the last element, until a name comes that it has already. */
function openElement({ children = new Map<string, Branch>() }: Branch, below: string[]): string {
  const last = String(Math.max(0, children.size - 1));
  const taken = below.reduce((branch, key) => branch?.children?.get(key), children.get(last));
  return taken ? freeIndex(children) : last;
}

function freeIndex(children: Map<string, Branch>): string {
  let index = children.size;
  while (children.has(String(index))) index++;
  return String(index);
}

function membersIn({ children }: Branch): [string, JsonValue][] {
  return [...(children ?? [])].map(([key, child]) => [key, valueOf(child)]);
}

function valueOf(branch: Branch): JsonValue {
  if (branch.values) return branch.isList ? branch.values : oneOrList(branch.values);
  const members = membersIn(branch);
  // With a gap in them, as in `metadata[123]`, the numbers are names.
  const isList = members.every(([key]) => /^(0|[1-9]\d*)$/.test(key) && Number(key) < members.length);
  if (!isList) return objectOf(new Map(members));
  return members.sort(([a], [b]) => Number(a) - Number(b)).map(([, value]) => value);
}

function append(values: string[] | undefined = [], value: string): string[] {
  values.push(value);
  return values;
}

function oneOrList(values: string[]): JsonValue {
  return values.length === 1 ? values.join('') : values;
}
