import { RE2JS } from 're2js';
import { decodePathPart } from '../http/percent-encoding';
import { type PathShape, shapeOf, shapeOfSegments, withSlashBetween } from './path-shape';
import { type PathToken, parameterNames, parsePath } from './path-syntax';
import { compileRegex, readPattern } from './regex';
import type { Pattern } from './schema';
import { type TextTest, compileWildcards } from './text-pattern';

/** Works on paths in their canonical spelling. */
export interface PathPattern {
  shape: PathShape;
  /** The one path that it matches, if there is only one. */
  literal?: string | undefined;
  names: string[];
  test: TextTest;
  /** The decoded value of a parameter, in a path that matches. */
  parameter(path: string, name: string): string | undefined;
}

type Capture = (path: string) => (string | undefined)[] | undefined;

export function compilePath(written: Pattern): PathPattern {
  const pattern = readPattern(written);
  if (typeof pattern !== 'string') {
    const regex = compileRegex(pattern);
    const names = Object.keys(regex.namedGroups());
    return assemble(shapeOf(pattern), names, captureGroups(regex, names), (path) => regex.test(path));
  }

  const segments = parsePath(pattern);
  const shape = shapeOfSegments(segments);
  const names = parameterNames(segments);
  const tokens = segments.flatMap(withSlashBetween);
  if (names.length === 0) {
    const pieces = piecesOf(tokens);
    const literal = pieces.length === 1 ? pieces[0] : undefined;
    return { ...assemble(shape, names, () => [], compileWildcards(pieces)), literal };
  }

  const oneToASegment = !shape.rest && segments.every((segment) => parameterNames([segment]).length <= 1);
  const capture = oneToASegment ? captureSegments(shape) : captureTokens(tokens, names);
  return assemble(shape, names, capture, (path) => capture(path) !== undefined);
}

function assemble(shape: PathShape, names: string[], capture: Capture, test: TextTest): PathPattern {
  return {
    shape,
    names,
    test,
    parameter(path, name) {
      const part = capture(path)?.[names.indexOf(name)];
      return part === undefined ? undefined : decodePathPart(part);
    },
  };
}

function piecesOf(tokens: PathToken[]): string[] {
  const pieces = [''];
  for (const token of tokens) pieces.push(token.kind === 'text' ? (pieces.pop() ?? '') + token.text : '');
  return pieces;
}

/** The usual case, which needs no regular expression. */
function captureSegments({ segments }: PathShape): Capture {
  return (path) => {
    const parts = path.split('/');
    if (parts.length !== segments.length) return undefined;
    const values: string[] = [];
    for (const [at, segment] of segments.entries()) {
      const part = parts[at] ?? '';
      if (typeof segment === 'string') {
        if (part !== segment) return undefined;
        continue;
      }
      const { prefix, suffix } = segment;
      const end = part.length - suffix.length;
      if (end <= prefix.length || !part.startsWith(prefix) || !part.endsWith(suffix)) return undefined;
      values.push(part.slice(prefix.length, end));
    }
    return values;
  };
}

function captureTokens(tokens: PathToken[], names: string[]): Capture {
  const source = tokens.map((token) =>
    token.kind === 'text' ? RE2JS.quote(token.text) : token.kind === 'parameter' ? '([^/]+)' : '.*',
  );
  const groups = names.map((_, at) => at + 1);
  return captureGroups(compileRegex({ regex: `(?s)^${source.join('')}$` }), groups);
}

function captureGroups(regex: RE2JS, groups: (string | number)[]): Capture {
  return (path) => {
    const matcher = regex.matcher(path);
    return matcher.find() ? groups.map((group) => matcher.group(group) ?? undefined) : undefined;
  };
}
