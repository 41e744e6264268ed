import { type HeaderRead, compileWhere } from '../conditions/compile';
import type { Call } from '../http/call';
import { essenceOf } from '../http/media-type';
import { tryUrl } from '../http/url';
import { headerText } from '../http/utf8';
import { CONTAINING, fits } from '../json/compare';
import { stringifyJson } from '../json/stringify';
import { type JsonValue, isJsonObject } from '../json/value';
import { Mistake, type Site } from '../rules/site';
import { type PathPattern, compilePath } from './path-pattern';
import { literalPrefix, readPattern } from './regex';
import type { Match, Pattern } from './schema';
import { type TextTest, compileTextPattern } from './text-pattern';
import type { Condition } from './condition';
import { type ValueKey, keysOfCondition, keysOfJson } from './value-keys';

export interface CompiledMatch {
  onHead: Condition[];
  onBody: Condition[];
  path: PathPattern | undefined;
  /** What every matching URL starts with. */
  urlPrefix: string;
  /** Values that every matching body has, by which rules on one path are looked up. */
  valueKeys(): ValueKey[];
  /** Equal for matches that ask the same of a call's head. */
  headSignature(): string;
  headerReads: HeaderRead[];
}

const MAX_JSON_LENGTH = 65_536;
const NEVER: TextTest = () => false;

/** `isLiteralMock` is for a mock with `template: false`, as recordings and imports make them. */
export function compileMatch(match: Match, site: Site, { isLiteralMock = false } = {}): CompiledMatch {
  const { method, path: pathPattern, url, host, direction, session, bodyContains, json } = match;
  const path =
    pathPattern === undefined ? undefined : site.at('path').attempt(() => compilePath(pathPattern));
  const onHead: Condition[] = [];
  const onBody: Condition[] = [];

  if (method !== undefined) {
    if ([method].flat().some((name) => name !== '*' && /[|^*]/.test(name))) {
      site.at('method').refuse('A method is no pattern; give several as a list, such as ["GET", "POST"]');
    }
    const methods = [method].flat().map((name) => name.toUpperCase());
    const test: TextTest = methods.includes('*') ? () => true : (name) => methods.includes(name);
    onHead.push(onText('method', method, test, (call) => call.method));
  }
  if (pathPattern !== undefined)
    onHead.push(onText('path', pathPattern, path?.test ?? NEVER, (call) => call.path));
  if (direction !== undefined) onHead.push(onEqual('direction', direction));
  if (session !== undefined) onHead.push(onEqual('session', session));
  if (host !== undefined) {
    const test = site.at('host').attempt(() => compileHostPattern(host)) ?? NEVER;
    onHead.push(onText('host', host, test, (call) => call.target?.hostname ?? ''));
  }
  if (url !== undefined) onHead.push(onUrl(url, site.at('url')));
  for (const [name, pattern] of Object.entries(match.headers ?? {})) {
    onHead.push(onHeader(name.toLowerCase(), pattern, site.at('headers').at(name)));
  }
  for (const [name, pattern] of Object.entries(match.query ?? {})) {
    const test = pattern === null ? null : textTest(pattern, site.at('query').at(name));
    onHead.push(onValues(`query.${name}`, pattern, test, (call) => call.query(name)));
  }
  if (bodyContains !== undefined) onBody.push(onBodyText(bodyContains));
  if (json !== undefined) onBody.push(onJson(json, isLiteralMock && isListOfFacts(json), site.at('json')));
  const { conditions = [], headerReads = [] } = match.where
    ? compileWhere(match.where, path, site.at('where'))
    : {};
  for (const condition of conditions) (condition.readsBody ? onBody : onHead).push(condition);

  return {
    onHead,
    onBody,
    path,
    urlPrefix: url === undefined ? '' : prefixOf(url),
    valueKeys: () => [
      ...(json === undefined ? [] : keysOfJson(json)),
      ...conditions.flatMap(keysOfCondition),
    ],
    headSignature: () => stringifyJson(onHead.map(({ field, expected }) => [field, expected])),
    headerReads,
  };
}

function textTest(pattern: Pattern, site: Site, options?: { ignoreCase: boolean }): TextTest {
  return site.attempt(() => compileTextPattern(pattern, options)) ?? NEVER;
}

function bodyText(call: Call): string {
  return call.body?.text ?? '';
}

function onText(field: string, expected: JsonValue, test: TextTest, read: (call: Call) => string): Condition {
  return { field, expected, holds: (call) => test(read(call)), actual: read };
}

function onEqual(field: 'direction' | 'session', expected: string): Condition {
  return { field, expected, holds: (call) => call[field] === expected, actual: (call) => call[field] };
}

/** For a name that can repeat: one matching value is enough. A null test wants the name absent. */
function onValues(
  field: string,
  expected: JsonValue,
  test: TextTest | null,
  read: (call: Call) => string[],
): Condition {
  return {
    field,
    expected,
    holds: (call) => (test ? read(call).some(test) : read(call).length === 0),
    actual: (call) => (read(call).length === 0 ? null : read(call).join(', ')),
  };
}

function onHeader(name: string, pattern: Pattern | null, site: Site): Condition {
  const compile = name === 'content-type' ? contentTypeTest : textTest;
  const test = pattern === null ? null : inEitherReading(compile(pattern, site));
  return onValues(`headers.${name}`, pattern, test, (call) => call.header(name));
}

/** A pattern that was copied from captured traffic has one character to a byte; one that was typed does not. */
function inEitherReading(test: TextTest): TextTest {
  return (value) => {
    if (test(value)) return true;
    const text = headerText(value);
    return text !== value && test(text);
  };
}

function contentTypeTest(written: Pattern, site: Site): TextTest {
  const pattern = readPattern(written);
  const tidy = (text: string): string =>
    text
      .split(';')
      .map((part) => part.trim())
      .join(';');
  const test = textTest(typeof pattern === 'string' ? tidy(pattern) : pattern, site, { ignoreCase: true });
  if (typeof pattern !== 'string') return (value) => test(value) || test(essenceOf(value));
  return pattern.includes(';') ? (value) => test(tidy(value)) : (value) => test(essenceOf(value));
}

export function compileHostPattern(pattern: Pattern): TextTest {
  return compileTextPattern(withoutPort(pattern), { ignoreCase: true });
}

function withoutPort(written: Pattern): Pattern {
  const pattern = readPattern(written);
  if (typeof pattern !== 'string') return pattern;
  if (pattern.includes('/')) throw new Mistake('A host has no scheme or path; match a whole URL with "url"');
  const [, bracketed, name] = /^(?:\[(.*)\]|([^:]*))(?::[\d*]*)?$/.exec(pattern) ?? [];
  return bracketed ?? name ?? pattern;
}

function onUrl(pattern: Pattern, site: Site): Condition {
  const test = textTest(withUsualOrigin(pattern), site);
  return {
    field: 'url',
    expected: pattern,
    holds: (call) => call.urls.some(test),
    actual: (call) => call.url,
  };
}

/** A call's URL has its host in lower case, no default port, and a path. A pasted one may not. */
function withUsualOrigin(pattern: Pattern): Pattern {
  if (typeof pattern !== 'string') return pattern;
  const origin = /^https?:\/\/[^/\\?#*]+(?=[/?]|$)/i.exec(pattern)?.[0];
  const url = origin && tryUrl(origin);
  if (!url) return pattern;
  return `${url.origin}/${pattern.slice(origin.length).replace(/^\//, '')}`;
}

function prefixOf(written: Pattern): string {
  const pattern = readPattern(withUsualOrigin(written));
  // Up to the first escape, a URL is spelled the same decoded as sent.
  return typeof pattern === 'string' ? (pattern.split(/[*%]/, 1)[0] ?? '') : literalPrefix(pattern);
}

function onBodyText(expected: string): Condition {
  const holds = (call: Call): boolean => call.budget.includes(bodyText(call), expected);
  return {
    field: 'bodyContains',
    expected,
    holds,
    judge: (call) => holds(call) || (call.body?.doubt ?? false),
    actual: bodyText,
  };
}

function onJson(expected: JsonValue, shareElements: boolean, site: Site): Condition {
  if (site.checks && stringifyJson(expected).length > MAX_JSON_LENGTH) {
    site.refuse(`At most ${MAX_JSON_LENGTH} characters; name only the fields that matter`);
  }
  const holds = ({ body, budget }: Call): boolean =>
    fits(body?.fields?.value, expected, {
      ...CONTAINING,
      budget,
      shareElements,
      isText: body?.fields?.fromForm,
    });
  const judge: Condition['judge'] = (call) => {
    const { body } = call;
    // The start of a form is a form too, whose last value may be wrong.
    if (body?.doubt === 'truncated') return body.doubt;
    return holds(call) || (body?.doubt ?? (body?.isBroken('fields') ? 'unreadable' : false));
  };
  return { field: 'json', expected, holds, judge, actual: bodyText };
}

/**
 * A loose recording asks for `[{role: "tool"}, {content: "5"}]` where one message has both. Each element of such a
 * list names a single value, and no two are the same; users have these rules stored, and they must go on matching.
 */
function isListOfFacts(value: JsonValue): boolean {
  if (isJsonObject(value)) return Object.values(value).every(isListOfFacts);
  if (!Array.isArray(value)) return true;
  const isFact = (inner: JsonValue): boolean => {
    const members = Array.isArray(inner) || isJsonObject(inner) ? Object.values(inner) : [];
    return members.length <= 1 && members.every(isFact);
  };
  return value.every(isFact) && new Set(value.map(stringifyJson)).size === value.length;
}
