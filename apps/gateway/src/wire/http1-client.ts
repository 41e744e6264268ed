import { once } from 'node:events';
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type HeaderList, type Target, headerPairsOf } from '@understudy/core';
import { messageOf } from '@understudy/platform/config';
import type { ConnectionPool } from '@understudy/platform/egress';
import { TryAgain, UpstreamTimeout, isConnectionLost } from './failures';
import { MAX_HEADER_BYTES } from './heads';
import { observeConnection } from './observe-connection';
import {
  type Incoming,
  type ResponseHead,
  type UpstreamEvents,
  type UpstreamObserver,
  type UpstreamRequest,
  type UpstreamStream,
  ignore,
} from './stream';

const NOTHING = new Uint8Array();
const GREETING_MS = 500;

export class Http1Upstream implements UpstreamStream {
  readonly response: Promise<Incoming<ResponseHead>>;
  private readonly request: ClientRequest;
  private message: IncomingMessage | undefined = undefined;
  private isGivenUp = false;
  private reject: (error: unknown) => void = ignore;

  constructor(pool: ConnectionPool, wanted: UpstreamRequest, events: UpstreamEvents) {
    const { target, method, pathAndQuery: path, headers, verifyTls, wantsUpgrade } = wanted;
    const options = { method, path, headers, verifyTls, wantsUpgrade, maxHeaderSize: MAX_HEADER_BYTES };
    const request = (this.request = pool.request(target, options));
    request.maxHeadersCount = 0;
    if (events.observer) observe(request, target.hostname, events.observer);
    request.on('information', ({ statusCode: status, statusMessage: statusText, rawHeaders }) =>
      events.informed({ status, statusText, headers: rawHeaders }),
    );
    this.endOnSilence(wanted.timeoutMs);
    this.response = new Promise((resolve, reject) => {
      this.reject = reject;
      const arrive = (message: IncomingMessage): void =>
        resolve(new Http1Response((this.message = message.on('error', ignore))));
      request.on('response', arrive);
      let hasFailed = false;
      request.on('error', (error) => {
        hasFailed = true;
        if (!this.message && !this.isGivenUp) void classify(error, request, pool, wanted).then(reject);
      });
      request.on('close', () => {
        if (!this.message && !hasFailed) reject(new Error('The upstream switched protocols unasked'));
      });
      if (!wantsUpgrade) return;
      request.on('upgrade', (message, socket, rest) => {
        if (rest.length > 0) socket.unshift(rest);
        socket.on('error', ignore);
        arrive(message);
      });
    });
  }

  sendWhole(body: Uint8Array | undefined, trailers: HeaderList): void {
    if (trailers.length > 0) this.request.addTrailers(headerPairsOf(trailers));
    this.request.end(body);
  }

  flushHead(): void {
    // `flushHeaders` would re-encode it as UTF-8.
    this.request.write(NOTHING);
  }

  write(data: Uint8Array): boolean {
    return this.request.write(data);
  }

  onDrain(listener: () => void): () => void {
    this.request.once('drain', listener);
    return () => this.request.off('drain', listener);
  }

  end(trailers: HeaderList = []): void {
    this.sendWhole(undefined, trailers);
  }

  upgrade(): Duplex {
    if (!this.message) throw new Error('There is no response yet');
    return this.message.socket;
  }

  abort(): void {
    const { message, request } = this;
    this.isGivenUp = true;
    // A request that is still looking up its host reports nothing when it is destroyed.
    if (!message) this.reject(new Error('The request was given up'));
    if (message?.statusCode === 101) message.socket.destroySoon();
    if (!message?.complete || message.readableLength > 0 || !request.writableEnded) request.destroy();
  }

  private endOnSilence(timeoutMs: number): void {
    const { request } = this;
    request.on('socket', (socket) => {
      const onIdle = (): void => {
        // Silence is not the upstream's doing while what it sent is still waiting to be passed on.
        if (this.message && this.message.readableLength > 0) socket.setTimeout(timeoutMs);
        else (this.message ?? request).destroy(new UpstreamTimeout(timeoutMs));
      };
      // Set on the socket, so that it also covers connecting.
      socket.setTimeout(timeoutMs).on('timeout', onIdle);
      request.once('close', () => socket.off('timeout', onIdle));
    });
  }
}

class Http1Response implements Incoming<ResponseHead> {
  readonly head: ResponseHead;

  constructor(readonly body: IncomingMessage) {
    const { statusCode: status = 0, statusMessage: statusText = '', rawHeaders: headers } = body;
    this.head = { status, statusText, headers, version: body.httpVersionMinor === 0 ? '1.0' : '1.1' };
  }

  header(name: string): string | undefined {
    return this.body.headers[name]?.toString();
  }

  get isComplete(): boolean {
    return this.body.complete;
  }

  get trailers(): HeaderList {
    return this.body.rawTrailers;
  }
}

async function classify(
  error: Error,
  { reusedSocket }: ClientRequest,
  pool: ConnectionPool,
  { target, hasBody }: UpstreamRequest,
): Promise<Error> {
  if (reusedSocket) return isConnectionLost(error) ? new TryAgain('stale', error) : error;
  const speaksOnlyHttp2 =
    /no application protocol/i.test(messageOf(error)) ||
    ('rawPacket' in error && isHttp2Greeting(error.rawPacket)) ||
    // The write of a body can fail before the greeting is read.
    (isConnectionLost(error) && hasBody && !target.secure && isHttp2Greeting(await greetingOf(pool, target)));
  return speaksOnlyHttp2 ? new TryAgain('only-http2', error) : error;
}

/** A frame of the type SETTINGS or GOAWAY, on stream 0. */
function isHttp2Greeting(bytes: unknown): boolean {
  return bytes instanceof Buffer && /^0000..0[47]0000000000$/.test(bytes.toString('hex', 0, 9));
}

/** What a server says unasked on a new connection. One that speaks HTTP/1 at all says nothing. */
async function greetingOf(pool: ConnectionPool, target: Target): Promise<unknown> {
  let socket: Duplex | undefined;
  try {
    socket = await pool.connect(target);
    const heard: unknown[] = await once(socket, 'data', { signal: AbortSignal.timeout(GREETING_MS) });
    return heard[0];
  } catch {
    return undefined;
  } finally {
    socket?.destroy();
  }
}

function observe(request: ClientRequest, hostname: string, observer: UpstreamObserver): void {
  let isAnswered = false;
  request.on('socket', (socket) => observeConnection(socket, hostname, observer));
  request.on('finish', () => {
    if (!isAnswered) observer.ended('send');
  });
  request.on('response', (response) => {
    isAnswered = true;
    observer.ended('wait');
    response.on('end', () => observer.ended('receive'));
  });
}
