import { type HeaderList, headerValue, mapHeaders } from './headers';
import { charsetOf } from './media-type';

type Encode = (text: string) => Uint8Array;

const inUtf8: Encode = (text) => new TextEncoder().encode(text);

/**
 * How to send texts under these headers, so that bytes and label agree: in the charset that they name if that can be
 * done, and otherwise as UTF-8 under a label that says so. Undefined where they name none, or UTF-8.
 */
export function encodingUnder(
  headers: HeaderList,
  texts: string[],
): { headers: HeaderList; encode: Encode } | undefined {
  const charset = charsetOf(headerValue(headers, 'content-type') ?? '')?.toLowerCase();
  if (charset === undefined || /^utf-?8$/.test(charset)) return undefined;
  const holds = (unfit: RegExp): boolean => !texts.some((text) => unfit.test(text));

  if (/^(iso-?8859-1|latin-?1|windows-1252)$/.test(charset) && holds(/[\x80-\x9f\u0100-\uffff]/)) {
    return { headers, encode: (text) => Uint8Array.from(text, (char) => char.charCodeAt(0)) };
  }
  if (!/^(utf-?(7|16|32)|ucs)/.test(charset) && holds(/[\x80-\uffff]/)) return undefined;
  return {
    headers: mapHeaders(headers, (name, value) => (name === 'content-type' ? labelledUtf8(value) : value)),
    encode: inUtf8,
  };
}

export function labelledUtf8(contentType: string): string {
  const charset = charsetOf(contentType);
  if (charset === undefined || /^utf-?8$/i.test(charset)) return contentType;
  return contentType.replace(/(;\s*charset="?)[\w.:-]+/i, '$1utf-8');
}
