import {
  type ActionName,
  type ConditionInput,
  type JsonValue,
  type Match,
  type Pattern,
  isJsonObject,
  jsonValueSchema,
  mergePatch,
  stringifyJson,
  textOf,
} from '@understudy/core';
import type { Pair } from '@/ui/key-value-editor';

export interface Trial {
  method: string;
  /** With its query. */
  path: string;
  headers: Pair[];
  body: string;
  session?: string | undefined;
}

/** Text that a pattern takes. For a regular expression it is only the literal start. */
function example(pattern: Pattern): string {
  if (typeof pattern === 'string' && !pattern.startsWith('^')) return pattern.replace(/\*+/g, 'example');
  return /^\^?([\w/ =-]*)/.exec(typeof pattern === 'string' ? pattern : pattern.regex)?.[1] ?? '';
}

const pairsOf = (patterns: Match['headers'] = {}): Pair[] =>
  Object.entries(patterns).flatMap(([name, pattern]) =>
    pattern === null ? [] : { name, value: example(pattern) },
  );

/** What meets the plainest of the conditions: those that name one place, and a value for it. */
function askedBy(where: ConditionInput[]): { json: JsonValue | undefined; header: Pair[]; query: Pair[] } {
  const asked: ReturnType<typeof askedBy> = { json: undefined, header: [], query: [] };
  for (const { json = '', header, query, equals, like, contains, gte, lte } of where) {
    const value = jsonValueSchema.safeParse(equals ?? like ?? contains ?? gte ?? lte).data;
    if (value === undefined) continue;
    if (header !== undefined) asked.header.push({ name: header, value: textOf(value) });
    if (typeof query === 'string') asked.query.push({ name: query, value: textOf(value) });
    if (!/^\$(\.\w+|\[(-1|0|\*)\])*$/.test(json)) continue;
    const steps = [...json.matchAll(/\.(\w+)|\[/g)];
    const placed = steps.reduceRight<JsonValue>(
      (inner, [, name]) => (name === undefined ? [inner] : { [name]: inner }),
      value,
    );
    asked.json = mergePatch(asked.json, placed);
  }
  return asked;
}

const QUANTITY = /amount|price|total|count|quantity/i;

/** Without these, a `websocket` rule refuses the request. The key is the example of RFC 6455. */
const HANDSHAKE: Pair[] = [
  { name: 'connection', value: 'Upgrade' },
  { name: 'upgrade', value: 'websocket' },
  { name: 'sec-websocket-version', value: '13' },
  { name: 'sec-websocket-key', value: 'dGhlIHNhbXBsZSBub25jZQ==' },
];

/** A request that a rule is likely to match, with the fields that its templates read from the body. */
export function sampleFor(match: Match, action: ActionName, config: unknown): Trial {
  // The templates of a WebSocket read its messages, and its handshake has no body.
  const templates = action === 'websocket' ? '' : stringifyJson(config);
  const read = [...templates.matchAll(/\$reqBody\['(\w+)'\]\s*\}\}/g)].map(([, key = '']) => key);
  const made = Object.fromEntries(read.map((key) => [key, QUANTITY.test(key) ? 2000 : 'example']));
  const asked = askedBy(match.where ?? []);
  const wanted = jsonValueSchema.safeParse(match.json).data ?? asked.json;
  // A gRPC method is tried over Connect, which takes the message as JSON.
  const needsBody = read.length > 0 || action === 'grpc';
  const json = isJsonObject(wanted) ? { ...made, ...wanted } : (wanted ?? (needsBody ? made : undefined));
  const body = match.bodyContains ?? (json === undefined ? '' : stringifyJson(json));

  const headers = [...pairsOf(match.headers), ...asked.header];
  if (json !== undefined && !headers.some(({ name }) => name.toLowerCase() === 'content-type')) {
    headers.push({ name: 'content-type', value: 'application/json' });
  }
  if (action === 'websocket')
    headers.push(...HANDSHAKE.filter((own) => !headers.some(({ name }) => name.toLowerCase() === own.name)));
  const query = new URLSearchParams(
    [...pairsOf(match.query), ...asked.query].map(({ name, value }) => [name, value]),
  ).toString();
  const path = example(match.path ?? '/').replace(/(?<=\/):[\w-]+|\{[^{}]+\}/g, '42');
  const [method = '*'] = [match.method ?? []].flat();
  return {
    method: method === '*' ? (body ? 'POST' : 'GET') : method.toUpperCase(),
    path: path.replace(/^\/?/, '/') + (query && `?${query}`),
    headers,
    body,
    session: match.session,
  };
}
