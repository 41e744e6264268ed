import { canonicalPath } from '../http/percent-encoding';
import { Mistake } from '../rules/site';

export type PathToken =
  { kind: 'text'; text: string } | { kind: 'parameter'; name: string } | { kind: 'wildcard' };

const NAME = '[A-Za-z_][\\w-]*';
const WHOLE_PARAMETER = new RegExp(`^:(${NAME})(.*)$`, 's');
const SPECIAL = /(\*+|\{[^{}]*\})/;

/** Reads a path pattern into the tokens of each segment. The first segment is what precedes the first slash. */
export function parsePath(pattern: string): PathToken[][] {
  if (!/^[/*]/.test(pattern)) {
    throw new Mistake(
      /^https?:/i.test(pattern)
        ? 'A path has no scheme or host; match a whole URL with "url"'
        : `A path starts with a slash: "/${pattern}"`,
    );
  }
  if (pattern.includes('?')) throw new Mistake('The query is not part of the path; match it with "query"');
  const segments = pattern.split('/').map(parseSegment);
  const names = parameterNames(segments);
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated !== undefined) throw new Mistake(`Two parameters are named "${repeated}"`);
  return segments;
}

export function parameterNames(segments: PathToken[][]): string[] {
  return segments.flat().flatMap((token) => (token.kind === 'parameter' ? [token.name] : []));
}

function parseSegment(segment: string): PathToken[] {
  const [, name, rest] = WHOLE_PARAMETER.exec(segment) ?? [];
  if (name !== undefined) {
    if (rest?.startsWith('('))
      throw new Mistake(
        `For a parameter with a pattern, write the path as a regular expression, with (?P<${name}>${rest.slice(1)}`,
      );
    if (rest)
      throw new Mistake(`":${name}" must be a whole segment; for part of one write "{${name}}${rest}"`);
    return [{ kind: 'parameter', name }];
  }
  return segment.split(SPECIAL).filter(Boolean).map(parseToken);
}

function parseToken(text: string): PathToken {
  if (text.startsWith('*')) return { kind: 'wildcard' };
  if (/^\{[^{}]+\}$/.test(text)) return { kind: 'parameter', name: text.slice(1, -1) };
  if (/[{}]/.test(text)) {
    throw new Mistake('Braces hold the name of a parameter, as in {id}; write %7B and %7D for plain ones');
  }
  // Decoded after the split, so that %2A, %3A and %7B are a plain star, colon and brace.
  return { kind: 'text', text: canonicalPath(text) };
}
