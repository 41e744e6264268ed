import {
  type Target,
  encodeMessages,
  headerValue,
  pathAt,
  withHeaders,
  withoutHeaders,
} from '@understudy/core';
import { canEncode, decodableOnly, encode } from '../bodies/content-coding';
import type { Exchange } from '../exchange/exchange';
import { connectionHeaders } from '../exchange/loops';
import { UPGRADE_HEADERS } from '../websockets/switched';
import { safelyOrdered } from '../wire/heads';
import { endToEnd } from '../wire/hop-by-hop';
import type { UpstreamRequest } from '../wire/stream';

export interface OutboundRequest extends UpstreamRequest {
  /** `stream` passes the caller's body on as it arrives. */
  body: Uint8Array | 'stream' | undefined;
}

export interface Forwarding {
  /** The response's body will be read here, so only codings that are known here are offered. */
  willDecode: boolean;
  preserveHost: boolean;
  /** The request's path was not added to the target's. */
  dropsPath?: boolean;
}

/** Node frames a request of any other method as chunked, unless it is given a length. */
const BODILESS_BY_DEFAULT = new Set(['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']);

/** A body that replaces the caller's, compressed as the headers say where that can be done. */
export async function encodeNewBody(exchange: Exchange, content: Uint8Array): Promise<Uint8Array> {
  const { rpc } = exchange;
  let plain = content;
  if (rpc?.method) {
    plain = encodeMessages(rpc, rpc.method.input, content, rpc.method.kind === 'client-stream');
    exchange.onward = {
      ...exchange.onward,
      headers: withHeaders(exchange.onward.headers, ['Content-Type', rpc.contentType]),
    };
  }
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
  gatewayDomain: string,
): OutboundRequest {
  const { onward, caller, heldBody, collection } = exchange;
  const { wantsUpgrade } = caller.head;
  const { coding, sentLength } = framingOf(exchange, newBody);
  const bodiless = coding !== undefined || BODILESS_BY_DEFAULT.has(onward.method);
  // Whatever an edit says, the framing describes the bytes that are sent.
  const length = sentLength ?? (bodiless ? undefined : '0');

  const keepsHost = preserveHost || (onward.direction === 'out' && target === exchange.call.target);
  const placed = { host: false, length: false };
  const headers = endToEnd(onward.headers, (name, value) => {
    switch (name) {
      case 'host':
        if (placed.host) return undefined;
        placed.host = true;
        return keepsHost || value !== caller.header('host') ? value : target.authority;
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
        return exchange.trace && wantsUpgrade ? undefined : value;
      default:
        return value;
    }
  });
  if (!placed.host) headers.unshift('Host', target.authority);
  if (coding !== undefined) headers.push('Transfer-Encoding', coding);
  else if (!placed.length && length !== undefined) headers.push('Content-Length', length);
  if (wantsUpgrade) headers.push(...UPGRADE_HEADERS);
  headers.push(...connectionHeaders(exchange, target, gatewayDomain));

  const { method, pathAndQuery } = onward;
  const body = newBody ?? (exchange.hasBody ? (heldBody ?? 'stream') : undefined);
  return {
    target,
    method,
    pathAndQuery: pathAndQuery.startsWith('/')
      ? pathAt(target, pathAndQuery)
      : target.basePath + pathAndQuery,
    headers: safelyOrdered(headers),
    body,
    hasBody: body !== undefined,
    wantsUpgrade,
    verifyTls: collection.settings.verifyUpstreamTls,
    timeoutMs: collection.settings.upstreamTimeoutMs,
  };
}

function framingOf(
  { caller, heldBody }: Exchange,
  newBody: Uint8Array | undefined,
): { coding?: string | undefined; sentLength?: string | undefined } {
  if (newBody) return { sentLength: String(newBody.length) };
  const sentLength = caller.header('content-length');
  if (caller.head.version !== '2.0') return { coding: caller.header('transfer-encoding'), sentLength };
  // HTTP/2 needs no length, and HTTP/1 needs either that or chunks. Only chunks can have trailers.
  if (caller.head.hasBody && caller.header('trailer') !== undefined) return { coding: 'chunked' };
  if (sentLength !== undefined || !caller.head.hasBody) return { sentLength };
  return heldBody && caller.trailers.length === 0
    ? { sentLength: String(heldBody.length) }
    : { coding: 'chunked' };
}
