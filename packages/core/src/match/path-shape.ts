import { type PathToken, parsePath } from './path-syntax';
import { literalPrefix, readPattern } from './regex';
import type { Pattern } from './schema';

/** The fixed text at the two ends of something that varies in between. */
export interface Ends {
  prefix: string;
  suffix: string;
}

/** What all paths that a pattern matches have in common: enough to index it and to rank it. */
export interface PathShape {
  /** Text for a fixed segment. */
  segments: (string | Ends)[];
  /** The remainder of the path, from the segment that holds the first wildcard. */
  rest?: Ends;
  /** One score a segment; compared in turn, higher is more specific. */
  specificity: number[];
}

// Each step is worth more than any amount of fixed text within the segment.
const WILDCARD = 100_000;
const PARAMETER = 200_000;
const FIXED = 300_000;

export function shapeOf(written: Pattern): PathShape {
  const pattern = readPattern(written);
  return typeof pattern === 'string'
    ? shapeOfSegments(parsePath(pattern))
    : shapeOfPrefix(literalPrefix(pattern));
}

export function shapeOfSegments(segments: PathToken[][]): PathShape {
  const wild = segments.findIndex((tokens) => tokens.some(({ kind }) => kind === 'wildcard'));
  const tame = wild < 0 ? segments : segments.slice(0, wild);
  return {
    segments: tame.map((tokens) => (tokens.every(isText) ? textOf(tokens) : endsOf(tokens))),
    ...(wild >= 0 && { rest: endsOf(segments.slice(wild).flatMap(withSlashBetween)) }),
    specificity: segments.map(score),
  };
}

/** A regular expression ranks just above its fixed start followed by `*`. */
function shapeOfPrefix(text: string): PathShape {
  const segments = text.split('/');
  const prefix = segments.pop() ?? '';
  return {
    segments,
    rest: { prefix, suffix: '' },
    specificity: [...segments.map(() => FIXED), WILDCARD + prefix.length + 0.5],
  };
}

function score(tokens: PathToken[]): number {
  if (tokens.every(isText)) return FIXED;
  return (tokens.some(({ kind }) => kind === 'wildcard') ? WILDCARD : PARAMETER) + textOf(tokens).length;
}

function endsOf(tokens: PathToken[]): Ends {
  const varies = (token: PathToken): boolean => !isText(token);
  return {
    prefix: textOf(tokens.slice(0, tokens.findIndex(varies))),
    suffix: textOf(tokens.slice(tokens.findLastIndex(varies) + 1)),
  };
}

export function withSlashBetween(tokens: PathToken[], at: number): PathToken[] {
  return at === 0 ? tokens : [{ kind: 'text', text: '/' }, ...tokens];
}

function isText(token: PathToken): boolean {
  return token.kind === 'text';
}

function textOf(tokens: PathToken[]): string {
  return tokens.map((token) => (token.kind === 'text' ? token.text : '')).join('');
}
