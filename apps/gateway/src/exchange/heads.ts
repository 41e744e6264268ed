import { STATUS_CODES } from 'node:http';
import { type HeaderList, type ReplyHead, headerValue, withHeaders } from '@understudy/core';
import { withCors } from './cors';
import type { Exchange } from './exchange';

/** The limit on the head of a request, and of an upstream's response. */
export const MAX_HEADER_BYTES = 64 * 1024;

export function writeHead(exchange: Exchange, given: ReplyHead): void {
  const headers = withCors(exchange, given.headers);
  const head = headers === given.headers ? given : { ...given, headers };
  exchange.trace?.respond(head);
  exchange.response.writeHead(head.status, head.statusText ?? STATUS_CODES[head.status] ?? '', [...headers]);
}

/** Node garbles, or throws on, a Content-Disposition with non-ASCII bytes that comes after Content-Length. */
export function safelyOrdered(headers: HeaderList): HeaderList {
  if (!/[\x80-\xff]/.test(headerValue(headers, 'content-disposition') ?? '')) return headers;
  const length = headerValue(headers, 'content-length');
  return length === undefined ? headers : withHeaders(headers, ['Content-Length', length]);
}

/** For a head that Node has no way to write. */
export function serializeHead({ status, statusText, headers }: ReplyHead): Buffer {
  const lines = headers.map((text, at) => (at % 2 === 0 ? `${text}: ` : `${text}\r\n`)).join('');
  return Buffer.from(
    `HTTP/1.1 ${status} ${statusText ?? STATUS_CODES[status] ?? ''}\r\n${lines}\r\n`,
    'latin1',
  );
}
