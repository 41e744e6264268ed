import {
  type IncomingHttpHeaders,
  type ServerHttp2Session,
  type ServerHttp2Stream,
  constants,
  createServer,
} from 'node:http2';
import type { Duplex } from 'node:stream';
import type { HeaderList, ReplyHead } from '@understudy/core';
import type { SocketConnection } from './connection';
import { MAX_HEADER_BYTES } from './heads';
import { KEEP_ALIVE_MS } from './http1-server';
import {
  Http2Body,
  MAX_HEADER_PAIRS,
  MAX_SESSION_MIB,
  endWithTrailers,
  listOf,
  sendFields,
} from './http2-message';
import { type Abort, type CallerStream, type RequestHead, ignore } from './stream';

/** At once on one connection. Clients hold further ones back. */
const MAX_STREAMS = 256;
/** How much of its body a caller may send ahead of what has been passed on. */
const STREAM_WINDOW_BYTES = 256 * 1024;
const CONNECTION_WINDOW_BYTES = 4 * 1024 * 1024;

/** Never REFUSED_STREAM, which clients take as leave to send the request again unasked. */
const RESET_CODES: Record<Abort, number> = {
  reset: constants.NGHTTP2_INTERNAL_ERROR,
  empty: constants.NGHTTP2_CANCEL,
  malformed: constants.NGHTTP2_PROTOCOL_ERROR,
  cut: constants.NGHTTP2_INTERNAL_ERROR,
};

/** Reads streams from the connections that it is handed. */
export class Http2Server {
  private readonly server = createServer({
    maxHeaderListPairs: MAX_HEADER_PAIRS,
    maxSendHeaderBlockLength: 16 * MAX_HEADER_BYTES,
    maxSessionMemory: MAX_SESSION_MIB,
    settings: {
      maxConcurrentStreams: MAX_STREAMS,
      maxHeaderListSize: MAX_HEADER_BYTES,
      initialWindowSize: STREAM_WINDOW_BYTES,
    },
  });
  private readonly sessions = new Set<ServerHttp2Session>();

  constructor(private readonly handle: (caller: CallerStream) => unknown) {}

  serve(connection: SocketConnection): void {
    // As with HTTP/1, a caller that has finished sending has left.
    connection.socket.once('end', () => connection.socket.destroy());
    this.server.once('session', (session) => {
      this.sessions.add(session.once('close', () => this.sessions.delete(session)));
      session.setLocalWindowSize(CONNECTION_WINDOW_BYTES);
      // The streams that are open go on to their end.
      session.setTimeout(KEEP_ALIVE_MS, () => session.close());
      session.on('stream', (stream, fields, flags, raw: string[] = []) =>
        this.handle(new Http2Caller(stream, fields, raw, flags, connection)),
      );
    });
    this.server.emit('connection', connection.socket);
  }

  /** Each connection closes once its streams have ended. */
  closeIdle(): void {
    for (const session of this.sessions) session.close();
  }
}

class Http2Caller implements CallerStream {
  readonly head: RequestHead;
  addsDate = true;
  private received: Http2Body | undefined;
  private hasEnded = false;

  constructor(
    private readonly stream: ServerHttp2Stream,
    private readonly fields: IncomingHttpHeaders,
    raw: string[],
    flags: number,
    readonly connection: SocketConnection,
  ) {
    const authority = fields[':authority'];
    const hasBody = (flags & constants.NGHTTP2_FLAG_END_STREAM) === 0 && fields['content-length'] !== '0';
    this.head = {
      method: fields[':method'] ?? 'GET',
      target: fields[':path'] ?? authority ?? '',
      headers: listOf(raw, authority === undefined ? [] : ['host', authority]),
      version: '2.0',
      hasBody,
      wantsUpgrade: false,
    };
    this.received = hasBody ? new Http2Body(stream) : undefined;
    stream.on('error', ignore);
  }

  header(name: string): string | undefined {
    const value = (name === 'host' && this.fields[':authority']) || this.fields[name];
    return typeof value === 'object' ? value.toString() : value;
  }

  get body(): Http2Body {
    return (this.received ??= new Http2Body(undefined));
  }

  get isComplete(): boolean {
    return this.received?.isComplete ?? true;
  }

  get trailers(): HeaderList {
    return this.received?.trailers ?? [];
  }

  get hasResponded(): boolean {
    return this.stream.headersSent;
  }

  get isAnswered(): boolean {
    return this.hasEnded && !this.stream.rstCode;
  }

  get isGone(): boolean {
    return this.stream.closed || this.stream.destroyed;
  }

  inviteBody(): void {
    if (this.fields.expect?.toLowerCase() !== '100-continue') return;
    this.fields.expect = undefined;
    this.inform({ status: 100, statusText: undefined, headers: [] });
  }

  inform({ status, headers }: ReplyHead): void {
    if (this.isGone || this.hasResponded) return;
    try {
      sendFields({ ':status': status }, headers, (fields) => this.stream.additionalHeaders(fields));
    } catch {
      // A hint that HTTP/2 cannot carry is left out.
    }
  }

  respond(head: ReplyHead): void {
    this.sendHead(head, { waitForTrailers: true });
  }

  respondWhole(head: ReplyHead, body: Uint8Array): void {
    if (!this.sendHead(head, { endStream: body.length === 0 })) return;
    this.hasEnded = true;
    if (this.stream.writable) this.stream.end(body);
  }

  write(data: Uint8Array): boolean {
    // Node ends the answer to HEAD with its head.
    return !this.stream.writable || this.stream.write(data);
  }

  onDrain(listener: () => void): () => void {
    this.stream.once('drain', listener);
    return () => this.stream.off('drain', listener);
  }

  end(trailers: HeaderList = []): void {
    this.hasEnded = !this.isGone || !this.stream.aborted;
    if (this.stream.writable) endWithTrailers(this.stream, trailers);
  }

  abort(manner: Abort): void {
    const { stream } = this;
    const reset = (): void => stream.close(RESET_CODES[manner]);
    if (manner === 'cut' && stream.writable) stream.write(new Uint8Array(), () => setImmediate(reset));
    else reset();
  }

  upgrade(): Duplex {
    throw new Error('No HTTP/2 stream asks for an upgrade');
  }

  onDelivered(listener: () => void): void {
    this.onOver(() => {
      if (this.isAnswered) listener();
    });
  }

  onOver(listener: () => void): void {
    const { stream } = this;
    let isOver = false;
    const end = (): void => {
      if (!isOver) listener();
      isOver = true;
    };
    stream.on('close', end);
    // The stream stays open for as long as the caller goes on sending, though the answer is complete.
    if (!this.isComplete) stream.on('finish', () => this.hasEnded && !this.isComplete && setImmediate(end));
  }

  /** False if there is nobody to send it to. */
  private sendHead(head: ReplyHead, how: { endStream?: boolean; waitForTrailers?: boolean }): boolean {
    if (this.isGone) return false;
    const { endStream = false, waitForTrailers = false } = how;
    const options = { endStream, waitForTrailers, sendDate: this.addsDate };
    sendFields({ ':status': head.status }, head.headers, (fields) => this.stream.respond(fields, options));
    return true;
  }
}
