// What the two sides of HTTP/2 share: headers to and from Node's form, and a body that ends only when it is whole.
import { type Http2Session, type Http2Stream, type OutgoingHttpHeaders, constants } from 'node:http2';
import { Readable } from 'node:stream';
import type { HeaderList } from '@understudy/core';
import { codeOf } from '@understudy/platform/config';
import { StreamReset, connectionLost } from './failures';
import { ignore } from './stream';

/** They describe an HTTP/1 connection, and make an HTTP/2 message malformed (RFC 9113, 8.2.2). */
const FORBIDDEN = new Set([
  'connection',
  'host',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
]);

/** Node's own limit on their number is 128. Their size is bounded apart. */
export const MAX_HEADER_PAIRS = 2048;

/**
 * Node refuses new streams once this much waits to be sent, which a few callers of one large mock would reach. Those
 * bytes are in memory either way, a piece for each stream, and each stream's window bounds what comes in.
 */
export const MAX_SESSION_MIB = 4096;

/** Without the pseudo-headers, and with cookies joined (RFC 9113, 8.2.3). They are added to `list`. */
export function listOf(raw: readonly string[], list: string[] = []): string[] {
  let cookieAt = 0;
  for (let at = 0; at < raw.length; at += 2) {
    const name = raw[at] ?? '';
    const value = raw[at + 1] ?? '';
    if (name === 'cookie' && cookieAt > 0) list[cookieAt] = `${list[cookieAt] ?? ''}; ${value}`;
    else if (name === 'cookie') cookieAt = list.push(name, value) - 1;
    else if (!name.startsWith(':') && (name !== 'host' || list[0] !== 'host')) list.push(name, value);
  }
  return list;
}

/** Gives `send` the headers in Node's form, added to `pseudo`. */
export function sendFields<Result>(
  pseudo: OutgoingHttpHeaders,
  headers: HeaderList,
  send: (fields: OutgoingHttpHeaders) => Result,
): Result {
  const fields = pseudo;
  for (let at = 0; at < headers.length; at += 2) {
    const name = (headers[at] ?? '').toLowerCase();
    // Blanks around a value mean nothing in HTTP/1, and make HTTP/2's peers drop the header.
    const value = withoutBlanks(headers[at + 1] ?? '');
    if (FORBIDDEN.has(name) || (name === 'te' && value !== 'trailers')) continue;
    const earlier = Object.hasOwn(fields, name) ? fields[name] : undefined;
    fields[name] = earlier === undefined ? value : [earlier, value].flat().map(String);
  }
  for (;;) {
    try {
      return send(fields);
    } catch (error) {
      // Node has a list of the headers that may not repeat, and shows it only by refusing them one at a time.
      const name = codeOf(error) === 'ERR_HTTP2_HEADER_SINGLE_VALUE' && /"(.+)"/.exec(String(error))?.[1];
      const values = name && fields[name];
      if (!name || !Array.isArray(values)) throw error;
      fields[name] = values.join(', ');
    }
  }
}

function withoutBlanks(value: string): string {
  const isBlank = value.charCodeAt(0) <= 0x20 || value.charCodeAt(value.length - 1) <= 0x20;
  return isBlank ? value.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '') : value;
}

/** What the peer sends on a stream after its head. */
export class Http2Body extends Readable {
  isComplete = false;
  trailers: HeaderList = [];
  private hasEndFlag = false;
  private readonly session: Http2Session | undefined;

  /** With no stream, it is empty. */
  constructor(private readonly stream: Http2Stream | undefined) {
    super();
    this.session = stream?.session;
    this.on('error', ignore);
    if (!stream) {
      this.finish();
      return;
    }
    // Node ends a stream that was reset just as it ends a whole one. Only the whole one is still open at that moment.
    const push = stream.push.bind(stream);
    stream.push = (chunk: unknown) => {
      if (chunk === null && !stream.closed && !stream.destroyed) this.takeTheRest(stream);
      return push(chunk);
    };
    stream.on('data', (chunk: Buffer) => this.push(chunk) || this.hasEndFlag || stream.pause());
    stream.on(
      'trailers',
      (_fields: unknown, _flags: unknown, raw: string[]) => (this.trailers = listOf(raw)),
    );
    stream.on('end', () => (this.hasEndFlag || !stream.closed ? this.finish() : this.fail(stream)));
    stream.on('close', () => this.fail(stream));
  }

  override _read(): void {
    this.stream?.resume();
  }

  /** It is no more than the window, and Node would drop it if the connection closed now. */
  private takeTheRest(stream: Http2Stream): void {
    this.hasEndFlag = true;
    stream.resume();
  }

  private finish(): void {
    this.isComplete = true;
    this.push(null);
  }

  private fail(stream: Http2Stream): void {
    if (!this.isComplete) this.destroy(failureOf(stream, this.session));
  }
}

/** Node cancels each stream of a connection that is lost, which is no reset by the peer. */
export function failureOf({ errored, rstCode }: Http2Stream, session: Http2Session | undefined): Error {
  return session?.destroyed ? (errored ?? connectionLost()) : new StreamReset(rstCode);
}

/** Ends a stream that was opened with `waitForTrailers`. A reset ends Node's side too, and must send no end. */
export function endWithTrailers(stream: Http2Stream, trailers: HeaderList, last?: Uint8Array): void {
  if (stream.closed || stream.destroyed) return;
  stream.once('wantTrailers', () => {
    if (stream.closed || stream.destroyed) return;
    try {
      sendFields({}, trailers, (fields) => stream.sendTrailers(fields));
    } catch {
      stream.close(constants.NGHTTP2_INTERNAL_ERROR);
    }
  });
  stream.end(last);
}
