import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Connection, Proxied } from './stream';

export class SocketConnection implements Connection {
  constructor(
    readonly socket: Duplex,
    readonly tunnel: Proxied | undefined,
    /** Under TLS, the connection that carries it. */
    private readonly carrier: Duplex = socket,
  ) {}

  get remoteAddress(): string | undefined {
    return this.carrier instanceof Socket ? this.carrier.remoteAddress : undefined;
  }

  onClose(listener: () => void): () => void {
    this.socket.setMaxListeners(0).once('close', listener);
    return () => this.socket.off('close', listener);
  }

  /** Ends it with a TCP reset. */
  reset(): void {
    if (this.socket.destroyed) return;
    if (this.carrier instanceof Socket) this.carrier.resetAndDestroy();
    else this.carrier.destroy();
  }
}
