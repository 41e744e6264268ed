import { type Match, type Pattern, isJsonObject, jsonValueSchema, stringifyJson } from '@understudy/core';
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

const QUANTITY = /amount|price|total|count|quantity/i;

/** A request that a rule is likely to match, with the fields that its templates read from the body. */
export function sampleFor(match: Match, config: unknown): Trial {
  const read = [...stringifyJson(config).matchAll(/\$reqBody\['(\w+)'\]\s*\}\}/g)].map(([, key = '']) => key);
  const made = Object.fromEntries(read.map((key) => [key, QUANTITY.test(key) ? 2000 : 'example']));
  const wanted = jsonValueSchema.safeParse(match.json).data;
  const json = isJsonObject(wanted)
    ? { ...made, ...wanted }
    : (wanted ?? (read.length > 0 ? made : undefined));
  const body = match.bodyContains ?? (json === undefined ? '' : stringifyJson(json));

  const headers = pairsOf(match.headers);
  if (json !== undefined && !headers.some(({ name }) => name.toLowerCase() === 'content-type')) {
    headers.push({ name: 'content-type', value: 'application/json' });
  }
  const query = new URLSearchParams(pairsOf(match.query).map(({ name, value }) => [name, value])).toString();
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
