import http from 'node:http';
import https from 'node:https';
import { Socket, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { type ConnectionOptions, type SecureContext, createSecureContext, rootCertificates } from 'node:tls';
import { callbackify } from 'node:util';
import type { HeaderList, Target } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import type { Config } from '../config';
import { EgressGuard, answerWith } from './guard';

export interface PoolOptions {
  /** How long an unused connection is kept; with 0, until the server closes it. */
  maxIdleMs: number;
  /** Certificates to trust besides the usual ones, in PEM form. */
  extraCa: string | undefined;
}

/** A pool of connections that are kept alive, and go only where the guard allows. */
export interface ConnectionPool extends PoolOptions {
  /** Opens an HTTP/1.1 request. */
  request(target: Target, options: RequestOptions): http.ClientRequest;
  /** A connection that is its taker's to close, with TLS if that is given. It may still be connecting. */
  connect(target: Target, tls?: { verifyTls: boolean; protocols: string[] }): Promise<Socket>;
  /** While a connection from `connect` is idle, it counts towards the limit on those, which may close it. */
  setIdle(socket: Socket, isIdle: boolean): void;
  /** Closes the kept HTTP/1.1 connections to a target. */
  dropIdle(target: Target): void;
  /** Closes every HTTP/1.1 connection, in use or not. */
  destroy(): void;
}

export interface RequestOptions {
  method: string;
  path: string;
  headers: HeaderList;
  verifyTls: boolean;
  wantsUpgrade?: boolean;
  maxHeaderSize?: number;
  signal?: AbortSignal;
}

const MAX_POOLS = 10_000;
const MAX_TRUST_STORES = 200;

const CONNECTION_LOGIN = /^\s*(ntlm|negotiate|kerberos)(\s|$)/i;

/** With these schemes a server logs the connection in, and serves whatever else comes on it as that user. */
export function logsConnectionIn(headers: HeaderList): boolean {
  return headers.some(
    (text, at) =>
      at % 2 === 0 &&
      text.length === 'authorization'.length &&
      text.toLowerCase() === 'authorization' &&
      CONNECTION_LOGIN.test(headers[at + 1] ?? ''),
  );
}

/** A process's connections to addresses that tenants choose. No two collections ever share one. */
export class OutboundConnections {
  private readonly guard: EgressGuard;
  /** A pool that is dropped from here lets its connections run out. */
  private readonly pools = new LRUCache<string, ConnectionPool>({ max: MAX_POOLS });
  /** Kept, because reading the root certificates takes tens of milliseconds. */
  private readonly trustStores = new LRUCache<string, SecureContext>({
    max: MAX_TRUST_STORES,
    memoMethod: (extraCa) => createSecureContext({ ca: [...rootCertificates, extraCa] }),
  });
  /** Of all pools, with the one that has been idle longest first. */
  private readonly idle = new Set<Duplex>();

  constructor(private readonly config: Config) {
    this.guard = new EgressGuard(config);
  }

  /** The pool that a collection's calls share. */
  sharedPool(collectionId: string, options: PoolOptions): ConnectionPool {
    const key = `${collectionId} ${options.maxIdleMs}`;
    const kept = this.pools.get(key);
    if (kept && kept.extraCa === options.extraCa) return kept;
    const pool = this.privatePool(options);
    this.pools.set(key, pool);
    return pool;
  }

  /** A new pool, which whoever asks for it destroys. */
  privatePool({ maxIdleMs, extraCa }: PoolOptions): ConnectionPool {
    const options = { keepAlive: true, timeout: maxIdleMs, maxFreeSockets: Infinity, noDelay: true };
    const plain = this.manage(new http.Agent(options));
    // A resumed TLS session comes with no certificates, and without the check of the host's name.
    const secure = this.manage(new https.Agent({ ...options, maxCachedSessions: 0, ALPNProtocols: ['http/1.1'] }), extraCa);
    return {
      maxIdleMs,
      extraCa,
      request: (target, { method, path, headers, verifyTls, maxHeaderSize, signal }) =>
        (target.secure ? https : http).request({
          agent: target.secure ? secure : plain,
          host: target.hostname,
          port: target.port,
          rejectUnauthorized: verifyTls,
          method, path, headers, maxHeaderSize, signal,
        }),
      connect({ hostname: host, port }, tls) {
        if (!tls) return connectWith(plain, { host, port, allowHalfOpen: true });
        const servername = isIP(host) ? '' : host;
        return connectWith(secure, { host, port, servername, rejectUnauthorized: tls.verifyTls, ALPNProtocols: tls.protocols });
      },
      setIdle: (socket, isIdle) => (isIdle ? this.markIdle(socket) : void this.idle.delete(socket)),
      dropIdle({ secure: isSecure, hostname, port }) {
        for (const [name, sockets = []] of Object.entries((isSecure ? secure : plain).freeSockets)) {
          if (name.startsWith(`${hostname}:${port}:`)) sockets.forEach((socket) => socket.destroy());
        }
      },
      destroy: () => [plain, secure].forEach((agent) => agent.destroy()),
    };
  }

  private manage<Agent extends http.Agent>(agent: Agent, extraCa?: string): Agent {
    this.guardConnecting(agent, extraCa);
    this.countIdle(agent);
    return agent;
  }

  private guardConnecting(agent: http.Agent, extraCa: string | undefined): void {
    const connect = agent.createConnection.bind(agent);
    const open = async (options: http.ClientRequestArgs): Promise<Duplex> => {
      const addresses = await this.guard.resolve(options.host ?? '', Number(options.port));
      // The idle limit is for the pool; a request sets its own. Trying each address needs `autoSelectFamily`.
      const pinned = {
        ...options,
        timeout: undefined,
        lookup: answerWith(addresses),
        autoSelectFamily: true,
      };
      const socket = connect({
        ...pinned,
        ...(extraCa && { secureContext: this.trustStores.memo(extraCa) }),
      });
      if (!socket) throw new Error('The agent made no socket');
      socket.once('close', () => this.idle.delete(socket));
      // Node leaves a pooled socket on offer for a moment after the server has closed it.
      return socket.once('end', () => {
        if (this.idle.has(socket)) socket.destroy();
      });
    };
    agent.createConnection = (options, callback?: (error: Error | null, socket: Duplex) => void) => {
      callbackify(open)(options, (error, socket) => callback?.(error, socket));
      return undefined;
    };
  }

  /** Node limits idle sockets for one host of one agent, which bounds nothing once there are many of either. */
  private countIdle(agent: http.Agent): void {
    const keep: (socket: Duplex) => unknown = agent.keepSocketAlive.bind(agent);
    const reuse = agent.reuseSocket.bind(agent);
    agent.keepSocketAlive = (socket) => {
      if (!keep(socket)) return false;
      this.markIdle(socket);
      return true;
    };
    agent.reuseSocket = (socket, request) => {
      this.idle.delete(socket);
      reuse(socket, request);
    };
  }

  private markIdle(socket: Duplex): void {
    if (this.idle.add(socket).size <= this.config.limits.idleConnections) return;
    const [longestIdle] = this.idle;
    if (longestIdle) this.idle.delete(longestIdle.destroy());
  }
}

function connectWith(agent: http.Agent, options: https.RequestOptions & ConnectionOptions & { allowHalfOpen?: true }): Promise<Socket> {
  return new Promise((resolve, reject) => {
    agent.createConnection(options, (error, made) => {
      if (made instanceof Socket) resolve(made.setNoDelay().on('error', () => undefined));
      else reject(error ?? new Error('The agent made no socket'));
    });
  });
}
