// What a match may legally say, and surely does not mean. Such a rule never matches, and the call goes on to the
// real API; so each warning shows the way to write it.
import type { Problem } from '../errors';
import { type Location, stepsTo } from '../json/compare';
import { isJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import type { Match } from '../match/schema';
import { type Warn, warnOfCondition, warnOfOwnHeader } from './conditions';
import { hasWildcard, looksLikeRegex, regexForGlob, regexMeantBy } from './patterns';

/** All that Node's HTTP parser reads. Any other method is refused before a rule sees it. */
const METHODS =
  '* ACL BIND CHECKOUT CONNECT COPY DELETE GET HEAD LINK LOCK M-SEARCH MERGE MKACTIVITY MKCALENDAR MKCOL MOVE NOTIFY OPTIONS PATCH POST PROPFIND PROPPATCH PURGE PUT QUERY REBIND REPORT SEARCH SOURCE SUBSCRIBE TRACE UNBIND UNLINK UNLOCK UNSUBSCRIBE'.split(
    ' ',
  );

/** What can never match, whatever the call. The first release saved these, so one that is stored may stay. */
export function futileIn({ method = '*' }: Match): Problem[] {
  const methods = [method]
    .flat()
    .filter((name) => !METHODS.includes(name.toUpperCase()) && !/[|^*]/.test(name));
  return methods.map((name) => ({
    path: 'match.method',
    message: `The gateway cannot receive the method "${name}". Use a standard one, such as GET, POST or PURGE`,
  }));
}

export function warningsOfMatch(match: Match): Problem[] {
  const found: Problem[] = [];
  const warn: Warn = (path, message) => void found.push({ path: `match.${path}`, message });

  const patterns = [
    ...(['path', 'url', 'host'] as const).map((field) => [field, match[field]] as const),
    ...(['headers', 'query'] as const).flatMap((field) =>
      Object.entries(match[field] ?? {}).map(([name, pattern]) => [`${field}.${name}`, pattern] as const),
    ),
  ];
  for (const [path, pattern] of patterns) {
    const message =
      typeof pattern === 'string' && !pattern.startsWith('^') && warningOfPattern(path, pattern);
    if (message) warn(path, message);
  }
  for (const [name, pattern] of Object.entries(match.headers ?? {})) {
    if (pattern !== null) warnOfOwnHeader(name, `headers.${name}`, warn);
  }

  const { bodyContains = '', json, where = [] } = match;
  const matches = looksLikeRegex(bodyContains) ? bodyContains : regexForGlob(bodyContains)?.slice(1, -1);
  if (matches !== undefined) {
    warn(
      'bodyContains',
      `This is read as plain text. For a pattern, write "where": [${stringifyJson({ body: true, matches })}]`,
    );
  }
  if (json !== undefined) warnOfJson(json, warn);
  where.forEach((condition, at) => warnOfCondition(condition, `where.${at}`, warn));
  return found;
}

function warningOfPattern(field: string, pattern: string): string | undefined {
  // As Spring writes a parameter with a pattern.
  const meant =
    field === 'path'
      ? pattern.replace(/\{(\w+):([^{}]+)\}|\{(\w+)\}\(([^()]+)\)/g, '(?P<$1$3>$2$4)')
      : pattern;
  if (looksLikeRegex(meant, !field.includes('.') || pattern.includes('/'))) {
    const regex = (
      field === 'path' ? meant.replace(/\{([A-Za-z]\w*)\}|(?<=\/):(\w+)/g, '(?P<$1$2>[^/]+)') : meant
    ).replace(/\$$/, '');
    return `This is read as plain text, where only * is special. For a regular expression, write ${JSON.stringify(`^${regex}$`)}`;
  }
  if (field.startsWith('query.'))
    return /%[2-7][\dA-F]/.test(pattern)
      ? 'A value is compared after it is decoded, so write it with no % escapes'
      : undefined;
  if (field !== 'host' && pattern !== pattern.trim())
    return 'This starts or ends with a space, which a call will not have';
  if (field === 'url' && pattern.startsWith('/'))
    return 'A URL starts with its scheme and host. For this, use "path" and "query"';
  if (field !== 'path') return undefined;
  if (pattern.includes('#'))
    return 'A client does not send "#" or what follows it. For a plain one, write %23';
  const name = /\/(?:<(?:\w+:)?(\w+)>|\$\{(\w+)\})(?=\/|$)/.exec(pattern)?.slice(1).join('');
  return name && `For a parameter, write {${name}}`;
}

function warnOfJson(json: JsonValue, warn: Warn): void {
  if (typeof json === 'string' && /^\s*[[{]/.test(json)) {
    warn(
      'json',
      isJson(json)
        ? 'This is text that holds JSON. Give the value itself, without quotes around it'
        : 'This is text, and not valid JSON',
    );
  }
  for (const name of isJsonObject(json) ? Object.keys(json) : []) {
    if (/^\$[.[]/.test(name))
      warn(`json.${name}`, 'This is the name of a member. A JSONPath goes in "where"');
    else if (/^\w+(\[\w*\])+$/.test(name))
      warn(`json.${name}`, 'A form is nested by its brackets, so write {"a": {"b": …}} for a[b]');
  }
  for (const [location, text] of textsAt(json, [])) {
    const test = hasWildcard(text) ? { like: text } : { matches: regexMeantBy(text) };
    if ((test.like ?? test.matches) === undefined) continue;
    const condition = JSON.stringify({ json: `$${stepsTo(location).replace(/\[\d+\]/g, '[*]')}`, ...test });
    warn(
      ['json', ...location].join('.'),
      `This is compared as plain text. For a pattern, write "where": [${condition}]`,
    );
  }
}

function* textsAt(value: JsonValue, location: Location): Generator<[Location, string]> {
  if (typeof value === 'string') yield [location, value];
  const members = Array.isArray(value) ? value.entries() : isJsonObject(value) ? Object.entries(value) : [];
  for (const [key, member] of members) yield* textsAt(member, [...location, key]);
}
