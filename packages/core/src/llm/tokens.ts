/** What a reader takes for one character: a flag, or a letter or emoji with all that is attached to it. */
const CHARACTER = String.raw`(?:\p{RI}{2}|\S)(?:[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d\S?)*`;

const tokenOf = (maxCharacters: number): RegExp =>
  new RegExp(String.raw`\s*(?:${CHARACTER}){1,${maxCharacters}}|\s+`, 'gu');

const WORD = tokenOf(12);
const FRAGMENT = tokenOf(4);

/** A word with the space before it. One that is very long, or in a script with no spaces, is several. */
export function tokensOfText(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Short enough to end inside keys and numbers, as a model's do. */
export function tokensOfArguments(json: string): string[] {
  return json.match(FRAGMENT) ?? [];
}

/** By the usual rule of thumb, four characters to a token. */
export function estimateTokens(text: string): number {
  return Math.max(1, Math.ceil(text.length / 4));
}
