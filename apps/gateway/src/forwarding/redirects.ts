import { tryUrl } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { OutboundRequest } from './outbound-request';

/** Points a `Location` within the target at the same place in the collection, as the caller addressed it. */
export function rewriteLocation(location: string, exchange: Exchange, outbound: OutboundRequest): string {
  const { origin, basePath } = outbound.target;
  const asked = origin + outbound.pathAndQuery;
  const url = tryUrl(location, asked);
  if (!url) return location;
  const base = basePath.replace(/\/$/, '');
  if (url.origin !== origin) return location;
  // The collection cannot reach above its base path, and a relative link would be read against the gateway.
  if (!`${url.pathname}/`.startsWith(`${base}/`)) return url.href;

  const { baseUrl, trace } = exchange;
  if (trace) trace.redirectBase = baseUrl;
  return baseUrl + url.pathname.slice(base.length) + url.search + url.hash;
}
