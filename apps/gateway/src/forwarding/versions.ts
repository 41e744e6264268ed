import { LRUCache } from 'lru-cache';
import type { Exchange } from '../exchange/exchange';
import type { OutboundRequest } from './outbound-request';

type Version = 'http1' | 'http2';

const REMEMBER_MS = 60_000;

/** Chooses how to speak to an upstream: as the caller did where that can work, and otherwise as the upstream must. */
export class UpstreamVersions {
  /** By collection and origin, the only version that an upstream speaks. */
  private readonly only = new LRUCache<string, Version>({ max: 10_000, ttl: REMEMBER_MS });

  choose(exchange: Exchange, outbound: OutboundRequest): Version {
    const fixed = fixedFor(exchange, outbound);
    if (fixed) return fixed;
    const learned = this.only.size > 0 ? this.only.get(keyOf(exchange, outbound)) : undefined;
    if (learned) return learned;
    const { caller, call } = exchange;
    if (caller.head.version !== '2.0') return 'http1';
    // With no TLS to ask in, HTTP/2 is tried first only where the caller knows that this very server speaks it.
    const isKnown = call.direction === 'out' && outbound.target === call.target;
    return outbound.target.secure || isKnown ? 'http2' : 'http1';
  }

  /** False if that is no help, as the choice is not free. */
  learn(exchange: Exchange, outbound: OutboundRequest, version: Version): boolean {
    this.only.set(keyOf(exchange, outbound), version);
    return fixedFor(exchange, outbound) === undefined;
  }
}

function keyOf({ collection }: Exchange, { target }: OutboundRequest): string {
  return `${collection.id} ${target.origin}`;
}

export function isGrpc({ rpc, caller }: Exchange): boolean {
  return rpc?.protocol === 'grpc' && caller.head.version === '2.0';
}

function fixedFor(exchange: Exchange, { wantsUpgrade }: OutboundRequest): Version | undefined {
  const { upstreamProtocol } = exchange.collection.settings;
  if (wantsUpgrade) return 'http1';
  if (upstreamProtocol !== 'auto') return upstreamProtocol;
  return isGrpc(exchange) ? 'http2' : undefined;
}
