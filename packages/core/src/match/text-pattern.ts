import { compileRegex, readPattern } from './regex';
import type { Pattern } from './schema';

export type TextTest = (text: string) => boolean;

/** Matches a whole string against text with `*`, or searches it with a regular expression. */
export function compileTextPattern(written: Pattern, { ignoreCase = false } = {}): TextTest {
  const pattern = readPattern(written);
  if (typeof pattern !== 'string') {
    const regex = compileRegex({ ignoreCase, ...pattern });
    return (text) => regex.test(text);
  }
  if (!ignoreCase) return compileWildcards(pattern.split('*'));
  const test = compileWildcards(pattern.toLowerCase().split('*'));
  return (text) => test(text.toLowerCase());
}

/** `pieces` is the text around the wildcards. Taking the leftmost place for each never needs backtracking. */
export function compileWildcards(pieces: readonly string[]): TextTest {
  const [first = '', ...middle] = pieces;
  const last = middle.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    if (!text.startsWith(first)) return false;
    let at = first.length;
    for (const piece of middle) {
      const found = text.indexOf(piece, at);
      if (found < 0) return false;
      at = found + piece.length;
    }
    return text.length - last.length >= at && text.endsWith(last);
  };
}
