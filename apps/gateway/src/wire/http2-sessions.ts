import { once } from 'node:events';
import { type ClientHttp2Session, connect } from 'node:http2';
import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { messageOf } from '@understudy/platform/config';
import type { ConnectionPool } from '@understudy/platform/egress';
import { TryAgain, UpstreamTimeout, connectionLost } from './failures';
import { MAX_HEADER_BYTES } from './heads';
import { MAX_HEADER_PAIRS, MAX_SESSION_MIB } from './http2-message';
import { observeConnection } from './observe-connection';
import { type UpstreamObserver, type UpstreamRequest, ignore } from './stream';

const MAX_IDLE_MS = 30_000;
/** On one connection, unless the server allows fewer. Further ones open another. */
const MAX_STREAMS = 100;
/** How far an upstream may send ahead of a caller who reads slowly. */
const STREAM_WINDOW_BYTES = 1024 * 1024;
const CONNECTION_WINDOW_BYTES = 16 * 1024 * 1024;

/** One place among the streams of a connection. */
export interface Lease {
  session: ClientHttp2Session;
  isReused: boolean;
  release(): void;
}

interface Kept {
  session: ClientHttp2Session;
  socket: Socket;
  streams: number;
  idleTimer?: NodeJS.Timeout;
}

interface Origin {
  kept: Set<Kept>;
  opening: Promise<void> | undefined;
}

/** The HTTP/2 connections of one pool, and so of one collection. */
export class Http2Sessions {
  private readonly origins = new Map<string, Origin>();

  constructor(private readonly pool: ConnectionPool) {}

  /** Rejects with TryAgain if the server turns out to speak only HTTP/1. No request has been sent then. */
  async lease(request: UpstreamRequest, observer: UpstreamObserver | undefined): Promise<Lease> {
    const key = `${request.target.origin} ${String(request.verifyTls)}`;
    for (let isReused = true; ; isReused = false) {
      const origin = this.origins.get(key) ?? { kept: new Set(), opening: undefined };
      for (const kept of origin.kept) {
        if (!hasRoom(kept)) continue;
        if (observer) observeConnection(kept.socket, request.target.hostname, observer);
        return this.take(kept, isReused);
      }
      const forgetIfUnused = (): void => {
        if (origin.kept.size === 0 && !origin.opening) this.origins.delete(key);
      };
      this.origins.set(key, origin);
      await (origin.opening ??= this.open(request, observer)
        .then((kept) => {
          origin.kept.add(kept);
          kept.session.once('close', () => {
            clearTimeout(kept.idleTimer);
            origin.kept.delete(kept);
            forgetIfUnused();
          });
          this.rest(kept);
        })
        .finally(() => {
          origin.opening = undefined;
          forgetIfUnused();
        }));
    }
  }

  private take(kept: Kept, isReused: boolean): Lease {
    if (kept.streams++ === 0) {
      clearTimeout(kept.idleTimer);
      this.pool.setIdle(kept.socket, false);
    }
    const release = (): void => {
      if (--kept.streams === 0) this.rest(kept);
    };
    return { session: kept.session, isReused, release };
  }

  private rest(kept: Kept): void {
    if (kept.session.destroyed) return;
    kept.idleTimer = setTimeout(() => kept.session.destroy(), MAX_IDLE_MS).unref();
    this.pool.setIdle(kept.socket, true);
  }

  private async open(request: UpstreamRequest, observer: UpstreamObserver | undefined): Promise<Kept> {
    const { target, verifyTls, timeoutMs } = request;
    const socket = await this.pool.connect(
      target,
      target.secure ? { verifyTls, protocols: ['h2', 'http/1.1'] } : undefined,
    );
    const deadline = setTimeout(() => socket.destroy(new UpstreamTimeout(timeoutMs)), timeoutMs);
    try {
      if (observer) observeConnection(socket, target.hostname, observer);
      if (target.secure && socket instanceof TLSSocket) {
        await once(socket, 'secureConnect').catch((error: unknown) => {
          throw /no application protocol/i.test(messageOf(error)) ? new TryAgain('only-http1', error) : error;
        });
        if (socket.alpnProtocol !== 'h2')
          throw new TryAgain('only-http1', 'The TLS handshake did not choose h2');
      } else if (socket.connecting) await once(socket, 'connect');
      // HTTP/2 has no use for half a connection, and Node would wait on it.
      socket.once('end', () => setImmediate(() => socket.destroy()));
      return { socket, streams: 0, session: await shakeHands(target.origin, socket) };
    } catch (error) {
      socket.destroy();
      throw error;
    } finally {
      clearTimeout(deadline);
    }
  }
}

function hasRoom({ session, streams }: Kept): boolean {
  if (session.closed || session.destroyed) return false;
  return (
    streams === 0 ||
    streams < Math.min(MAX_STREAMS, session.remoteSettings.maxConcurrentStreams ?? MAX_STREAMS)
  );
}

/** Resolves once the server's settings show that it speaks HTTP/2, and how many streams it takes. */
function shakeHands(origin: string, socket: Socket): Promise<ClientHttp2Session> {
  const session = connect(origin, {
    createConnection: () => socket,
    maxHeaderListPairs: MAX_HEADER_PAIRS,
    maxSendHeaderBlockLength: 16 * MAX_HEADER_BYTES,
    maxSessionMemory: MAX_SESSION_MIB,
    settings: {
      enablePush: false,
      maxHeaderListSize: MAX_HEADER_BYTES,
      initialWindowSize: STREAM_WINDOW_BYTES,
    },
  });
  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => {
      const isForeign = socket.bytesRead > 0 && origin.startsWith('http:');
      const cause = error ?? connectionLost();
      reject(
        isForeign && !(error instanceof UpstreamTimeout) ? new TryAgain('only-http1', cause) : toError(cause),
      );
    };
    session.on('error', fail).on('error', ignore).once('close', fail);
    session.once('remoteSettings', () => {
      session.off('close', fail).setLocalWindowSize(CONNECTION_WINDOW_BYTES);
      // A server that closes each connection at once must not be dialled without end.
      setImmediate(() => (session.closed || session.destroyed ? fail(undefined) : resolve(session)));
    });
  });
}

function toError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error(String(cause));
}
