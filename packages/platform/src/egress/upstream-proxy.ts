import { once } from 'node:events';
import http from 'node:http';
import net, { type Socket, isIP } from 'node:net';
import tls from 'node:tls';
import {
  type HeaderList,
  type Target,
  headerValue,
  parseTarget,
  tryUrl,
  withHeaders,
  withoutHeaders,
} from '@understudy/core';
import { type NoProxyEntry, bypassesProxy, codeOf } from '../config';
import { EgressError } from './egress-error';
import type { EgressGuard } from './guard';
import { tlsFailureOf } from './tls-failure';

/** It has no `cause`, as Node's errors name the proxy, and a tenant can read a cause in the traffic. */
class UpstreamProxyError extends EgressError {
  constructor(what: string) {
    super(`the upstream proxy (UNDERSTUDY_UPSTREAM_PROXY) ${what}`);
  }
}

const WANTS_LOGIN = 'wants a login, or refused the one that it was given (407)';

export interface ProxyDial {
  host: string;
  port: number;
  /** Without a tunnel, the connection is for requests in absolute form. */
  tunnel: boolean;
  allowHalfOpen: boolean;
  timeoutMs: number;
  /** Says that nobody waits for the connection any more. */
  abandoned: AbortSignal | undefined;
}

const proxyConnections = new WeakSet<Socket>();

/** If such a socket has TLS, that is the proxy's, and says nothing of the destination. */
export function isProxyConnection(socket: Socket): boolean {
  return proxyConnections.has(socket);
}

/** The operator's proxy. Its own address is trusted, and the guard judges where it is asked to go. */
export class UpstreamProxy {
  private readonly address: Target;
  private readonly login: HeaderList;

  constructor(
    url: string,
    private readonly noProxy: NoProxyEntry[],
    private readonly guard: EgressGuard,
  ) {
    this.address = parseTarget(url);
    const { username, password } = new URL(url);
    const credentials = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    this.login = username || password ? ['Proxy-Authorization', `Basic ${credentials}`] : [];
  }

  serves(host: string, port: number): boolean {
    return !bypassesProxy(this.noProxy, host, port);
  }

  /** The request as the proxy is to be sent it, or undefined for one that only a tunnel carries faithfully. */
  inAbsoluteForm(
    target: Target,
    { method, path, headers }: { method: string; path: string; headers: HeaderList },
  ): { path: string; headers: HeaderList } | undefined {
    // A proxy either overwrites another Host, or goes there, which the guard has not judged.
    const host = headerValue(headers, 'host') ?? target.authority;
    if (tryUrl(`http://${host}`)?.href !== `${target.origin}/`) return undefined;
    // The answer to a TRACE repeats the request, and so would show the login.
    if (method.toUpperCase() === 'TRACE' || !path.startsWith('/')) return undefined;
    return {
      path: target.origin + path,
      headers: withHeaders(withoutHeaders(headers, ['proxy-authorization']), this.login),
    };
  }

  /** Resolves once the connection is ready for the destination's bytes. */
  async dial(wanted: ProxyDial): Promise<Socket> {
    const { host, port, timeoutMs, abandoned } = wanted;
    const giveUp = new AbortController();
    const { signal } = giveUp;
    const abandon = (): void => giveUp.abort(new Error('The request was given up'));
    abandoned?.addEventListener('abort', abandon);
    let lateness = new EgressError(`its name could not be looked up in ${timeoutMs} ms`);
    const deadline = setTimeout(() => giveUp.abort(lateness), timeoutMs);
    let socket: Socket | undefined;
    try {
      await Promise.race([this.guard.approveForProxy(host, port), once(signal, 'abort')]);
      signal.throwIfAborted();
      lateness = new UpstreamProxyError(`was silent for ${timeoutMs} ms`);
      socket = this.connect(wanted.allowHalfOpen);
      await once(socket, this.address.secure ? 'secureConnect' : 'connect', { signal });
      if (wanted.tunnel)
        await this.openTunnel(socket, `${isIP(host) === 6 ? `[${host}]` : host}:${port}`, signal);
      return socket;
    } catch (error) {
      socket?.destroy();
      signal.throwIfAborted();
      throw error instanceof EgressError || !socket ? error : explain(error);
    } finally {
      clearTimeout(deadline);
      abandoned?.removeEventListener('abort', abandon);
    }
  }

  private connect(allowHalfOpen: boolean): Socket {
    const { secure, hostname: host, port } = this.address;
    const options = { host, port, allowHalfOpen, autoSelectFamily: true };
    const socket = secure
      ? tls.connect({ ...options, servername: isIP(host) ? '' : host })
      : net.connect(options);
    proxyConnections.add(socket);
    return socket.setNoDelay().on('error', () => undefined);
  }

  private async openTunnel(socket: Socket, authority: string, signal: AbortSignal): Promise<void> {
    const request = http.request({
      createConnection: () => socket,
      method: 'CONNECT',
      path: authority,
      // With no agent Node would say `close`, which some proxies apply to the tunnel.
      headers: ['Host', authority, 'Connection', 'keep-alive', ...this.login],
    });
    const event: unknown[] = await once(request.on('error', () => undefined).end(), 'connect', { signal });
    const [response, , rest] = event;
    const status = response instanceof http.IncomingMessage ? (response.statusCode ?? 0) : 0;
    if (status === 407) throw new UpstreamProxyError(WANTS_LOGIN);
    if (status < 200 || status > 299)
      throw new UpstreamProxyError(`answered ${status} when asked for a tunnel`);
    // In some protocols the server speaks first.
    if (rest instanceof Buffer && rest.length > 0) socket.unshift(rest);
  }
}

function explain(error: unknown): UpstreamProxyError {
  const code = String(codeOf(error));
  if (tlsFailureOf(error) === 'untrusted')
    return new UpstreamProxyError(
      `has a TLS certificate that is not trusted (${code}); see NODE_EXTRA_CA_CERTS`,
    );
  if (code === 'ECONNRESET') return new UpstreamProxyError('closed the connection');
  return new UpstreamProxyError(
    code.startsWith('HPE_') ? 'did not speak valid HTTP' : `could not be reached (${code})`,
  );
}

/** A request that goes by way of the proxy. */
export class ProxiedRequest extends http.ClientRequest {
  constructor(
    options: http.ClientRequestArgs,
    private readonly isAbsolute: boolean,
    private readonly abandon: () => void,
  ) {
    super(options);
  }

  /** Node tells an agent nothing when a request is destroyed before it has its socket. */
  override destroy(error?: Error): this {
    // With a signal that is aborted already, Node calls this before the fields are set.
    if (Object.hasOwn(this, 'abandon')) this.abandon();
    return super.destroy(error);
  }

  /** The proxy's 407 must not pass for the destination's answer. */
  override emit(event: string | symbol, ...values: unknown[]): boolean {
    const [response] = values;
    const isRefusal =
      event === 'response' && response instanceof http.IncomingMessage && response.statusCode === 407;
    if (!isRefusal || !this.isAbsolute) return super.emit(event, ...values);
    this.destroy();
    return super.emit('error', new UpstreamProxyError(WANTS_LOGIN));
  }
}
