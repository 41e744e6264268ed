import { METHODS, STATUS_CODES } from 'node:http';
import { type HeaderList, Refusal, type ReplyHead, headerValue, withHeaders } from '@understudy/core';

/** The limit on the head of a request, and of an upstream's response. */
export const MAX_HEADER_BYTES = 64 * 1024;

export function headTooLarge(): Refusal {
  return new Refusal('BODY_TOO_LARGE', `The URL and headers may take at most ${MAX_HEADER_BYTES} bytes.`);
}

const KNOWN_METHODS = new Set(METHODS);

/** HTTP/1's parser takes no others. Over HTTP/2, `delete` would pass a rule for DELETE, and go upstream as DELETE. */
export function requireKnownMethod(method: string): void {
  if (method !== 'GET' && !KNOWN_METHODS.has(method))
    throw new Refusal('BAD_REQUEST', `"${method.slice(0, 40)}" is no HTTP method.`);
}

export function phraseOf({ status, statusText }: ReplyHead): string {
  return statusText ?? STATUS_CODES[status] ?? '';
}

/** Node garbles, or throws on, a Content-Disposition with non-ASCII bytes that comes after Content-Length. */
export function safelyOrdered(headers: HeaderList): HeaderList {
  if (!/[\x80-\xff]/.test(headerValue(headers, 'content-disposition') ?? '')) return headers;
  const length = headerValue(headers, 'content-length');
  return length === undefined ? headers : withHeaders(headers, ['Content-Length', length]);
}

/** For a head that Node has no way to write. */
export function serializeHead(head: ReplyHead): Buffer {
  const lines = head.headers.map((text, at) => (at % 2 === 0 ? `${text}: ` : `${text}\r\n`)).join('');
  return Buffer.from(`HTTP/1.1 ${head.status} ${phraseOf(head)}\r\n${lines}\r\n`, 'latin1');
}
