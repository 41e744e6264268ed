import { RE2JS, RE2JSException } from 're2js';
import { Mistake } from '../rules/site';
import type { Pattern } from './schema';
import type { Budget } from '../budget';

export interface RegexPattern {
  regex: string;
  ignoreCase?: boolean | undefined;
}

/** Matching takes time in proportion to the text's length times this. */
const MAX_PROGRAM_SIZE = 2000;
const MAX_PATTERN_LENGTH = 4096;

/** A pattern is a regular expression when it is written as one, or starts with `^`. */
export function readPattern(pattern: Pattern): string | RegexPattern {
  return typeof pattern === 'string' && pattern.startsWith('^') ? { regex: pattern } : pattern;
}

export function compileRegex({ regex, ignoreCase }: RegexPattern): RE2JS {
  let compiled: RE2JS;
  try {
    compiled = RE2JS.compile(regex, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    throw new Mistake(`Not an RE2 regular expression (no lookaround or backreferences): ${error.message}`);
  }
  if (compiled.programSize() > MAX_PROGRAM_SIZE) {
    throw new Mistake(
      `This regular expression takes more than ${MAX_PROGRAM_SIZE} steps a character; lower its {n,m} counts`,
    );
  }
  return compiled;
}

/** For a pattern that comes with a call, and so cannot be compiled ahead of it. */
export function compileRegexWithin(regex: string, budget: Budget): RE2JS {
  if (regex.length > MAX_PATTERN_LENGTH)
    throw new Mistake(`A pattern has at most ${MAX_PATTERN_LENGTH} characters`);
  // Counts and Unicode classes make a short pattern slow to compile.
  budget.spend(1000 + regex.length * (/[{]|\\p/i.test(regex) ? 1000 : 50));
  return compileRegex({ regex });
}

export function payForRegex(regex: RE2JS, text: string, budget: Budget): void {
  budget.spend(5 + (text.length * regex.programSize()) / 20);
}

/** Text that every match starts with, from the start of the subject. Empty when that is not plain to see. */
export function literalPrefix({ regex, ignoreCase }: RegexPattern): string {
  if (ignoreCase || hasTopLevelAlternative(regex)) return '';
  const [, literals = '', quantifier] =
    /^\^((?:[\w/:~@=,-]|\\[./-])*)([*?{]|\(\?\w*-?\w*\)|\\Q)?/.exec(regex) ?? [];
  const prefix = literals.replaceAll('\\', '');
  // A quantifier can make the last character optional, also from behind an empty `(?i)` or `\Q\E`.
  return quantifier ? prefix.slice(0, -1) : prefix;
}

function hasTopLevelAlternative(regex: string): boolean {
  if (!regex.includes('|')) return false;
  // Brackets can hide in these, so counting them would prove nothing.
  if (/\\Q|\[\^?\]|\[:/.test(regex)) return true;
  let depth = 0;
  for (const char of regex.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, '')) {
    if (char === '(') depth++;
    else if (char === ')') depth--;
    else if (char === '|' && depth === 0) return true;
  }
  return false;
}

export function quoteRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
