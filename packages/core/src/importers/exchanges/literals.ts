// Text from a recording, written as patterns that match that text and nothing else.
import { canonicalPath, percentEncode } from '../../http/percent-encoding';
import type { Pattern } from '../../match/schema';
import { quoteRegex } from '../../match/regex';

export function literalPath(path: string): string {
  return path.replace(/[*{}?\p{Cc}]|(?<=\/):/gu, percentEncode) || '/';
}

/** For a path in which `{name}` is a parameter, and all else is plain. */
export function templatePath(template: string): string {
  const names = new Set<string>();
  const pieces = template.replace(/^\/?/, '/').split(/\{([^{}/]+)\}/);
  const written = pieces.map((piece, at) => {
    if (at % 2 === 0) return piece && literalPath(piece);
    let name = piece.replace(/[*?]/g, '_');
    while (names.has(name)) name += '_';
    names.add(name);
    return `{${name}}`;
  });
  return written.join('');
}

/** Equal for paths that differ only in their spelling, or in the names of their parameters. */
export function withoutNames(pattern: string): string {
  return canonicalPath(pattern.replace(/\{[^{}]*\}/g, '\0'));
}

/** For `url`: exactly this query, which starts with `?`. */
export function searchPattern(search: string): Pattern {
  return search.includes('*') ? { regex: `${quoteRegex(search)}$` } : `*${search}`;
}

export function literalPattern(text: string): Pattern {
  return text.includes('*') || text.startsWith('^') ? { regex: `^${quoteRegex(text)}$` } : text;
}

/** As a rule's name or a scenario's state must be. */
export function oneLine(text: string): string {
  return text
    .slice(0, 200)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();
}
