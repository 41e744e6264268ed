/**
 * Undefined for text that is not a URL. Use it in place of `URL.canParse`, which on Node 20 starts to refuse
 * Latin-1 text, such as "ü", once it runs hot.
 */
export function tryUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
