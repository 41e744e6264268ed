const strict = new TextDecoder('utf-8', { fatal: true });

/** Undefined for bytes that are not UTF-8. */
export function readUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}
