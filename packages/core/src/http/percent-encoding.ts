const encoder = new TextEncoder();

export function percentEncode(text: string): string {
  return Array.from(
    encoder.encode(text),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  ).join('');
}

/** Escapes all that could mean something in a URL or a form. Unlike encodeURIComponent, it never throws. */
export function encodeComponent(text: string): string {
  return text.replace(/[^\w.~-]+/g, percentEncode);
}

const TAIL = '%[89ab][\\da-f]';
const CHARACTER = new RegExp(
  `%[cd][\\da-f]${TAIL}|%e[\\da-f](?:${TAIL}){2}|%f[0-4](?:${TAIL}){3}|%[\\da-f]{2}|%`,
  'gi',
);

/**
 * One spelling for each path: escapes are decoded, but for those of `/` and `%`, which would change its
 * meaning, and those that are not UTF-8.
 */
export function canonicalPath(path: string): string {
  if (!path.includes('%')) return path;
  return path.replace(CHARACTER, (escape) => {
    if (escape === '%') return '%25';
    try {
      const character = decodeURIComponent(escape);
      return character === '/' || character === '%' ? escape.toUpperCase() : character;
    } catch {
      return escape.toUpperCase();
    }
  });
}

/** The text that a piece of a canonical path stands for. */
export function decodePathPart(part: string): string {
  return part.replace(/%2F|%25/g, decodeURIComponent);
}
