import { type HeaderList, type Target, headerValue, pathAt, withoutHeaders } from '@understudy/core';
import { canEncode, decodableOnly, encode } from '../bodies/content-coding';
import type { Exchange } from '../exchange/exchange';
import { safelyOrdered } from '../exchange/heads';
import { UPGRADE_HEADERS } from '../websockets/switched';
import { endToEnd } from './hop-by-hop';
import { connectionHeaders } from './loops';

export interface OutboundRequest {
  target: Target;
  method: string;
  pathAndQuery: string;
  /** All of them, in the order that they go on the wire. */
  headers: HeaderList;
  /** `stream` passes the caller's body on as it arrives. */
  body: Uint8Array | 'stream' | undefined;
}

export interface Forwarding {
  /** The response's body will be read here, so only codings that are known here are offered. */
  willDecode: boolean;
  preserveHost: boolean;
}

/** Node frames a request of any other method as chunked, unless it is given a length. */
const BODILESS_BY_DEFAULT = new Set(['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']);

/** A body that replaces the caller's, compressed as the headers say where that can be done. */
export async function encodeNewBody(exchange: Exchange, plain: Uint8Array): Promise<Uint8Array> {
  const { onward } = exchange;
  const coding = headerValue(onward.headers, 'content-encoding') ?? '';
  if (canEncode(coding)) return encode(plain, coding);
  exchange.onward = { ...onward, headers: withoutHeaders(onward.headers, ['content-encoding']) };
  return plain;
}

/** The request with its edits, and otherwise changed only in what belongs to the hop. */
export function outboundRequest(
  exchange: Exchange,
  target: Target,
  { willDecode, preserveHost }: Forwarding,
  newBody: Uint8Array | undefined,
): OutboundRequest {
  const { onward, request, heldBody } = exchange;
  const sent = request.headers;
  const coding = newBody ? undefined : sent['transfer-encoding'];
  const bodiless = coding !== undefined || BODILESS_BY_DEFAULT.has(onward.method);
  // Whatever an edit says, the framing describes the bytes that are sent.
  const length = newBody?.length.toString() ?? sent['content-length'] ?? (bodiless ? undefined : '0');

  const keepsHost = preserveHost || (onward.direction === 'out' && target === exchange.call.target);
  const placed = { host: false, length: false };
  const headers = endToEnd(onward.headers, (name, value) => {
    switch (name) {
      case 'host':
        if (placed.host) return undefined;
        placed.host = true;
        return keepsHost || value !== sent.host ? value : target.authority;
      case 'content-length':
        if (placed.length) return undefined;
        placed.length = true;
        return length;
      case 'expect':
        return (heldBody ?? newBody) ? undefined : value;
      case 'trailer':
        return coding === undefined ? undefined : value;
      case 'accept-encoding':
        return willDecode ? decodableOnly(value) : value;
      // A part of a body cannot be edited.
      case 'range':
      case 'if-range':
        return willDecode ? undefined : value;
      // Compressed frames could not be captured.
      case 'sec-websocket-extensions':
        return exchange.trace && exchange.switching ? undefined : value;
      default:
        return value;
    }
  });
  if (!placed.host) headers.unshift('Host', target.authority);
  if (coding !== undefined) headers.push('Transfer-Encoding', coding);
  else if (!placed.length && length !== undefined) headers.push('Content-Length', length);
  if (exchange.switching) headers.push(...UPGRADE_HEADERS);
  headers.push(...connectionHeaders(exchange, target));

  const { method, pathAndQuery } = onward;
  return {
    target,
    method,
    pathAndQuery: pathAndQuery.startsWith('/')
      ? pathAt(target, pathAndQuery)
      : target.basePath + pathAndQuery,
    headers: safelyOrdered(headers),
    body: newBody ?? (exchange.hasBody ? (heldBody ?? 'stream') : undefined),
  };
}
