const strict = new TextDecoder('utf-8', { fatal: true });

/** Undefined for bytes that are not UTF-8. */
export function readUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Node gives a header one character to a byte. Curl and Go send UTF-8 there; browsers send Latin-1. */
export function headerText(value: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(value)) return value;
  return readUtf8(Uint8Array.from(value, (byte) => byte.charCodeAt(0))) ?? value;
}
