// One exchange with one peer, whatever carries it. Everything above this folder sees HTTP through these alone.
import type { Duplex, Readable } from 'node:stream';
import type { HeaderList, ReplyHead, Target, TlsDetail } from '@understudy/core';

export type HttpVersion = '1.0' | '1.1' | '2.0';

/** What the peer sends. */
export interface Incoming<Head> {
  readonly head: Head;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
  /** It ends only if all of it came. */
  readonly body: Readable;
  /** All of the body has arrived, read or not, and so have the trailers. */
  readonly isComplete: boolean;
  readonly trailers: HeaderList;
}

/** What is sent to the peer, after the head. */
export interface Outgoing {
  /** False asks for a wait for `onDrain`. */
  write(data: Uint8Array): boolean;
  /** Calls `listener` once. Gives the way to call that off, as `onClose` does. */
  onDrain(listener: () => void): () => void;
  end(trailers?: HeaderList): void;
}

export interface RequestHead {
  method: string;
  /** A path and query; or for a proxy, a URL or a host and port. */
  target: string;
  /** As HTTP/1 has them: with `Host`, and with one `Cookie` for HTTP/2's many. */
  headers: HeaderList;
  version: HttpVersion;
  hasBody: boolean;
  /** It is a CONNECT, or asks for a WebSocket. */
  wantsUpgrade: boolean;
}

/** What a caller of the forward proxy asked for, and with which right. */
export interface Proxied {
  /** The collection's subdomain, and perhaps a session. */
  label: string;
  key: string;
  target: Target;
}

export interface Connection {
  readonly remoteAddress: string | undefined;
  /** Set for one that runs inside an accepted CONNECT. */
  readonly tunnel: Proxied | undefined;
  onClose(listener: () => void): () => void;
}

/**
 * The ways to end an exchange that cannot be taken for its end. `cut` first sends what was written. HTTP/1 has to
 * give up the connection for each of them, and HTTP/2 resets the one stream.
 */
export type Abort = 'reset' | 'empty' | 'malformed' | 'cut';

/** The gateway as the server. */
export interface CallerStream extends Incoming<RequestHead>, Outgoing {
  readonly connection: Connection;
  readonly hasResponded: boolean;
  /** The whole response has been handed to the system. */
  readonly isAnswered: boolean;
  /** The caller has left, or the stream was aborted. */
  readonly isGone: boolean;
  /** Whether the response gets a `Date` if it has none. */
  addsDate: boolean;
  /** Tells a caller who sent `Expect: 100-continue` to go on. */
  inviteBody(): void;
  /** Sends a 1xx response, if the caller can take one. */
  inform(head: ReplyHead): void;
  /** Sends the head at once. */
  respond(head: ReplyHead): void;
  /** `text` is the same bytes, one to a character, which are quicker to send. */
  respondWhole(head: ReplyHead, body: Uint8Array, text?: string): void;
  abort(manner: Abort): void;
  /** Sends the head, and gives the connection. The exchange is over when that closes. */
  upgrade(head: ReplyHead): Duplex;
  /** Not called for a response that the caller did not stay for. */
  onDelivered(listener: () => void): void;
  /** Calls `listener` once, when the response has been sent or the caller has left. */
  onOver(listener: () => void): void;
}

export interface ResponseHead extends ReplyHead {
  version: HttpVersion;
}

/** The gateway as the client. */
export interface UpstreamStream extends Outgoing {
  readonly response: Promise<Incoming<ResponseHead>>;
  /** In place of `write` and `end`. */
  sendWhole(body: Uint8Array | undefined, trailers: HeaderList): void;
  /** Sends the head without waiting for the first of the body. */
  flushHead(): void;
  /** After a 101, gives the connection. */
  upgrade(): Duplex;
  /** Ends whatever is unfinished. A stream that has run its course leaves its connection for the next. */
  abort(): void;
}

export interface UpstreamRequest {
  target: Target;
  method: string;
  pathAndQuery: string;
  /** As they go over HTTP/1, in order. */
  headers: HeaderList;
  hasBody: boolean;
  wantsUpgrade: boolean;
  verifyTls: boolean;
  /** How long the upstream may stay silent. */
  timeoutMs: number;
}

export type Phase = 'dns' | 'connect' | 'tls' | 'send' | 'wait' | 'receive';

/** For a request that is captured. */
export interface UpstreamObserver {
  ended(phase: Phase): void;
  secured(detail: TlsDetail): void;
}

export interface UpstreamEvents {
  /** A 1xx response. */
  informed(head: ReplyHead): void;
  observer: UpstreamObserver | undefined;
}

export function ignore(): void {
  // An error with no listener ends the process. Whoever reads or waits on the stream hears of it there.
}
