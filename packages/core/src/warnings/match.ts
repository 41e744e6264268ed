// What a match may legally say, and surely does not mean. Such a rule never matches, and the call goes on to the
// real API; so each warning shows the way to write it.
import { textsIn } from '../conditions/equality';
import type { ConditionInput } from '../conditions/schema';
import type { Problem } from '../errors';
import { isJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import { type Location, stepsTo } from '../json/compare';
import { quoteRegex } from '../match/regex';
import type { Match, Pattern } from '../match/schema';

/** All that Node's HTTP parser reads. Any other method is refused before a rule sees it. */
const METHODS =
  '* ACL BIND CHECKOUT CONNECT COPY DELETE GET HEAD LINK LOCK M-SEARCH MERGE MKACTIVITY MKCALENDAR MKCOL MOVE NOTIFY OPTIONS PATCH POST PROPFIND PROPPATCH PURGE PUT QUERY REBIND REPORT SEARCH SOURCE SUBSCRIBE TRACE UNBIND UNLINK UNLOCK UNSUBSCRIBE'.split(
    ' ',
  );

const OWN_HEADER = /^(x-understudy-|proxy-authorization$)/i;
const OWN_HEADER_WARNING =
  'This header is for Understudy, and no rule sees it. To match a session, use "session"';

/** Longer text is prose or data, where such marks are at home. */
const MAX_SUSPECT_LENGTH = 200;

const REGEX_MARKS =
  /\\[dwsDWS](?:[+*{]|$|\W)|\\\.|\[\^?(?:\w-\w|[/_-])+\][+*{]|\(\?[:iP<]|\([\w-]+(?:\|[\w-]+)+\)|(?<![\w.])\.[*+]|\.[*+][$)]/;

function looksLikeRegex(text: string, dotStarIsPlain = false): boolean {
  if (text.length > MAX_SUSPECT_LENGTH) return false;
  return REGEX_MARKS.test(text) || /^\^[\w/[(\\]/.test(text) || (!dotStarIsPlain && /\w\.[*+]/.test(text));
}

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
  const warn = (path: string, message: string): void => void found.push({ path: `match.${path}`, message });

  const patterns: [string, Pattern | null | undefined][] = [
    ['path', match.path],
    ['url', match.url],
    ['host', match.host],
    ...(['headers', 'query'] as const).flatMap((field) =>
      Object.entries(match[field] ?? {}).map(([name, pattern]): [string, Pattern | null] => [
        `${field}.${name}`,
        pattern,
      ]),
    ),
  ];
  for (const [path, pattern] of patterns) {
    if (typeof pattern !== 'string' || pattern.startsWith('^')) continue;
    // In `logo.*` or `api.*`, the dot is meant.
    if (looksLikeRegex(pattern, !path.includes('.'))) {
      const regex = JSON.stringify(`^${pattern.replace(/\$$/, '')}$`);
      warn(
        path,
        `This is read as plain text, where only * is special. For a regular expression, write ${regex}`,
      );
    } else if (path !== 'host' && pattern !== pattern.trim() && !path.startsWith('query.')) {
      warn(path, 'This starts or ends with a space, which a call will not have');
    } else if (path === 'path' && pattern.includes('#')) {
      warn(path, 'A client does not send "#" or what follows it. For a plain one, write %23');
    }
  }

  for (const [name, pattern] of Object.entries(match.headers ?? {})) {
    if (pattern !== null && OWN_HEADER.test(name)) warn(`headers.${name}`, OWN_HEADER_WARNING);
  }

  const { bodyContains, json, where = [] } = match;
  if (bodyContains !== undefined && (looksLikeRegex(bodyContains) || regexForGlob(bodyContains))) {
    const condition = {
      body: true,
      matches: looksLikeRegex(bodyContains) ? bodyContains : regexForGlob(bodyContains)?.slice(1, -1),
    };
    warn(
      'bodyContains',
      `This is read as plain text. For a pattern, write "where": [${stringifyJson(condition)}]`,
    );
  }
  if (typeof json === 'string' && /^\s*[[{]/.test(json)) {
    warn(
      'json',
      isJson(json)
        ? 'This is text that holds JSON. Give the value itself, without quotes around it'
        : 'This is text, and not valid JSON',
    );
  }
  for (const [location, text] of json === undefined ? [] : textsAt(json, [])) {
    const matches = looksLikeRegex(text) ? text : regexForGlob(text);
    if (matches === undefined) continue;
    const condition = { json: `$${stepsTo(location).replace(/\[\d+\]/g, '[*]')}`, matches };
    warn(
      ['json', ...location].join('.'),
      `This is compared as plain text. For a pattern, write "where": [${stringifyJson(condition)}]`,
    );
  }
  where.forEach((condition, at) => warnOfCondition(condition, `where.${at}`, warn));
  return found;
}

function warnOfCondition(
  condition: ConditionInput,
  path: string,
  warn: (path: string, message: string) => void,
): void {
  for (const field of ['equals', 'contains'] as const) {
    const given = condition[field] ?? null;
    const matches =
      typeof given === 'string' && !condition.url && (looksLikeRegex(given) ? given : regexForGlob(given));
    if (matches)
      warn(
        `${path}.${field}`,
        `This is compared as plain text. For a pattern, write "matches": ${JSON.stringify(matches)}`,
      );
    else if ([...textsIn(given)].some((text) => /\{\{any( \w+)?\}\}/.test(text)))
      warn(`${path}.${field}`, 'Wildcards such as {{any}} work only in "like"');
  }
  if (/^\/.+\/[gimsu]+$|^\/\^.*\/$/.test(condition.matches ?? '')) {
    warn(
      `${path}.matches`,
      'The slashes are taken as part of the pattern. Leave them out, and use "ignoreCase" for /i',
    );
  }
  if (OWN_HEADER.test(condition.header ?? '')) warn(`${path}.header`, OWN_HEADER_WARNING);
  if (condition.not) warnOfCondition(condition.not, `${path}.not`, warn);
  for (const field of ['anyOf', 'allOf', 'where'] as const) {
    condition[field]?.forEach((inner, at) => warnOfCondition(inner, `${path}.${field}.${at}`, warn));
  }
}

/** For one word with a star at its start or its end, such as `*@example.com` or `gpt-*`. */
function regexForGlob(text: string): string | undefined {
  const isGlob =
    text.length <= MAX_SUSPECT_LENGTH &&
    /^(\*[^\s*]+|[^\s*]+\*|\*[^\s*]+\*)$/.test(text) &&
    !text.endsWith('/*');
  return isGlob ? `^${text.split('*').map(quoteRegex).join('.*')}$` : undefined;
}

function* textsAt(value: JsonValue, location: Location): Generator<[Location, string]> {
  if (typeof value === 'string') yield [location, value];
  const members = Array.isArray(value) ? value.entries() : isJsonObject(value) ? Object.entries(value) : [];
  for (const [key, member] of members) yield* textsAt(member, [...location, key]);
}
