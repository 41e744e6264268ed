import { type Reply, type ReplyHead, headerValue, mapHeaders, statusAllowsBody } from '@understudy/core';
import { canEncode, encode } from '../bodies/content-coding';
import type { Exchange } from './exchange';
import { writeHead } from './heads';
import { setsOwnCookie } from './own-headers';

/** A reply whose headers describe exactly the bytes that it holds. */
export interface FramedReply extends ReplyHead {
  bytes: Uint8Array;
  /** What the head says when it is sent alone, in answer to HEAD. */
  headersForHead: ReplyHead['headers'];
}

const FRAMING = new Set(['content-length', 'transfer-encoding', 'trailer']);
const NOTHING = new Uint8Array();

/** `decoded` says that bytes, like text, are still to be compressed as `Content-Encoding` says. */
export async function frame(reply: Reply, decoded = typeof reply.body === 'string'): Promise<FramedReply> {
  const { status, statusText, body } = reply;
  const coding = headerValue(reply.headers, 'content-encoding');
  const plain = !statusAllowsBody(status) ? NOTHING : typeof body === 'string' ? Buffer.from(body) : body;
  const compress = decoded && coding !== undefined && statusAllowsBody(status);
  const bytes = compress && canEncode(coding) ? await encode(plain, coding) : plain;

  const kept = mapHeaders(reply.headers, (name, value) => {
    const untrue = FRAMING.has(name) || (name === 'content-encoding' && compress && bytes === plain);
    return untrue || setsOwnCookie(name, value) ? undefined : value;
  });
  const headers = status === 204 || status === 304 ? kept : [...kept, 'Content-Length', String(bytes.length)];
  // A mock of HEAD has no body to measure, so there a length that it states stands.
  const stated =
    body.length === 0 && status !== 204 ? headerValue(reply.headers, 'content-length') : undefined;
  const headersForHead =
    stated !== undefined && /^\d+$/.test(stated) ? [...kept, 'Content-Length', stated] : headers;
  return { status, statusText, headers, headersForHead, bytes };
}

export function sendWhole(exchange: Exchange, reply: FramedReply): void {
  writeHead(exchange, exchange.call.method === 'HEAD' ? { ...reply, headers: reply.headersForHead } : reply);
  exchange.response.end(reply.bytes);
}
