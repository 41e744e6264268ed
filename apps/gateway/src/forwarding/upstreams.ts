import { once } from 'node:events';
import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import type { Target } from '@understudy/core';
import { type GuardedAgents, type OutboundConnections, logsConnectionIn } from '@understudy/platform/egress';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { serializeHead } from '../exchange/heads';
import { UpstreamTimeout, isConnectionLost, proxyError } from './failures';
import { openRequest } from './http-proxy';
import { observe } from './observe';
import type { OutboundRequest } from './outbound-request';
import { trailersOf } from './trailers';

const IDEMPOTENT = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE']);

// A server can close an idle connection just as a request is written to it. A request that is safe to repeat is
// then sent again. Any other, such as a payment, must never be; so it takes only a connection that was in use a
// moment ago, sooner than servers give up on one.
const MAX_IDLE_MS = { repeatable: 30_000, once: 500 };

/** The connections to real APIs. */
export class Upstreams {
  /** For a caller's connection that has logged in upstream, its own pool in each collection where it did. */
  private readonly loggedIn = new WeakMap<Socket, Map<string, GuardedAgents>>();

  constructor(private readonly connections: OutboundConnections) {}

  /** Resolves with the response once its head has arrived. The request lasts no longer than the exchange. */
  async send(exchange: Exchange, outbound: OutboundRequest): Promise<IncomingMessage> {
    const repeatable = IDEMPOTENT.has(outbound.method) && outbound.body !== 'stream';
    const agents = this.callersOwnPool(exchange, outbound) ?? this.sharedPool(exchange, repeatable);
    const agent = outbound.target.secure ? agents.https : agents.http;
    // The second attempt takes a new connection, so there is no third.
    for (;;) {
      if (exchange.callerLeft) throw new CallerLeft();
      const request = openRequest(exchange, outbound, agent);
      if (exchange.trace) observe(request, exchange.trace);
      try {
        return await run(exchange, request, outbound.body);
      } catch (error) {
        if (error instanceof CallerLeft) throw error;
        if (!repeatable || !request.reusedSocket || !isConnectionLost(error)) throw proxyError(error);
        dropIdleSockets(agent, outbound);
      }
    }
  }

  /** A bare connection, through the guard. It lasts no longer than the exchange. */
  async dial(exchange: Exchange, { hostname: host, port }: Target): Promise<Socket> {
    const timeoutMs = exchange.collection.settings.upstreamTimeoutMs;
    const options = { host, port, allowHalfOpen: true };
    try {
      const socket = await new Promise<Socket>((resolve, reject) => {
        this.sharedPool(exchange, false).http.createConnection(options, (error, made) => {
          if (made instanceof Socket) resolve(made.on('error', () => undefined));
          else reject(error ?? new Error('The agent made no socket'));
        });
      });
      if (exchange.callerLeft) socket.destroy();
      exchange.whenOver(() => socket.destroySoon());
      socket.setTimeout(timeoutMs, () => socket.destroy(new UpstreamTimeout(timeoutMs)));
      await once(socket, 'connect');
      return socket;
    } catch (error) {
      throw error instanceof CallerLeft ? error : proxyError(error);
    }
  }

  private sharedPool({ collection }: Exchange, repeatable: boolean): GuardedAgents {
    const maxIdleMs = repeatable ? MAX_IDLE_MS.repeatable : MAX_IDLE_MS.once;
    return this.connections.sharedPool(collection.id, { maxIdleMs, extraCa: collection.settings.upstreamCa });
  }

  /**
   * From a login such as NTLM's on, a caller's connection has upstream connections of its own, which end with it.
   * They serve every method however long they were idle: the login takes several requests, and later ones rely on it.
   */
  private callersOwnPool(exchange: Exchange, { headers }: OutboundRequest): GuardedAgents | undefined {
    const { socket } = exchange.request;
    const { id, settings } = exchange.collection;
    const pools = this.loggedIn.get(socket);
    const kept = pools?.get(id);
    if (kept && kept.extraCa === settings.upstreamCa) return kept;
    if (!logsConnectionIn(headers)) return undefined;

    const pool = this.connections.privatePool({ maxIdleMs: 0, extraCa: settings.upstreamCa });
    this.loggedIn.set(socket, (pools ?? new Map<string, GuardedAgents>()).set(id, pool));
    socket.setMaxListeners(0).once('close', () => pool.destroy());
    return pool;
  }
}

/** The connection that failed was the most recently used, so the others are no better. */
function dropIdleSockets(agent: Agent, { target }: OutboundRequest): void {
  for (const [name, sockets = []] of Object.entries(agent.freeSockets)) {
    if (name.startsWith(`${target.hostname}:${target.port}:`)) sockets.forEach((socket) => socket.destroy());
  }
}

function run(
  exchange: Exchange,
  request: ClientRequest,
  body: OutboundRequest['body'],
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    let response: IncomingMessage | undefined;
    request.on('response', (arrived) => resolve((response = arrived)));
    request.on('error', reject);
    if (exchange.switching) {
      request.on('upgrade', (arrived, socket, head) => {
        if (head.length > 0) socket.unshift(head);
        socket.on('error', () => undefined);
        resolve((response = arrived));
      });
    }
    request.on('close', () => {
      if (!response) reject(new Error('The upstream switched protocols unasked'));
    });
    exchange.whenOver(() => {
      if (!response) reject(new CallerLeft());
      if (response?.statusCode === 101) response.socket.destroySoon();
      if (response?.complete && response.readableLength === 0 && request.writableEnded) return;
      request.destroy();
      exchange.request.unpipe().resume();
    });

    const timeoutMs = exchange.collection.settings.upstreamTimeoutMs;
    request.on('socket', (socket) => {
      const onIdle = (): void => {
        // Silence is not the upstream's doing while what it sent is still waiting to be passed on.
        if (response && response.readableLength > 0) socket.setTimeout(timeoutMs);
        else (response ?? request).destroy(new UpstreamTimeout(timeoutMs));
      };
      // Set on the socket, so that it also covers connecting.
      socket.setTimeout(timeoutMs).on('timeout', onIdle);
      request.once('close', () => socket.off('timeout', onIdle));
    });

    relayInterimResponses(exchange, request);
    sendBody(exchange, request, body);
  });
}

function relayInterimResponses(exchange: Exchange, request: ClientRequest): void {
  request.on('information', ({ statusCode, statusMessage, rawHeaders }) => {
    if (statusCode === 100) exchange.inviteBody();
    else if (
      exchange.request.httpVersion !== '1.0' &&
      exchange.response.socket?.writableNeedDrain === false
    ) {
      exchange.response.socket.write(
        serializeHead({ status: statusCode, statusText: statusMessage, headers: rawHeaders }),
      );
    }
  });
}

function sendBody(
  { request: incoming }: Exchange,
  request: ClientRequest,
  body: OutboundRequest['body'],
): void {
  if (body === 'stream') {
    // The head must not wait for a body that may be long in coming. `flushHeaders` would re-encode it as UTF-8.
    if (incoming.readableLength === 0) request.write(Buffer.alloc(0));
    incoming.once('end', () => request.addTrailers(trailersOf(incoming))).pipe(request);
    return;
  }
  if (body) request.addTrailers(trailersOf(incoming));
  request.end(body);
}
