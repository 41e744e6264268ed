import type { ConditionInput } from '../../conditions/schema';
import { encodeBase64 } from '../../http/base64';
import { canonicalPath, decodePathPart } from '../../http/percent-encoding';
import { splitQuery } from '../../http/query';
import { anchored, fromJavaRegex } from '../../match/java-regex';
import { literalPrefix, quoteRegex } from '../../match/regex';
import type { Match, Pattern } from '../../match/schema';
import { type Field, fieldAt, listAt, membersAt, textAt } from '../document/fields';
import { literalPath, literalPattern, templatePath } from '../exchanges/literals';
import { type Losses, allOf, onBody, onSubject } from './matchers';
import { matchingWhole } from './regex';

const KNOWN =
  /^(method|url(Path)?(Pattern)?|urlPathTemplate|host|port|scheme|headers|cookies|basicAuth(Credentials)?|(query|path|form)Parameters|(body|multipart)Patterns)$/;

const MAX_PATTERN_LENGTH = 1500;

export function matchOf(request: Field, losses: Losses): Match {
  for (const [name, value] of membersAt(request))
    if (!KNOWN.test(name) && value !== null) losses.unmatched(`"${name}"`);
  const { path, where: onUrl = [] } = placeOf(request);
  const each = (field: string, subject: 'cookie' | 'form'): ConditionInput[] =>
    membersAt(request, field).flatMap(([name, matcher]) => onSubject({ [subject]: name }, matcher, losses));
  const headers = split(
    membersAt(request, 'headers').flatMap(([name, matcher]) => onHeader(name, matcher, losses)),
    'header',
  );
  const query = split(
    membersAt(request, 'queryParameters').flatMap(([name, matcher]) => onParameter(name, matcher, losses)),
    'query',
  );
  const [host, port, scheme] = [fieldAt(request, 'host'), textAt(request, 'port'), textAt(request, 'scheme')];

  const where: ConditionInput[] = [
    ...onUrl,
    ...(host ? onSubject({ url: 'host' }, host, losses) : []),
    ...(port === undefined ? [] : [{ url: 'port', equals: port } as const]),
    ...(scheme === undefined ? [] : [{ url: 'scheme', equals: scheme } as const]),
    ...onPathParameters(request, losses),
    ...query.conditions,
    ...headers.conditions,
    ...basicAuthOf(request),
    ...each('cookies', 'cookie'),
    ...each('formParameters', 'form'),
    ...listAt(request, 'bodyPatterns').flatMap((pattern) => onBody(pattern, losses)),
    ...listAt(request, 'multipartPatterns').flatMap((pattern) => onParts(pattern, losses)),
  ];
  return {
    ...methodOf(request, losses),
    ...(path !== undefined && { path }),
    ...(headers.patterns && { headers: headers.patterns }),
    ...(query.patterns && { query: query.patterns }),
    ...(where.length > 0 && { where }),
  };
}

function methodOf(request: Field, { unmatched }: Losses): Pick<Match, 'method'> {
  const several = listAt(request, 'method', 'oneOf').map((name) => textAt(name) ?? '');
  if (several.length > 0) return { method: several };
  if (membersAt(request, 'method').length > 0) unmatched('its matcher on the method');
  const method = textAt(request, 'method')?.toUpperCase() ?? 'ANY';
  return method === 'ANY' ? {} : { method: method === 'GET_OR_HEAD' ? ['GET', 'HEAD'] : method };
}

/** Takes out the conditions that `headers` or `query` can say, where they are easier to read. */
function split(
  all: ConditionInput[],
  subject: 'header' | 'query',
): { patterns: Match['query']; conditions: ConditionInput[] } {
  const patterns = new Map<string, Pattern | null>();
  const conditions = all.filter((condition) => {
    const { [subject]: name, equals, exists } = condition;
    const isPlain = typeof name === 'string' && !patterns.has(name) && Object.keys(condition).length === 2;
    if (isPlain && typeof equals === 'string' && equals.length <= MAX_PATTERN_LENGTH)
      patterns.set(name, literalPattern(equals));
    else if (isPlain && exists === false) patterns.set(name, null);
    else return true;
    return false;
  });
  return { patterns: patterns.size > 0 ? Object.fromEntries(patterns) : undefined, conditions };
}

function onHeader(header: string, matcher: Field, losses: Losses): ConditionInput[] {
  // Jetty gives a content type that it knows in its own letter case.
  const isType = /^content-type$/i.test(header);
  return onSubject({ header }, matcher, losses).map((each) => {
    if (!isType) return each;
    if (each.equals !== undefined) return { ...each, ignoreCase: true };
    const { contains, ...rest } = each;
    const regex = typeof contains === 'string' ? quoteRegex(contains) : each.matches;
    return regex !== undefined && /UTF|ISO/.test(regex) ? { ...rest, matches: `(?i)${regex}` } : each;
  });
}

/** WireMock heeds them only beside a template, and sees them as they were sent, where `param` sees them decoded. */
function onPathParameters(request: Field, losses: Losses): ConditionInput[] {
  if (textAt(request, 'urlPathTemplate') === undefined) return [];
  return membersAt(request, 'pathParameters')
    .flatMap(([param, matcher]) => onSubject({ param }, matcher, losses))
    .map((each) => ({
      ...each,
      ...(typeof each.equals === 'string' && { equals: decodePathPart(canonicalPath(each.equals)) }),
      ...(typeof each.contains === 'string' && { contains: decodePathPart(canonicalPath(each.contains)) }),
    }));
}

function onParameter(query: string, matcher: Field, losses: Losses): ConditionInput[] {
  // WireMock keeps the plus sign of a time's offset, where any other is a space.
  const time = /^\d{4}-\d\d-\d\dT[\d:.]+\+\d\d:\d\d$/.exec(textAt(matcher, 'equalTo') ?? '')?.[0];
  return time
    ? [{ query, matches: `^${quoteRegex(time).replace('\\+', '[+ ]')}$` }]
    : onSubject({ query }, matcher, losses);
}

/** In WireMock's own order of precedence. It matches a URL as it was sent, and `path` sees it decoded. */
function placeOf(request: Field): Pick<Match, 'path' | 'where'> {
  const [url, urlPattern, urlPath, pathPattern, template] = [
    'url',
    'urlPattern',
    'urlPath',
    'urlPathPattern',
    'urlPathTemplate',
  ].map((field) => textAt(request, field));
  if (url?.includes('?'))
    return { path: literalPath(splitQuery(url)[0]), where: [{ url: true, equals: url }] };
  if (url !== undefined) {
    // WireMock does not see a question mark that nothing follows, which some clients write for an empty query.
    const { path, where = [] } = byPath(url);
    return { path, where: [...where, { query: true, exists: false }] };
  }
  if (urlPattern !== undefined) return byPattern(urlPattern, true);
  if (urlPath !== undefined) return byPath(urlPath);
  if (pathPattern !== undefined) return byPattern(pathPattern, 'path');
  return template === undefined
    ? {}
    : {
        path: template
          .split('**')
          .map((piece, at) =>
            at === 0
              ? templatePath(piece)
              : piece && templatePath(piece).slice(piece.startsWith('/') ? 0 : 1),
          )
          .join('*'),
      };
}

function byPath(written: string): { path: string; where?: ConditionInput[] } {
  // Clients differ in whether they escape these, and to WireMock each spelling is another path.
  const hasSpellings = /[^\w/.~-]/.test(written);
  return { path: literalPath(written), ...(hasSpellings && { where: [{ url: 'path', equals: written }] }) };
}

function byPattern(written: string, url: true | 'path'): Pick<Match, 'path' | 'where'> {
  const regex = anchored(fromJavaRegex(written));
  const readsAlike = !/[%@]|\\[SWD{]|\[\^(?!\/\])|\(\?<?[=!]|\[[^\]]*\[| |\P{ASCII}|\.[{?]/u.test(
    written.replaceAll('\\/', '/'),
  );
  if (url === 'path' && readsAlike) return { path: { regex } };
  const [start] = splitQuery(literalPrefix({ regex }));
  const conditions = matchingWhole(written);
  const [only] = conditions;
  const where =
    conditions.length === 1 && only?.matches !== undefined
      ? [{ url, matches: only.matches }]
      : [{ url, where: conditions }];
  return { ...(start.startsWith('/') && { path: `${literalPath(start)}*` }), where };
}

function basicAuthOf(request: Field): ConditionInput[] {
  const given = fieldAt(request, 'basicAuthCredentials') ?? fieldAt(request, 'basicAuth') ?? undefined;
  if (given === undefined) return [];
  const pair = `${textAt(given, 'username') ?? ''}:${textAt(given, 'password') ?? ''}`;
  return [{ header: 'authorization', matches: `^(?i:Basic) ${quoteRegex(encodeBase64(pair))}$` }];
}

/** A pattern's `name` is only a label: WireMock does not compare it with the part's. */
function onParts(pattern: Field, losses: Losses): ConditionInput[] {
  const where = [
    ...membersAt(pattern, 'headers').flatMap(([header, matcher]) => onSubject({ header }, matcher, losses)),
    ...listAt(pattern, 'bodyPatterns').flatMap((matcher) => onBody(matcher, losses)),
  ];
  const any: ConditionInput = { part: true, exists: true };
  if (where.length === 0) return [any];
  return textAt(pattern, 'matchingType') === 'ALL'
    ? [any, { not: { part: true, where: [{ not: allOf(where) }] } }]
    : [{ part: true, where }];
}
