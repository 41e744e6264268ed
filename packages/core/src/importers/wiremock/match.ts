import { splitQuery } from '../../http/query';
import { literalPrefix } from '../../match/regex';
import type { Match, Pattern } from '../../match/schema';
import { type Field, fieldAt, membersAt, textAt } from '../document/fields';
import { encodeBase64 } from '../exchanges/literal-response';
import { literalPath, literalPattern, quoteRegex, searchPattern, templatePath } from '../exchanges/literals';
import { type Losses, bodyMatchOf } from './body-match';
import { anchored, nameOf, patternOf, regexOf } from './patterns';

const KNOWN =
  /^(method|url(Path)?(Pattern)?|urlPathTemplate|host|headers|cookies|basicAuth(Credentials)?|(query|path|form)Parameters|bodyPatterns)$/;

export function matchOf(request: Field, losses: Losses): Match {
  const { unmatched, weakened } = losses;
  for (const [name] of membersAt(request)) if (!KNOWN.test(name)) unmatched(`"${name}"`);

  const patterns = (field: string, kind: string): [string, Pattern | null][] =>
    membersAt(request, field).flatMap(([name, matcher]): [string, Pattern | null][] => {
      const pattern = patternOf(matcher);
      if (pattern === undefined) unmatched(`${nameOf(matcher)} on the ${kind} "${name}"`);
      return pattern === undefined ? [] : [[name, pattern]];
    });
  const headers = [...patterns('headers', 'header'), ...basicAuthOf(request), ...cookieOf(request, losses)];
  const query = patterns('queryParameters', 'query parameter');

  const method = textAt(request, 'method')?.toUpperCase() ?? 'ANY';
  if (typeof fieldAt(request, 'method') === 'object')
    unmatched(`${nameOf(fieldAt(request, 'method'))} on the method`);
  const hostMatcher = fieldAt(request, 'host');
  const host = patternOf(hostMatcher) ?? undefined;
  if (hostMatcher !== undefined && host === undefined) unmatched(`${nameOf(hostMatcher)} on the host`);
  if (host !== undefined)
    weakened(
      '"host" is now compared with the target, or with the host of a proxied call, and not with the Host header.',
    );
  return {
    ...(method !== 'ANY' && { method: method === 'GET_OR_HEAD' ? ['GET', 'HEAD'] : method }),
    ...placeOf(request, losses),
    ...(host !== undefined && { host }),
    ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
    ...(query.length > 0 && { query: Object.fromEntries(query) }),
    ...bodyMatchOf(request, losses),
  };
}

function placeOf(request: Field, losses: Losses): Pick<Match, 'path' | 'url'> {
  const [url, urlPath, template, pathPattern, urlPattern] = [
    'url',
    'urlPath',
    'urlPathTemplate',
    'urlPathPattern',
    'urlPattern',
  ].map((field) => textAt(request, field));
  if (url !== undefined) {
    const [path, search] = splitQuery(url);
    return { path: literalPath(path), ...(search !== '' && { url: searchPattern(search) }) };
  }
  if (urlPath !== undefined) return { path: literalPath(urlPath) };
  if (template !== undefined) return { path: templateOf(template, request, losses) };
  if (pathPattern !== undefined) return { path: { regex: anchored(pathPattern) } };
  if (urlPattern === undefined) return {};

  const regex = anchored(urlPattern);
  if (!/\\\?|\[\?|[=&]/.test(urlPattern)) return { path: { regex } };
  // Only `url` sees the query, and there the target stands before the path.
  const [start] = splitQuery(literalPrefix({ regex }));
  return { ...(start.startsWith('/') && { path: `${literalPath(start)}*` }), url: { regex: regex.slice(1) } };
}

function templateOf(template: string, request: Field, { unmatched }: Losses): Pattern {
  if (membersAt(request, 'pathParameters').length === 0) return templatePath(template);
  const pieces = template.split(/\{([^{}]+)\}/).map((piece, at) => {
    if (at % 2 === 0) return quoteRegex(piece);
    const matcher = fieldAt(request, 'pathParameters', piece);
    const regex = regexOf(matcher);
    if (matcher !== undefined && regex === undefined)
      unmatched(`${nameOf(matcher)} on the path parameter "${piece}"`);
    // A parameter ends at a slash, and at no anchor of its own.
    const within = regex?.replace(/^\^|(?<!\\)\$$/g, '').replace(/(?<!\\)\.(?=[*+])/g, '[^/]');
    return within === undefined ? '[^/]+' : `(?:${within})`;
  });
  return { regex: `^${pieces.join('')}$` };
}

function basicAuthOf(request: Field): [string, Pattern][] {
  const given = fieldAt(request, 'basicAuthCredentials') ?? fieldAt(request, 'basicAuth');
  if (given === undefined) return [];
  const pair = `${textAt(given, 'username') ?? ''}:${textAt(given, 'password') ?? ''}`;
  return [['authorization', literalPattern(`Basic ${encodeBase64(new TextEncoder().encode(pair))}`)]];
}

/** A header has one pattern, so only one cookie can be asked for. */
function cookieOf(request: Field, { unmatched }: Losses): [string, Pattern][] {
  return membersAt(request, 'cookies').flatMap(([name, matcher], at): [string, Pattern][] => {
    const regex = at === 0 ? regexOf(matcher)?.replace(/(?<!\\)\.(?=[*+])/g, '[^;]') : undefined;
    if (regex !== undefined)
      return [['cookie', { regex: `(?:^|;\\s*)${quoteRegex(name)}=(?:${regex})(?:;|$)` }]];
    unmatched(at === 0 ? `${nameOf(matcher)} on the cookie "${name}"` : `a second cookie, "${name}"`);
    return [];
  });
}
