import { once } from 'node:events';
import { type Socket, createServer } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { type SecureContext, TLSSocket } from 'node:tls';
import { type Config, listenError } from '@understudy/platform/config';
import type { Logger } from '@understudy/platform/logging';
import { SocketConnection } from './connection';
import { Http1Server } from './http1-server';
import { Http2Server } from './http2-server';
import { type CallerStream, type Proxied, ignore } from './stream';

const DRAIN_MS = 10_000;
const FIRST_BYTES_MS = 60_000;
const TLS_HANDSHAKE = 0x16;
/** The start of HTTP/2's preface. The method PRI is reserved for it. */
const PREFACE = Buffer.from('PRI * HTTP/2');

/** The gateway's port. Each connection goes to the protocol that its first bytes speak. */
export class Listener {
  private readonly port = createServer({ allowHalfOpen: true, noDelay: true, pauseOnConnect: true });
  private readonly http1: Http1Server;
  private readonly http2: Http2Server;
  private readonly open = new Set<Duplex>();
  /** Those that have not yet said what they speak. */
  private readonly silent = new Set<Duplex>();

  constructor(handle: (caller: CallerStream) => unknown) {
    this.http1 = new Http1Server(handle);
    this.http2 = new Http2Server(handle);
  }

  /** `route` may give a connection to another process. */
  async listen(
    { host, gatewayPort }: Pick<Config, 'host' | 'gatewayPort'>,
    log: Logger,
    route = (socket: Socket): void => this.accept(socket),
  ): Promise<void> {
    const { port } = this;
    try {
      await once(
        port.on('connection', route).listen({ host, port: gatewayPort, backlog: 4096 }),
        'listening',
      );
    } catch (error) {
      throw listenError(error, 'UNDERSTUDY_GATEWAY_PORT', host, gatewayPort);
    }
    port.on('error', (error) => log.error({ err: error }, 'a connection could not be accepted'));
  }

  accept(socket: Socket): void {
    this.open.add(socket.once('close', () => this.open.delete(socket)));
    this.serve(new SocketConnection(socket, undefined));
  }

  /** Serves what comes through an accepted CONNECT. Some clients tunnel plain HTTP too. */
  intercept(socket: Duplex, secureContext: SecureContext, tunnelFor: (isSecure: boolean) => Proxied): void {
    this.http1.release(socket);
    this.peek(socket, (first) => {
      if (first[0] !== TLS_HANDSHAKE) {
        this.serve(new SocketConnection(socket, tunnelFor(false)));
        return;
      }
      const plain = new TLSSocket(socket, {
        isServer: true,
        secureContext,
        ALPNProtocols: ['h2', 'http/1.1'],
      });
      // Node reports a failed handshake under this name, and otherwise leaves the socket open.
      plain.on('_tlsError', () => plain.destroy());
      // Only Node's own TLS server clears this, and until then an HTTP/2 session waits.
      plain.once('secure', () => Object.assign(plain, { secureConnecting: false }));
      this.serve(new SocketConnection(plain, tunnelFor(true), socket));
    });
  }

  /** Stops once the requests in hand are answered, or else calls `beforeCutOff` and closes their connections. */
  async drain(beforeCutOff: () => unknown): Promise<void> {
    this.port.close();
    for (const deadline = performance.now() + DRAIN_MS; this.open.size > 0;) {
      const isLate = performance.now() > deadline;
      if (isLate) beforeCutOff();
      this.http1.closeIdle();
      this.http2.closeIdle();
      for (const socket of isLate ? this.open : this.silent) socket.destroy();
      await sleep(20);
    }
  }

  private serve(connection: SocketConnection): void {
    this.peek(connection.socket, (first) => (isPreface(first) ? this.http2 : this.http1).serve(connection));
  }

  /** Calls `choose` with enough of the first bytes to tell protocols apart, and leaves them to be read again. */
  private peek(socket: Duplex, choose: (first: Buffer) => void): void {
    const leave = (): void => void socket.destroy();
    const impatience = setTimeout(leave, FIRST_BYTES_MS);
    const stop = (): void => {
      clearTimeout(impatience);
      this.silent.delete(socket);
      socket.off('data', look).off('end', leave).off('close', stop);
    };
    let first: Buffer | undefined;
    const look = (bytes: Buffer): void => {
      first = first ? Buffer.concat([first, bytes]) : bytes;
      if (first.length < PREFACE.length && isPreface(first)) return;
      stop();
      socket.pause().unshift(first);
      choose(first);
    };
    this.silent.add(socket);
    socket.on('error', ignore).on('end', leave).on('close', stop).on('data', look).resume();
  }
}

function isPreface(bytes: Buffer): boolean {
  const length = Math.min(bytes.length, PREFACE.length);
  return PREFACE.compare(bytes, 0, length, 0, length) === 0;
}
