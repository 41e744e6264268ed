/** Stands in for `URL.canParse`, which on Node 20 starts to refuse Latin-1 text, such as "ü", once it runs hot. */
export function isUrl(text: string, base?: string): boolean {
  try {
    new URL(text, base);
    return true;
  } catch {
    return false;
  }
}
