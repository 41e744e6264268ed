import { type Proxy, Refusal, drawFloorMs } from '@understudy/core';
import { waitUntil } from '../exchange/waiting';
import { outboundRequest } from '../forwarding/outbound-request';
import { UpstreamResponse } from '../forwarding/upstream-response';
import type { Answerer } from './registry';

export const proxy: Answerer<Proxy> = async (exchange, { shape }, floor) => {
  const { gateway, call } = exchange;
  if (!call.target) {
    throw new Refusal('PROXY_ERROR', 'No mock matches this request, and the collection has no target URL.');
  }
  // Places are taken first: once the upstream has acted, it is too late to refuse.
  gateway.forwarded.take(exchange);
  if (floor) gateway.held.take(exchange);

  const outbound = outboundRequest(exchange, call.target, { willDecode: shape?.readsResponseBody ?? false });
  const response = new UpstreamResponse(exchange, outbound, await gateway.upstreams.send(exchange, outbound));
  if (shape) await response.edit(shape);
  if (floor) {
    const text = floor.msPerWord ? await response.prose() : '';
    await waitUntil(exchange, drawFloorMs(floor, text, Math.random));
  }
  await response.send();
};
