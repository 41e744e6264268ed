// Text that is compared as it is, and that its author wrote as a pattern.
import { compileRegex, quoteRegex } from '../match/regex';
import { Mistake } from '../rules/site';

/** Longer text is prose or data, where such marks are at home. */
const MAX_SUSPECT_LENGTH = 200;

const REGEX_MARKS =
  /\\[dwsDWS](?:[+*{]|$|\W)|\\\.|\[\^?(?:\w-\w|[/_-])+\][+*{]|\(\?[:iP<]|\([\w-]+(?:\|[\w-]+)+\)|(?<![\w.])\.[*+]|\.[*+][$)]/;

/** `dotStarIsPlain` is for a place where `logo.*` or `api.*` means the dot. */
export function looksLikeRegex(text: string, dotStarIsPlain = false): boolean {
  if (text.length > MAX_SUSPECT_LENGTH) return false;
  // As in a range of versions.
  const isAnchored = /^\^[\w/[(\\]/.test(text) && !/^\^\d+(\.[\dx]+)+$/.test(text);
  return (
    (REGEX_MARKS.test(text) || isAnchored || (!dotStarIsPlain && /\w\.[*+]/.test(text))) && isRegex(text)
  );
}

function isRegex(regex: string): boolean {
  try {
    return Boolean(compileRegex({ regex }));
  } catch (error) {
    if (error instanceof Mistake) return false;
    throw error;
  }
}

/** For a star at the start or the end of a word, such as `*@example.com`, `gpt-*` or `Bearer *`. */
export function regexForGlob(text: string): string | undefined {
  const isGlob =
    text.length <= MAX_SUSPECT_LENGTH &&
    /^(\*[^\s*]+|[^\s*]+\*|\*[^\s*]+\*|[A-Z][a-z]+ \*)$/.test(text) &&
    // Media types, permissions and names of files are sent with their stars.
    !/[/:]\*$|^\*\.\w{1,4}$/.test(text);
  return isGlob ? `^${text.split('*').map(quoteRegex).join('.*')}$` : undefined;
}

/** The regular expression that was meant. */
export function regexMeantBy(text: string): string | undefined {
  return looksLikeRegex(text) ? text : regexForGlob(text);
}

export function hasWildcard(text: string): boolean {
  return /\{\{any( \w+)?\}\}/.test(text);
}
