// An exchange with no socket, for replays and for tests: what is written to one side is read from the other.
import { EventEmitter } from 'node:events';
import { Duplex, PassThrough } from 'node:stream';
import { type HeaderList, type ReplyHead, headerValue } from '@understudy/core';
import {
  type Abort,
  type CallerStream,
  type Connection,
  type Incoming,
  type Outgoing,
  type RequestHead,
  type ResponseHead,
  type UpstreamStream,
  ignore,
} from './stream';

/** One direction. */
class Pipe implements Outgoing {
  readonly body = new PassThrough().on('error', ignore);
  trailers: HeaderList = [];

  write(data: Uint8Array): boolean {
    return this.body.destroyed || this.body.write(data);
  }

  onDrain(listener: () => void): () => void {
    this.body.once('drain', listener);
    return () => this.body.off('drain', listener);
  }

  end(trailers: HeaderList = []): void {
    this.trailers = trailers;
    this.body.end();
  }

  /** As its reader sees it. */
  incoming<Head extends { headers: HeaderList }>(head: Head): Incoming<Head> {
    const { body } = this;
    const trailersSoFar = (): HeaderList => this.trailers;
    return {
      head,
      body,
      header: (name) => headerValue(head.headers, name),
      get isComplete() {
        return body.writableFinished;
      },
      get trailers() {
        return trailersSoFar();
      },
    };
  }
}

export class Aborted extends Error {
  constructor(readonly manner: Abort) {
    super(`The exchange was aborted (${manner})`);
  }
}

export class MemoryCaller implements CallerStream {
  /** The other side. */
  readonly client: UpstreamStream;
  readonly connection: Connection;
  readonly body: PassThrough;
  addsDate = true;
  hasResponded = false;
  isAnswered = false;
  isGone = false;
  private readonly request = new Pipe();
  private readonly response = new Pipe();
  private readonly events = new EventEmitter();

  constructor(readonly head: RequestHead) {
    const { request, response, events } = this;
    this.body = request.body;
    this.connection = {
      remoteAddress: '127.0.0.1',
      tunnel: undefined,
      onClose(listener) {
        events.once('close', listener);
        return () => events.off('close', listener);
      },
    };
    this.client = {
      response: new Promise((resolve, reject) => events.once('head', resolve).once('close', reject)),
      write: (data) => request.write(data),
      onDrain: (listener) => request.onDrain(listener),
      end: (trailers) => request.end(trailers),
      sendWhole(body, trailers) {
        if (body) request.write(body);
        request.end(trailers);
      },
      flushHead: ignore,
      upgrade: () => this.joined(response, request),
      abort: () => this.abort('reset'),
    };
  }

  header(name: string): string | undefined {
    return headerValue(this.head.headers, name);
  }

  get isComplete(): boolean {
    return this.body.writableFinished;
  }

  get trailers(): HeaderList {
    return this.request.trailers;
  }

  inviteBody(): void {
    // The client never waits to be asked.
  }

  inform(): void {
    // Nobody here reads hints.
  }

  respond(head: ReplyHead): void {
    this.hasResponded = true;
    this.events.emit('head', this.response.incoming<ResponseHead>({ ...head, version: this.head.version }));
  }

  respondWhole(head: ReplyHead, body: Uint8Array): void {
    this.respond(head);
    this.write(body);
    this.end();
  }

  write(data: Uint8Array): boolean {
    return this.response.write(data);
  }

  onDrain(listener: () => void): () => void {
    return this.response.onDrain(listener);
  }

  end(trailers?: HeaderList): void {
    this.response.body.once('finish', () => {
      this.isAnswered = true;
      this.events.emit('delivered');
      this.events.emit('over');
    });
    this.response.end(trailers);
  }

  abort(manner: Abort): void {
    if (this.isGone) return;
    this.isGone = true;
    // What was written before is read first.
    setImmediate(() => {
      const error = new Aborted(manner);
      for (const { body } of [this.request, this.response]) if (!body.writableFinished) body.destroy(error);
      this.events.emit('over');
      this.events.emit('close', error);
    });
  }

  upgrade(head: ReplyHead): Duplex {
    this.respond(head);
    this.isAnswered = true;
    return this.joined(this.request, this.response);
  }

  onDelivered(listener: () => void): void {
    this.events.once('delivered', listener);
  }

  onOver(listener: () => void): void {
    this.events.once('over', listener);
  }

  private joined(read: Pipe, written: Pipe): Duplex {
    const connection = Duplex.from({ readable: read.body, writable: written.body });
    return connection.on('error', ignore).on('close', () => this.abort('empty'));
  }
}
