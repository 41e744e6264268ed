import { once } from 'node:events';
import type { Duplex } from 'node:stream';
import { type Target, withHeaders } from '@understudy/core';
import type { ConnectionPool, OutboundConnections } from '@understudy/platform/egress';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { viaHeader } from '../exchange/loops';
import type { Trace } from '../traces/trace';
import { TryAgain, UpstreamTimeout, proxyError } from '../wire/failures';
import { Http1Upstream } from '../wire/http1-client';
import { Http2Upstream } from '../wire/http2-client';
import { Http2Sessions } from '../wire/http2-sessions';
import type {
  Incoming,
  ResponseHead,
  UpstreamEvents,
  UpstreamObserver,
  UpstreamStream,
} from '../wire/stream';
import { BodyPump } from './body-pump';
import type { OutboundRequest } from './outbound-request';
import { Pools } from './pools';
import { UpstreamVersions, isGrpc } from './versions';

const IDEMPOTENT = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE']);
const MAX_ATTEMPTS = 3;

export interface Answered {
  stream: UpstreamStream;
  response: Incoming<ResponseHead>;
}

/** Sends requests to real APIs. Nothing here lasts longer than its exchange. */
export class Upstreams {
  private readonly pools: Pools;
  private readonly versions = new UpstreamVersions();
  private readonly sessions = new WeakMap<ConnectionPool, Http2Sessions>();

  constructor(connections: OutboundConnections) {
    this.pools = new Pools(connections);
  }

  /** Resolves once the head of the response has arrived. */
  async send(exchange: Exchange, outbound: OutboundRequest): Promise<Answered> {
    const { caller, trace } = exchange;
    const { body } = outbound;
    const isRepeatable = IDEMPOTENT.has(outbound.method) && body !== 'stream';
    const pump = body === 'stream' ? new BodyPump(caller, exchange.bodyStart) : undefined;
    let stream: UpstreamStream | undefined;
    exchange.whenOver(() => {
      stream?.abort();
      pump?.stop();
      if (pump) caller.body.resume();
    });
    for (let attempt = 1; ; attempt++) {
      const prefersHttp2 = this.versions.choose(exchange, outbound) === 'http2';
      // A login that belongs to the connection exists in HTTP/1 alone. gRPC sends its credentials with each call.
      const ownPool =
        prefersHttp2 && isGrpc(exchange) ? undefined : this.pools.ofCaller(exchange, outbound.headers);
      const isHttp2 = prefersHttp2 && !ownPool;
      const pool = ownPool ?? this.pools.shared(exchange, isRepeatable || isHttp2);
      try {
        const events = eventsFor(exchange);
        stream = isHttp2
          ? await this.openHttp2(exchange, pool, outbound, events)
          : new Http1Upstream(pool, markedForProxy(exchange, pool, outbound), events);
        if (body !== 'stream') stream.sendWhole(body, body ? caller.trailers : []);
        else pump?.start(stream);
        const response = await stream.response;
        pump?.forget();
        if (trace && response.head.version !== caller.head.version)
          trace.upstreamHttpVersion = response.head.version;
        return { stream, response };
      } catch (error) {
        pump?.stop();
        if (error instanceof CallerLeft || exchange.isOver) throw new CallerLeft();
        const isWorthIt =
          error instanceof TryAgain && this.prepareRetry(error, exchange, outbound, pool, isRepeatable);
        if (!isWorthIt || attempt === MAX_ATTEMPTS || pump?.canRepeat === false) throw proxyError(error);
        stream?.abort();
      }
    }
  }

  /** A bare connection, through the guard. */
  async dial(exchange: Exchange, target: Target): Promise<Duplex> {
    const timeoutMs = exchange.collection.settings.upstreamTimeoutMs;
    try {
      const socket = await this.pools.shared(exchange, false).connect(target);
      if (exchange.callerLeft) socket.destroy();
      exchange.whenOver(() => socket.destroySoon());
      socket.setTimeout(timeoutMs, () => socket.destroy(new UpstreamTimeout(timeoutMs)));
      if (socket.connecting) await once(socket, 'connect');
      return socket;
    } catch (error) {
      throw error instanceof CallerLeft ? error : proxyError(error);
    }
  }

  private async openHttp2(
    exchange: Exchange,
    pool: ConnectionPool,
    outbound: OutboundRequest,
    events: UpstreamEvents,
  ): Promise<UpstreamStream> {
    const sessions = this.sessions.get(pool) ?? new Http2Sessions(pool);
    this.sessions.set(pool, sessions);
    const lease = await sessions.lease(outbound, events.observer);
    if (exchange.isOver) {
      lease.release();
      throw new CallerLeft();
    }
    // It belongs to the hop, but gRPC's servers refuse a call without it.
    const te = /\btrailers\b/i.test(exchange.caller.header('te') ?? '') ? ['te', 'trailers'] : [];
    const headers = withHeaders(outbound.headers, [...te, ...viaHeader(exchange)]);
    return new Http2Upstream(lease, { ...outbound, headers }, events);
  }

  /** False where another attempt could do no better, or could have the request acted on twice. */
  private prepareRetry(
    { reason }: TryAgain,
    exchange: Exchange,
    outbound: OutboundRequest,
    pool: ConnectionPool,
    isRepeatable: boolean,
  ): boolean {
    switch (reason) {
      case 'stale':
        // The connection that failed was the most recently used, so the others are no better.
        if (isRepeatable) pool.dropIdle(outbound.target);
        return isRepeatable;
      case 'refused':
        return true;
      case 'only-http1':
        return this.versions.learn(exchange, outbound, 'http1');
      case 'only-http2':
        return this.versions.learn(exchange, outbound, 'http2');
    }
  }
}

/** A proxy that reads the request drops `Connection`, and with it the marks by which a loop is noticed. */
function markedForProxy(
  exchange: Exchange,
  pool: ConnectionPool,
  outbound: OutboundRequest,
): OutboundRequest {
  if (outbound.target.secure || !pool.isProxied(outbound.target)) return outbound;
  return { ...outbound, headers: withHeaders(outbound.headers, viaHeader(exchange)) };
}

function eventsFor({ caller, trace }: Exchange): UpstreamEvents {
  return {
    informed: (head) => (head.status === 100 ? caller.inviteBody() : caller.inform(head)),
    observer: trace && timing(trace),
  };
}

/** Notes how long each phase takes. */
function timing(trace: Trace): UpstreamObserver {
  let mark = performance.now();
  let idleMs = trace.idleMs;
  return {
    secured: (detail) => (trace.tls = detail),
    ended(phase) {
      const now = performance.now();
      // A body is read only once it is wanted, so it also lies waiting through delays and pauses.
      trace.spend(phase, Math.max(0, now - mark - (trace.idleMs - idleMs)));
      [mark, idleMs] = [now, trace.idleMs];
    },
  };
}
