import { Refusal } from '@understudy/core';
import { afterReads } from '../exchange/after-reads';
import type { Exchange } from '../exchange/exchange';
import type { Draft } from '../replies/draft';
import { type Forwarding, encodeNewBody, outboundRequest } from './outbound-request';
import { UpstreamResponse } from './upstream-response';

/** Sends the request on to its target, and resolves once the head of the response is here. */
export async function forward(exchange: Exchange, forwarding: Forwarding): Promise<Draft> {
  const { gateway, onward, newBody } = exchange;
  if (!onward.target) {
    throw new Refusal('PROXY_ERROR', 'No mock matches this request, and the collection has no target URL.');
  }
  gateway.forwarded.take(exchange);
  if (newBody) exchange.drainBody();
  const encoded = newBody && (await encodeNewBody(exchange, newBody));
  const outbound = outboundRequest(exchange, onward.target, forwarding, encoded);
  const draft = UpstreamResponse.draft(exchange, outbound, await gateway.upstreams.send(exchange, outbound));
  await afterReads();
  return draft;
}
