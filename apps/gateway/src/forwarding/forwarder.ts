import type { Duplex } from 'node:stream';
import { Refusal, type Target } from '@understudy/core';
import { afterReads } from '../exchange/after-reads';
import type { Exchange } from '../exchange/exchange';
import type { Quota } from '../exchange/quota';
import { Draft } from '../replies/draft';
import { withMessages } from '../replies/messages-source';
import type { FrameRecorder } from '../websockets/frame-recorder';
import { Switched } from '../websockets/switched';
import { type Forwarding, encodeNewBody, outboundRequest } from './outbound-request';
import { UpstreamResponse, relayedHead } from './upstream-response';
import type { Upstreams } from './upstreams';

export class Forwarder {
  constructor(
    private readonly upstreams: Upstreams,
    private readonly frames: FrameRecorder,
    /** Of the exchanges that wait on an upstream. */
    private readonly quota: Quota,
    private readonly gatewayDomain: string,
  ) {}

  /** Sends the request on to its target, and resolves once the head of the response is here. */
  async forward(exchange: Exchange, forwarding: Forwarding): Promise<Draft> {
    const { onward, newBody } = exchange;
    if (!onward.target) {
      // A gRPC client would try an unavailable server again, in vain.
      throw new Refusal(
        exchange.rpc ? 'NO_MATCHING_ROUTE' : 'PROXY_ERROR',
        'No mock matches this request, and the collection has no target URL.',
      );
    }
    this.quota.take(exchange);
    if (newBody) exchange.drainBody();
    const encoded = newBody && (await encodeNewBody(exchange, newBody));
    const outbound = outboundRequest(exchange, onward.target, forwarding, encoded, this.gatewayDomain);
    const { stream, response } = await this.upstreams.send(exchange, outbound);
    const head = relayedHead(exchange, outbound, response.head, forwarding);
    const source =
      head.status === 101
        ? new Switched(stream.upgrade(), this.frames)
        : new UpstreamResponse(exchange, response);
    await afterReads();
    return new Draft(exchange, head, withMessages(exchange, head, source));
  }

  /** A bare connection, for a tunnel that is not read. */
  dial(exchange: Exchange, target: Target): Promise<Duplex> {
    this.quota.take(exchange);
    return this.upstreams.dial(exchange, target);
  }
}
