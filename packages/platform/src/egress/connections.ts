import http from 'node:http';
import https from 'node:https';
import { Socket, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import type { ConnectionOptions } from 'node:tls';
import { callbackify } from 'node:util';
import type { HeaderList, Target } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import type { Config } from '../config';
import { EgressGuard, answerWith } from './guard';
import { SecureContexts, type TlsOptions, sameTlsOptions } from './secure-contexts';
import { ProxiedRequest, UpstreamProxy } from './upstream-proxy';

export interface PoolOptions extends TlsOptions {
  /** How long an unused connection is kept; with 0, until the server closes it. */
  maxIdleMs: number;
  /** How long an upstream proxy may take to provide a connection. Until then there is no socket to set a timeout on. */
  proxyTimeoutMs: number;
}

/** A pool of connections that are kept alive, and go only where the guard allows. */
export interface ConnectionPool {
  /** False if the options have changed, so that its connections must not be used any more. */
  isFor(options: PoolOptions): boolean;
  /** Whether the way to a target is through the operator's upstream proxy. */
  isProxied(target: Target): boolean;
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

/** An agent hands the options of a request on to `createConnection`, those that it does not know included. */
type DialOptions = https.RequestOptions &
  Pick<ConnectionOptions, 'ALPNProtocols' | 'secureContext'> & {
    allowHalfOpen?: true;
    abandoned?: AbortSignal;
  };

const MAX_POOLS = 10_000;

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
  private readonly proxy: UpstreamProxy | undefined;
  /** A pool that is dropped from here lets its connections run out. */
  private readonly pools = new LRUCache<string, ConnectionPool>({ max: MAX_POOLS });
  private readonly secureContexts = new SecureContexts();
  /** Of all pools, with the one that has been idle longest first. */
  private readonly idle = new Set<Duplex>();

  constructor(private readonly config: Config) {
    this.guard = new EgressGuard(config);
    const { upstreamProxy, noProxy } = config;
    this.proxy =
      upstreamProxy === undefined ? undefined : new UpstreamProxy(upstreamProxy, noProxy, this.guard);
  }

  /** The pool that a collection's calls share. */
  sharedPool(collectionId: string, options: PoolOptions): ConnectionPool {
    const key = `${collectionId} ${options.maxIdleMs}`;
    const kept = this.pools.get(key);
    if (kept?.isFor(options)) return kept;
    const pool = this.privatePool(options);
    this.pools.set(key, pool);
    return pool;
  }

  /** A new pool, which whoever asks for it destroys. */
  privatePool(settings: PoolOptions): ConnectionPool {
    const options = { keepAlive: true, timeout: settings.maxIdleMs, maxFreeSockets: Infinity, noDelay: true };
    const plain = this.manage(new http.Agent(options), settings);
    // A resumed TLS session comes with no certificates, and without the check of the host's name.
    const secure = this.manage(
      new https.Agent({ ...options, maxCachedSessions: 0, ALPNProtocols: ['http/1.1'] }),
      settings,
    );
    // Its connections end at the proxy, so they must not be mixed with the tunnels of `plain`.
    const absolute = this.proxy && this.manage(new http.Agent(options), settings, { tunnel: false });
    const agents = absolute ? [plain, secure, absolute] : [plain, secure];
    let hasLoggedIn = false;
    return {
      isFor: (other) => sameOptions(settings, other),
      isProxied: ({ hostname, port }) => this.proxyFor(hostname, port) !== undefined,
      request: (target, wanted) => {
        const { method, path, headers, verifyTls: rejectUnauthorized, maxHeaderSize, signal } = wanted;
        const { hostname: host, port } = target;
        const agent = target.secure ? secure : plain;
        const direct = {
          agent,
          host,
          port,
          rejectUnauthorized,
          method,
          path,
          headers,
          maxHeaderSize,
          signal,
        };
        const proxy = this.proxyFor(host, port);
        if (!proxy) return (target.secure ? https : http).request(direct);

        // A proxy may share its own connections, and with them a login, among all its clients.
        hasLoggedIn ||= logsConnectionIn(headers);
        const needsTunnel = target.secure || wanted.wantsUpgrade === true || hasLoggedIn;
        const relayed = needsTunnel ? undefined : proxy.inAbsoluteForm(target, wanted);
        const waiting = new AbortController();
        const proxied: DialOptions = {
          ...direct,
          ...(relayed && { ...relayed, agent: absolute }),
          protocol: target.secure ? 'https:' : 'http:',
          abandoned: waiting.signal,
        };
        return new ProxiedRequest(proxied, relayed !== undefined, () => waiting.abort());
      },
      connect({ hostname: host, port }, tls) {
        if (!tls) return connectWith(plain, { host, port, allowHalfOpen: true });
        const servername = isIP(host) ? '' : host;
        return connectWith(secure, {
          host,
          port,
          servername,
          rejectUnauthorized: tls.verifyTls,
          ALPNProtocols: tls.protocols,
        });
      },
      setIdle: (socket, isIdle) => (isIdle ? this.markIdle(socket) : void this.idle.delete(socket)),
      dropIdle({ hostname, port }) {
        for (const [name, sockets = []] of agents.flatMap((agent) => Object.entries(agent.freeSockets))) {
          if (name.startsWith(`${hostname}:${port}:`)) sockets.forEach((socket) => socket.destroy());
        }
      },
      destroy: () => agents.forEach((agent) => agent.destroy()),
    };
  }

  private proxyFor(host: string, port: number): UpstreamProxy | undefined {
    return this.proxy?.serves(host, port) ? this.proxy : undefined;
  }

  private manage<Agent extends http.Agent>(
    agent: Agent,
    settings: PoolOptions,
    { tunnel = true } = {},
  ): Agent {
    this.guardConnecting(agent, settings, tunnel);
    this.countIdle(agent);
    return agent;
  }

  private guardConnecting(agent: http.Agent, settings: PoolOptions, tunnel: boolean): void {
    const connect = agent.createConnection.bind(agent);
    const isSecure = agent instanceof https.Agent;
    const dial = async (options: DialOptions): Promise<Duplex | null | undefined> => {
      const { abandoned, allowHalfOpen = false } = options;
      const [host, port] = [options.host ?? '', Number(options.port)];
      const secureContext = isSecure ? this.secureContexts.contextFor(settings) : undefined;
      // The idle limit is for the pool; a request sets its own.
      const common: DialOptions = { ...options, timeout: undefined, secureContext };
      const proxy = this.proxyFor(host, port);
      if (proxy) {
        const timeoutMs = settings.proxyTimeoutMs;
        const socket = await proxy.dial({ host, port, tunnel, allowHalfOpen, timeoutMs, abandoned });
        const overProxy = { ...common, socket };
        return isSecure ? connect(overProxy) : socket;
      }
      // Trying each address needs `autoSelectFamily`.
      const lookup = answerWith(await this.guard.resolve(host, port));
      const pinned = { ...common, lookup, autoSelectFamily: true };
      return connect(pinned);
    };
    const open = async (options: DialOptions): Promise<Duplex> => {
      const socket = await dial(options);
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

function sameOptions(one: PoolOptions, other: PoolOptions): boolean {
  return sameTlsOptions(one, other) && one.proxyTimeoutMs === other.proxyTimeoutMs;
}

function connectWith(agent: http.Agent, options: DialOptions): Promise<Socket> {
  return new Promise((resolve, reject) => {
    agent.createConnection(options, (error, made) => {
      if (made instanceof Socket) resolve(made.setNoDelay().on('error', () => undefined));
      else reject(error ?? new Error('The agent made no socket'));
    });
  });
}
