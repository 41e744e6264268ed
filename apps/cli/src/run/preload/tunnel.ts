// The way from a Node program to the gateway: a CONNECT tunnel for each connection that it would have made.
import { request } from 'node:http';
import { Socket, isIPv6 } from 'node:net';
import { Duplex } from 'node:stream';

export const proxy = new URL(process.env.UNDERSTUDY_PROXY_URL ?? '');
export const proxyPort = Number(proxy.port) || 80;
export const proxyAuthorization = `Basic ${btoa(`${proxy.username}:${proxy.password}`)}`;
/** The hosts, each with its port, that are reached without a tunnel. */
export const direct = [`${proxy.hostname}:${proxyPort}`, ...(process.env.no_proxy ?? '').split(',')];

export function authorityOf(host: string, port: number | string): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Connects `socket` to the gateway, and resolves once it leads to `authority`. */
export function openTunnel(authority: string, socket = new Socket()): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const asking = request({
      method: 'CONNECT',
      path: authority,
      headers: { host: authority, 'proxy-authorization': proxyAuthorization },
      // With no agent, this request is not itself given a tunnel.
      createConnection: () => socket.connect(proxyPort, proxy.hostname.replace(/^\[|\]$/g, '')),
    });
    asking.on('connect', ({ statusCode, headers }, _socket, rest) => {
      if (statusCode === 200) {
        // A host that is passed through may have spoken first.
        if (rest.length > 0) socket.unshift(rest);
        resolve(socket);
        return;
      }
      socket.destroy();
      const reason = String(headers['x-understudy-error'] ?? statusCode);
      reject(new Error(`Understudy refused a tunnel to ${authority}: ${reason}`));
    });
    asking.on('error', reject).end();
  });
}

/** Stands in for a socket where one is needed at once. What is written waits until the tunnel is open. */
export class TunnelSocket extends Duplex {
  private readonly socket = new Socket();
  private isOpen = false;

  constructor(authority: string) {
    super({ allowHalfOpen: false });
    const fail = (error: Error): void => void this.destroy(error);
    this.socket.on('error', fail).on('timeout', () => this.emit('timeout'));
    openTunnel(authority, this.socket).then(() => this.start(), fail);
  }

  override _read(): void {
    if (this.isOpen) this.socket.resume();
  }

  override _write(bytes: Buffer, _encoding: string, done: (error?: Error | null) => void): void {
    this.whenOpen(() => this.socket.write(bytes, done));
  }

  override _final(done: () => void): void {
    this.whenOpen(() => this.socket.end(() => done()));
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.socket.destroy();
    done(error);
  }

  setTimeout(timeoutMs: number, listener?: () => void): this {
    this.socket.setTimeout(timeoutMs);
    if (!listener) return this;
    return timeoutMs === 0 ? this.off('timeout', listener) : this.once('timeout', listener);
  }

  setNoDelay(noDelay?: boolean): this {
    this.socket.setNoDelay(noDelay);
    return this;
  }

  setKeepAlive(enable?: boolean, initialDelayMs?: number): this {
    this.socket.setKeepAlive(enable, initialDelayMs);
    return this;
  }

  ref(): this {
    this.socket.ref();
    return this;
  }

  unref(): this {
    this.socket.unref();
    return this;
  }

  /** Node does not pass `ref` and `unref` on to a stream that is no real socket, so a program might never end. */
  followRefsOf(owner: object): void {
    const and = (act: () => unknown) => (): object => {
      act();
      return owner;
    };
    Object.assign(owner, { ref: and(() => this.ref()), unref: and(() => this.unref()) });
  }

  private start(): void {
    this.isOpen = true;
    this.socket.setNoDelay();
    this.socket.on('data', (bytes: Buffer) => this.push(bytes) || this.socket.pause());
    this.socket.on('end', () => this.push(null));
    this.emit('connect');
  }

  private whenOpen(act: () => unknown): void {
    if (this.isOpen) act();
    else this.once('connect', act);
  }
}
