import {
  type HeaderMap,
  type JsonValue,
  charsetOf,
  isJson,
  isTextual,
  parseJson,
  plainTextOf,
} from '@understudy/core';

const MAX_JSON_DEPTH = 200;

export const typeIn = (headers: HeaderMap): string => [headers['content-type'] ?? ''].flat()[0] ?? '';

/** For display, of bytes that may have been cut within a character. Undefined for what is binary. */
export function readableTextOf(bytes: Uint8Array, contentType: string): string | undefined {
  try {
    const decoder = new TextDecoder(charsetOf(contentType), { fatal: !isTextual(contentType) });
    const text = decoder.decode(bytes, { stream: true });
    return text.includes('\0') ? undefined : text;
  } catch {
    // A charset that the browser does not know, or bytes that are not of it.
    return plainTextOf(bytes);
  }
}

export function jsonIn(text: string): JsonValue | undefined {
  try {
    return isJson(text) ? parseJson(text, { maxDepth: MAX_JSON_DEPTH }) : undefined;
  } catch {
    return undefined;
  }
}

/** Offset, bytes and their ASCII. */
export function hexLinesOf(bytes: Uint8Array, perLine: number): [string, string, string][] {
  return Array.from({ length: Math.ceil(bytes.length / perLine) }, (_, line) => {
    const part = [...bytes.subarray(line * perLine, (line + 1) * perLine)];
    return [
      (line * perLine).toString(16).padStart(6, '0'),
      part
        .map((byte) => byte.toString(16).padStart(2, '0'))
        .join(' ')
        .padEnd(perLine * 3 - 1),
      String.fromCharCode(...part.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e))),
    ];
  });
}
