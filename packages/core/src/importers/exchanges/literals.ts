// Text from a recording, written as patterns that match that text and nothing else.
import { percentEncode } from '../../http/percent-encoding';
import type { Pattern } from '../../match/schema';

export function literalPath(path: string): string {
  return path.replace(/[*{}?\p{Cc}]|(?<=\/):/gu, percentEncode) || '/';
}

export function literalPattern(text: string): Pattern {
  return text.includes('*') || text.startsWith('^') ? { regex: `^${quoteRegex(text)}$` } : text;
}

export function quoteRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** As a rule's name or a scenario's state must be. */
export function oneLine(text: string): string {
  return text
    .slice(0, 200)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();
}
