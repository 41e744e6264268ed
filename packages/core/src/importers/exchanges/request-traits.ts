// A request as a set of small facts, each of which a rule can match on.
import { Refusal } from '../../errors';
import { Body, type BodyData } from '../../http/body';
import { type HeaderList, headerValue } from '../../http/headers';
import { splitQuery } from '../../http/query';
import { stringifyJson } from '../../json/stringify';
import { ExactNumber, type JsonValue, isJsonObject, membersOf } from '../../json/value';
import { DEFAULT_LIMITS } from '../../limits';
import type { Match } from '../../match/schema';
import { literalPattern, searchPattern } from './literals';

export interface RecordedRequest {
  method: string;
  /** As sent, and relative to the collection. */
  pathAndQuery: string;
  /** Matched in place of the literal path, where the source has parameters. */
  pathPattern?: string | undefined;
  /** A host name, without its port. Matched only to tell requests apart. */
  host?: string | undefined;
  /** Matched only to tell requests apart, so give none that vary by chance. */
  headers?: HeaderList | undefined;
  contentType?: string | undefined;
  body?: string | Uint8Array | undefined;
}

export interface Trait {
  /** A request that lacks a trait of this id does not meet its condition. */
  id: string;
  /** `volatile` is likely to be different on the next run, and so is the last choice. */
  kind: 'query' | 'stable' | 'volatile';
  condition: () => Match;
}

export interface RequestTraits {
  /** Equal for requests that count as the same. */
  identity: string;
  traits: Map<string, Trait>;
  queryNames: string[];
  /** What `bodyContains` can draw on: the body, or the parts of a multipart one. */
  texts: string[];
}

const MAX_VALUE_LENGTH = 1500;
const MAX_LEAF_LENGTH = 16_384;
const SECRET_NAME =
  /^(.*[-_])?(api[-_]?key|(access|auth|id|refresh|session|security)[-_]?token|(client)?secret|passw(or)?d|credential|sig(nature)?)$/i;
const VOLATILE_NAME = /^(ts?|time(stamp)?|nonce|(request|trace|correlation)[-_]?id|idempotency[-_]?key)$/i;

/** A short `key` or `token` is more likely to name a thing than to open one. */
function isCredential(name: string, value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return SECRET_NAME.test(name) || (/^(key|token)$/i.test(name) && value.length >= 20);
}

/** What stands in an example for a value: `{{account}}`, `<string>`. */
export function isPlaceholder(value: unknown): boolean {
  return typeof value === 'string' && /\{\{[^{}]+\}\}|^<\w+>$/.test(value);
}

export function traitsOf(request: RecordedRequest, leftOut: (name: string) => void): RequestTraits {
  const { host, headers = [], contentType = '' } = request;
  const query = queryTraits(splitQuery(request.pathAndQuery)[1], leftOut);
  const head = [...query.traits, ...headerTraits(headers)];
  if (host) head.push({ id: `host ${host}`, kind: 'stable', condition: () => ({ host }) });

  const body = new Body(request.body ?? '', contentType, DEFAULT_LIMITS.jsonDepth);
  const data = dataOf(body);
  const leaves: Trait[] = [];
  const secrets: string[] = [];
  const content = data && visit(data.value, [], leaves, secrets);
  const parts = partsOf(body.text, contentType);
  return {
    identity: JSON.stringify([head.map(({ id }) => id).sort(), content ?? parts]),
    traits: new Map([...head, ...leaves].map((trait) => [trait.id, trait])),
    queryNames: query.names,
    texts: secrets.length > 0 ? [] : parts,
  };
}

function queryTraits(search: string, leftOut: (name: string) => void): { traits: Trait[]; names: string[] } {
  // `_` is the usual name of a parameter that only defeats caches.
  const all = [...new URLSearchParams(search)];
  const pairs = all.filter(([name]) => name !== '_');
  const names = [...new Set(pairs.map(([name]) => name))];
  const matchable = pairs.filter(([name, value]) => {
    const fits = !isCredential(name, value) && value.length <= MAX_VALUE_LENGTH;
    if (!fits) leftOut(name);
    return fits;
  });
  const traits = matchable.map(([name, value]): Trait => ({
    id: `query ${JSON.stringify([name, value])}`,
    kind: 'query',
    condition: () => ({ query: { [name]: literalPattern(value) } }),
  }));
  // `query` holds one value for a name, so the others can only be asked of the URL.
  if (names.length < pairs.length && matchable.length === all.length && search.length <= MAX_VALUE_LENGTH) {
    traits.push({ id: `url ${search}`, kind: 'query', condition: () => ({ url: searchPattern(search) }) });
  }
  return { traits, names };
}

function headerTraits(headers: HeaderList): Trait[] {
  const names = headers.filter((_, at) => at % 2 === 0).map((name) => name.toLowerCase());
  return [...new Set(names)].flatMap((name): Trait[] => {
    const value = headerValue(headers, name) ?? '';
    const condition = (): Match => ({ headers: { [name]: literalPattern(value) } });
    return value.length > MAX_VALUE_LENGTH
      ? []
      : [{ id: `header ${name} ${value}`, kind: 'stable', condition }];
  });
}

function dataOf(body: Body): BodyData | undefined {
  try {
    return body.data;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Collects a trait for each scalar, and gives the value in one spelling. In `path`, null is any place of a list. */
function visit(value: JsonValue, path: (string | null)[], leaves: Trait[], secrets: string[]): string {
  if (Array.isArray(value)) {
    return `[${value.map((element) => visit(element, [...path, null], leaves, secrets)).join()}]`;
  }
  if (isJsonObject(value)) {
    const members = membersOf(value).map(
      ([key, member]) => JSON.stringify(key) + visit(member, [...path, key], leaves, secrets),
    );
    return `{${members.sort().join()}}`;
  }
  const name = path.at(-1) ?? '';
  if (isCredential(name, value)) {
    secrets.push(name);
    return '';
  }
  // Matching takes 1.0 for 1.
  const text = stringifyJson(
    value instanceof ExactNumber && value.text.length < 16 ? Number(value.text) : value,
  );
  if (text.length <= MAX_LEAF_LENGTH) {
    leaves.push({
      id: JSON.stringify(path) + text,
      kind:
        VOLATILE_NAME.test(name) || (name === 'id' && path.length === 1) || isPlaceholder(value)
          ? 'volatile'
          : 'stable',
      condition: () => ({
        json: path.reduceRight<JsonValue>((inner, key) => (key === null ? [inner] : { [key]: inner }), value),
      }),
    });
  }
  return text;
}

/** A multipart body's boundary is drawn afresh for each request. */
function partsOf(text: string, contentType: string): string[] {
  const boundary = /^multipart\/.*boundary="?([^";]+)/i.exec(contentType)?.[1];
  return boundary === undefined ? [text] : text.split(`--${boundary}`).slice(1, -1);
}
