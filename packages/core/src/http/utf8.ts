const strict = new TextDecoder('utf-8', { fatal: true });
const keepingMark = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Undefined for bytes that are not UTF-8. */
export function readUtf8(bytes: Uint8Array, decoder = strict): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undefined unless the bytes are UTF-8 that can be edited or pasted, and still be the same bytes. */
export function plainTextOf(bytes: Uint8Array): string | undefined {
  const text = readUtf8(bytes, keepingMark);
  return text === undefined || /[^\P{Cc}\t\r\n]/u.test(text) ? undefined : text;
}

/** Node gives a header one character to a byte. Curl and Go send UTF-8 there; browsers send Latin-1. */
export function headerText(value: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(value)) return value;
  return readUtf8(Uint8Array.from(value, (byte) => byte.charCodeAt(0))) ?? value;
}
