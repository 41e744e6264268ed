// A recorded request with a wildcard in the place of each value that the next run will not repeat.
import { sha256Of } from '../conditions/value-tests';
import { escapeWildcards, wildcard } from '../conditions/wildcards';
import type { Body } from '../http/body';
import type { Call } from '../http/call';
import { fieldsOf, flatForm } from '../http/form';
import { essenceOf } from '../http/media-type';
import { headerText, readUtf8 } from '../http/utf8';
import { literalPath } from '../importers/exchanges';
import { type Location, stepsTo } from '../json/compare';
import { digitsOf, isNumber } from '../json/numbers';
import { type JsonValue, childOf, isJsonObject, membersOf, objectOf } from '../json/value';
import { uuidsIn } from '../templates/filters';
import { withinLimits } from '../traffic/misses';
import type { FieldList } from './options';
import { type Surroundings, type Volatile, type Volatility, labelBefore, volatilesIn } from './volatile';
import { CREDENTIAL } from './choosing-headers';

export type BodyPattern =
  | { kind: 'json' | 'form'; value: JsonValue }
  | { kind: 'text'; value: string }
  | { kind: 'bytes'; sha256: string }
  | { kind: 'parts'; parts: { name: string | undefined; filename?: string; body: BodyPattern }[] };

export interface RequestPattern {
  method: string;
  /** Of a call by the forward proxy. */
  host: string | undefined;
  /** With `{id1}`, `{id2}`… for the UUIDs that the caller made up. */
  path: string;
  query: JsonValue;
  /** Null for one that must be absent. */
  headers: [name: string, value: string | null][];
  body: BodyPattern;
}

export interface Variable {
  /** The same in every request of one pattern. */
  id: string;
  /** For people: `$.messages[0].content`, `query ts`. */
  place: string;
  value: string;
  form: Volatile['form'];
  kind: Volatility;
  /** The placeholder that gives it on replay, without its braces. */
  source: string | undefined;
}

export interface Choices extends Omit<Surroundings, 'isIgnored'> {
  ignore: FieldList;
  pin: FieldList;
  /** Of the headers that choose the answer, in lower case. */
  headerNames: readonly string[];
  /** Whether the value is matched as it is, after all. */
  pins(variable: Variable): boolean;
}

/** Where a text stands in the request. */
interface Field {
  place: string;
  name: string;
  source: string | undefined;
  isPinned?: boolean;
}

const MAX_PARTS = 50;

export function patternOf(call: Call, choices: Choices): { pattern: RequestPattern; variables: Variable[] } {
  const maker = new PatternMaker(choices);
  const query = flatForm(fieldsOf(call.search.slice(1)));
  const pattern: RequestPattern = {
    method: call.method,
    host: call.direction === 'out' ? call.target?.hostname : undefined,
    path: maker.path(call),
    query: maker.data(query, 'query', ([name, index]) =>
      index ? undefined : keysFor('$reqQuery', [name ?? '']),
    ),
    headers: choices.headerNames.map((name) => {
      const [value] = call.header(name);
      const field = { place: `header ${name}`, name: '', source: undefined };
      if (value === undefined) return [name, null];
      return [name, CREDENTIAL.test(name) ? wildcard() : maker.text(headerText(value), field)];
    }),
    body: call.body ? maker.body(call.body, undefined) : { kind: 'text', value: '' },
  };
  return { pattern, variables: maker.variables };
}

/** Undefined for a key that a placeholder cannot spell. */
function keysFor(placeholder: string, location: Location): string | undefined {
  if (location.some((key) => !/^[\w .:@$-]{1,100}$/.test(String(key)))) return undefined;
  return placeholder + location.map((key) => (typeof key === 'number' ? `[${key}]` : `['${key}']`)).join('');
}

class PatternMaker {
  readonly variables: Variable[] = [];
  private readonly around: Surroundings;

  constructor(private readonly choices: Choices) {
    this.around = { ...choices, isIgnored: (name) => choices.ignore.has(name) };
  }

  path({ rawPath }: Call): string {
    let count = 0;
    const segments = rawPath.split('/').map((segment, at) => {
      if (volatilesIn(segment, '', this.around).some(({ kind }) => kind === 'secret')) return '*';
      if (uuidsIn(segment)[0] !== segment || this.choices.pin.has('path'))
        return segment && literalPath(`/${segment}`).slice(1);
      const name = `id${count + 1}`;
      const variable = { id: `path ${at}`, place: 'path', value: segment, source: `$reqPath['${name}']` };
      if (!this.isOpen({ ...variable, form: 'uuid', kind: 'likely' })) return segment;
      count++;
      return `{${name}}`;
    });
    return segments.join('/') || '/';
  }

  body(body: Body, partName: string | undefined): BodyPattern {
    const label = partName === undefined ? undefined : `part ${partName}`;
    const data = withinLimits(() => body.data);
    const sourceAt = (location: Location): string | undefined =>
      label ? undefined : keysFor('$reqBody', location);
    if (data && !data.fromForm && (!label || typeof data.value === 'object')) {
      return { kind: 'json', value: this.data(data.value, label ?? '$', sourceAt) };
    }
    // `curl -d` labels any text as a form.
    if (data?.fromForm && /^[\w%[\].*+-]+=/.test(body.text)) {
      return { kind: 'form', value: this.data(flatForm(body.form), label ?? 'form', sourceAt) };
    }
    const parts = label ? undefined : withinLimits(() => body.parts);
    if (parts && parts.length <= MAX_PARTS) {
      return {
        kind: 'parts',
        parts: parts.map(({ name, filename, body: content }) => ({
          name,
          ...(filename !== undefined &&
            !this.choices.ignore.has('filename') && {
              filename: this.text(filename, { place: 'filename', name: '', source: undefined }),
            }),
          body: this.body(content, name ?? ''),
        })),
      };
    }
    const isText = readUtf8(body.bytes) === body.text && !body.text.includes('\0');
    if (!isText && !/xml$/.test(essenceOf(body.contentType)))
      return { kind: 'bytes', sha256: sha256Of(body.bytes) };
    const source = label ? keysFor('$reqBody', [partName ?? '']) : '$reqBody';
    return {
      kind: 'text',
      value: this.text(body.text, { place: label ?? 'body', name: partName ?? '', source }),
    };
  }

  data(root: JsonValue, label: string, sourceAt: (location: Location) => string | undefined): JsonValue {
    const [isIgnored, isNamed] = [this.choices.ignore.within(root), this.choices.pin.within(root)];
    const isPinned = (location: Location): boolean =>
      !this.choices.pin.isEmpty && location.some((_, at) => isNamed(location.slice(0, at + 1)));
    const visit = (value: JsonValue, location: Location, parent: JsonValue): JsonValue => {
      const name = location.findLast((key) => typeof key === 'string') ?? '';
      const field = (): Field => ({
        place: label + stepsTo(location),
        name,
        source: sourceAt(location),
        isPinned: isPinned(location),
      });
      const whole = (kind: Volatility, form?: 'optional'): string => {
        const text = typeof value === 'string' ? value : isNumber(value) ? digitsOf(value) : '';
        this.isOpen({ ...field(), id: field().place, value: text, form: undefined, kind });
        return wildcard(form);
      };
      if (location.length > 0 && isIgnored(location)) return whole('ignored', 'optional');
      if (label === '$' && isRpcId(location, parent) && value !== null && !isPinned(location))
        return whole('rpc');
      if (Array.isArray(value)) return value.map((element, at) => visit(element, [...location, at], value));
      if (isJsonObject(value)) {
        return objectOf(
          new Map(membersOf(value).map(([key, member]) => [key, visit(member, [...location, key], value)])),
        );
      }
      if (typeof value === 'string') return this.text(value, field());
      if (!isNumber(value) || isPinned(location)) return value;
      const [found] = volatilesIn(digitsOf(value), name, this.around);
      if (found?.start !== 0 || found.end !== digitsOf(value).length) return value;
      const form = found.form === 'timestamp' ? found.form : 'number';
      return this.isOpen({ ...field(), id: field().place, value: digitsOf(value), form, kind: found.kind })
        ? wildcard(form)
        : value;
    };
    return visit(root, [], null);
  }

  text(text: string, { place, name, source, isPinned }: Field): string {
    let [pattern, at] = ['', 0];
    let uuids: string[] | undefined;
    for (const [index, { start, end, form, kind }] of volatilesIn(text, name, this.around).entries()) {
      if (kind !== 'secret' && (isPinned || this.choices.pin.has(labelBefore(text, start)))) continue;
      const value = text.slice(start, end);
      const nth = form === 'uuid' ? (uuids ??= uuidsIn(text)).indexOf(value) : -1;
      const own = value === text ? source : source && nth >= 0 ? `${source} | uuid(${nth})` : undefined;
      if (!this.isOpen({ id: `${place} ${index}`, place, value, form, kind, source: own })) continue;
      // A form must end where the value did, or it would take some of what follows.
      const isBounded = form !== 'token' || !/[\w+/~=-]/.test(text.charAt(end));
      pattern += escapeWildcards(text.slice(at, start), true) + wildcard(isBounded ? form : undefined);
      at = end;
    }
    return pattern + escapeWildcards(text.slice(at));
  }

  private isOpen(variable: Variable): boolean {
    if (this.choices.pins(variable)) return false;
    this.variables.push(variable);
    return true;
  }
}

function isRpcId(location: Location, parent: JsonValue): boolean {
  // MCP's clients send the request's id there too.
  if (location.slice(-2).join() === '_meta,progressToken') return true;
  const isAtTop = location.length === 1 || (location.length === 2 && typeof location[0] === 'number');
  const isRpc =
    childOf(parent, 'jsonrpc') !== undefined ||
    (typeof childOf(parent, 'method') === 'string' &&
      Object.keys(parent ?? {}).every((key) => /^(id|method|params)$/.test(key)));
  return location.at(-1) === 'id' && isAtTop && isRpc;
}
