import { type HeaderList, headerValue, mapHeaders } from './headers';
import { charsetOf, essenceOf } from './media-type';

type Encode = (text: string) => Uint8Array;

const UTF_8 = new TextDecoder();
const QUESTION_MARK = 0x3f;

const inUtf8: Encode = (text) => new TextEncoder().encode(text);

/**
 * How to send texts under these headers, so that bytes and label agree: in the charset that they name if that can be
 * done, and otherwise as UTF-8 under a label that says so. Undefined where they name none, or UTF-8.
 */
export function encodingUnder(
  headers: HeaderList,
  texts: string[],
): { headers: HeaderList; encode: Encode } | undefined {
  const type = headerValue(headers, 'content-type') ?? '';
  const declared = /[/+]xml$/.test(essenceOf(type)) ? declaredIn(texts[0] ?? '') : undefined;
  const charset = (charsetOf(type) ?? declared)?.toLowerCase();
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

/** By the first that there is of a byte-order mark, the label's charset and an XML declaration; or else as UTF-8. */
export function decodeBodyText(bytes: Uint8Array, contentType: string): string {
  const [first, second] = bytes;
  const marked =
    first === 0xff && second === 0xfe
      ? 'utf-16le'
      : first === 0xfe && second === 0xff
        ? 'utf-16be'
        : undefined;
  const charset = marked ?? charsetOf(contentType) ?? declaredInBytes(bytes);
  try {
    return (charset === undefined ? UTF_8 : new TextDecoder(charset)).decode(bytes);
  } catch {
    return UTF_8.decode(bytes);
  }
}

function declaredInBytes(bytes: Uint8Array): string | undefined {
  const name = bytes[1] === QUESTION_MARK ? declaredIn(UTF_8.decode(bytes.subarray(0, 200))) : undefined;
  // .NET declares UTF-16 in text that it then sends as UTF-8. True UTF-16 could not have been read so far.
  return /^utf/i.test(name ?? '') ? undefined : name;
}

function declaredIn(xml: string): string | undefined {
  return /^<\?xml\s[^>]{0,100}?encoding\s*=\s*["']([\w.-]+)/.exec(xml)?.[1];
}
