import { type ClientHttp2Stream, constants } from 'node:http2';
import type { Duplex } from 'node:stream';
import { type HeaderList, headerValue } from '@understudy/core';
import { TryAgain, UpstreamTimeout } from './failures';
import { Http2Body, endWithTrailers, failureOf, listOf, sendFields } from './http2-message';
import type { Lease } from './http2-sessions';
import {
  type Incoming,
  type ResponseHead,
  type UpstreamEvents,
  type UpstreamRequest,
  type UpstreamStream,
  ignore,
} from './stream';

export class Http2Upstream implements UpstreamStream {
  readonly response: Promise<Incoming<ResponseHead>>;
  private readonly stream: ClientHttp2Stream;
  private readonly body: Http2Body;

  constructor(lease: Lease, wanted: UpstreamRequest, events: UpstreamEvents) {
    const stream = (this.stream = open(lease, wanted));
    const body = (this.body = new Http2Body(stream));
    const { observer } = events;
    stream.on('error', ignore).once('close', () => lease.release());
    stream.on('headers', (fields, _flags, raw: string[] = []) =>
      events.informed({ status: Number(fields[':status']), statusText: undefined, headers: listOf(raw) }),
    );
    this.endOnSilence(wanted.timeoutMs);
    this.response = new Promise((resolve, reject) => {
      const sent = (): void => observer?.ended('send');
      stream.once('finish', sent);
      body.once('error', (error) => reject(classify(error, stream, lease)));
      stream.once('response', (fields, _flags, raw: string[] = []) => {
        stream.off('finish', sent);
        observer?.ended('wait');
        if (observer) body.once('end', () => observer.ended('receive'));
        resolve(new Http2Response(Number(fields[':status']), listOf(raw), body));
      });
      stream.once('close', () => reject(classify(failureOf(stream, lease.session), stream, lease)));
    });
  }

  sendWhole(body: Uint8Array | undefined, trailers: HeaderList): void {
    if (this.stream.writable) endWithTrailers(this.stream, trailers, body);
  }

  flushHead(): void {
    // It left when the stream was opened.
  }

  write(data: Uint8Array): boolean {
    // An upstream may answer, and close the stream, before it has the whole request.
    return !this.stream.writable || this.stream.write(data);
  }

  onDrain(listener: () => void): () => void {
    this.stream.once('drain', listener);
    return () => this.stream.off('drain', listener);
  }

  end(trailers: HeaderList = []): void {
    this.sendWhole(undefined, trailers);
  }

  upgrade(): Duplex {
    throw new Error('HTTP/2 has no 101');
  }

  abort(): void {
    this.stream.close(constants.NGHTTP2_CANCEL);
  }

  private endOnSilence(timeoutMs: number): void {
    const { stream, body } = this;
    stream.setTimeout(timeoutMs);
    stream.on('timeout', () => {
      // Silence is not the upstream's doing while what it sent is still waiting to be passed on.
      if (body.readableLength > 0) {
        stream.setTimeout(timeoutMs);
        return;
      }
      body.destroy(new UpstreamTimeout(timeoutMs));
      this.abort();
    });
  }
}

class Http2Response implements Incoming<ResponseHead> {
  readonly head: ResponseHead;

  constructor(
    status: number,
    headers: HeaderList,
    readonly body: Http2Body,
  ) {
    this.head = { status, statusText: undefined, headers, version: '2.0' };
  }

  header(name: string): string | undefined {
    return headerValue(this.head.headers, name);
  }

  get isComplete(): boolean {
    return this.body.isComplete;
  }

  get trailers(): HeaderList {
    return this.body.trailers;
  }
}

function open(
  lease: Lease,
  { target, method, pathAndQuery, headers, hasBody }: UpstreamRequest,
): ClientHttp2Stream {
  const pseudo = {
    ':method': method,
    ':scheme': target.secure ? 'https' : 'http',
    ':authority': headerValue(headers, 'host') ?? target.authority,
    ':path': pathAndQuery,
  };
  try {
    const options = { endStream: !hasBody, waitForTrailers: hasBody };
    return sendFields(pseudo, headers, (fields) => lease.session.request(fields, options));
  } catch (error) {
    lease.release();
    throw lease.session.closed || lease.session.destroyed ? new TryAgain('refused', error) : error;
  }
}

function classify(error: Error, { rstCode }: ClientHttp2Stream, { session, isReused }: Lease): Error {
  if (rstCode === constants.NGHTTP2_REFUSED_STREAM) return new TryAgain('refused', error);
  const isStale = isReused && session.destroyed && !(error instanceof UpstreamTimeout);
  return isStale ? new TryAgain('stale', error) : error;
}
