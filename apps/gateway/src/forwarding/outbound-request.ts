import { type HeaderList, type Target, pathAt } from '@understudy/core';
import { decodableOnly } from '../bodies/content-coding';
import type { Exchange } from '../exchange/exchange';
import { safelyOrdered } from '../exchange/heads';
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

/** Node frames a request of any other method as chunked, unless it is given a length. */
const BODILESS_BY_DEFAULT = new Set(['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE']);

/** The caller's request, changed only in what belongs to the hop. */
export function outboundRequest(
  exchange: Exchange,
  target: Target,
  { willDecode }: { willDecode: boolean },
): OutboundRequest {
  const { call, request, address, heldBody } = exchange;
  const { host, 'content-length': length, 'transfer-encoding': transferEncoding } = request.headers;

  const headers = endToEnd(call.headers, (name, value) => {
    if (name === 'host') return target.authority;
    if (name === 'expect' && heldBody) return undefined;
    if (name === 'trailer' && transferEncoding === undefined) return undefined;
    return name === 'accept-encoding' && willDecode ? decodableOnly(value) : value;
  });
  if (host === undefined) headers.unshift('Host', target.authority);
  if (transferEncoding !== undefined) headers.push('Transfer-Encoding', transferEncoding);
  else if (length === undefined && !BODILESS_BY_DEFAULT.has(call.method)) headers.push('Content-Length', '0');
  headers.push(...connectionHeaders(exchange, target));

  const hasBody = transferEncoding !== undefined || Number(length) > 0;
  const pathAndQuery =
    call.rawPath === '' ? target.basePath + address.pathAndQuery : pathAt(target, address.pathAndQuery);
  return {
    target,
    method: call.method,
    pathAndQuery,
    headers: safelyOrdered(headers),
    body: hasBody ? (heldBody ?? 'stream') : undefined,
  };
}
