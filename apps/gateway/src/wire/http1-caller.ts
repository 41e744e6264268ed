import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { type HeaderList, type ReplyHead, headerPairsOf } from '@understudy/core';
import type { SocketConnection } from './connection';
import { phraseOf, serializeHead } from './heads';
import type { Abort, CallerStream, RequestHead } from './stream';

const NOTHING = new Uint8Array();
const GARBAGE = Buffer.from('\x00\xffThis is not HTTP\x07\r\n\r\n', 'latin1');

/** `continue` is for a caller who waits to be asked for its body. */
export type Awaited = 'response' | 'continue' | 'upgrade';

export class Http1Caller implements CallerStream {
  readonly head: RequestHead;
  addsDate = true;
  isUpgraded = false;
  private readonly fields: IncomingHttpHeaders;

  constructor(
    readonly body: IncomingMessage,
    private readonly response: ServerResponse,
    readonly connection: SocketConnection,
    private awaited: Awaited,
  ) {
    const { 'content-length': length, 'transfer-encoding': coding } = (this.fields = body.headers);
    const wantsUpgrade = awaited === 'upgrade';
    this.head = {
      method: body.method ?? 'GET',
      target: body.url ?? '',
      headers: body.rawHeaders,
      version: body.httpVersionMinor === 1 || body.httpVersionMajor > 1 ? '1.1' : '1.0',
      hasBody: !wantsUpgrade && (coding !== undefined || (length !== undefined && Number(length) > 0)),
      wantsUpgrade,
    };
  }

  header(name: string): string | undefined {
    const value = this.fields[name];
    return typeof value === 'object' ? value.toString() : value;
  }

  get isComplete(): boolean {
    return this.body.complete;
  }

  get trailers(): HeaderList {
    return this.body.rawTrailers;
  }

  get hasResponded(): boolean {
    return this.response.headersSent;
  }

  get isAnswered(): boolean {
    return this.response.writableFinished;
  }

  get isGone(): boolean {
    return this.connection.socket.destroyed;
  }

  inviteBody(): void {
    if (this.awaited !== 'continue') return;
    this.awaited = 'response';
    this.response.writeContinue();
  }

  inform(head: ReplyHead): void {
    const { socket } = this.response;
    if (this.head.version !== '1.0' && socket?.writableNeedDrain === false) socket.write(serializeHead(head));
  }

  respond(head: ReplyHead): void {
    this.writeHead(head);
    // `flushHeaders` would re-encode the head as UTF-8.
    this.response.write(NOTHING);
  }

  respondWhole(head: ReplyHead, body: Uint8Array, text?: string): void {
    const { response } = this;
    this.writeHead(head);
    const { socket } = response;
    if (!socket || body.length === 0 || text === undefined || response.chunkedEncoding) {
      response.end(body);
      return;
    }
    // Node joins text to the head, and so makes one plain write; `end` would add an empty piece, and need writev.
    socket.cork();
    response.write(text, 'latin1');
    socket.uncork();
    response.end();
  }

  write(data: Uint8Array): boolean {
    return this.response.write(data);
  }

  onDrain(listener: () => void): () => void {
    this.response.once('drain', listener);
    return () => this.response.off('drain', listener);
  }

  end(trailers: HeaderList = []): void {
    if (trailers.length > 0) this.response.addTrailers(headerPairsOf(trailers));
    this.response.end();
  }

  abort(manner: Abort): void {
    const { socket } = this.body;
    // To an HTTP/1.0 caller, an orderly close is how a whole body ends.
    if (manner === 'reset' || (manner === 'cut' && this.head.version === '1.0')) this.connection.reset();
    else if (manner === 'malformed') socket.write(GARBAGE, () => socket.destroySoon());
    else if (manner === 'empty' || this.response.socket) socket.destroySoon();
    else this.response.destroy();
  }

  upgrade(head: ReplyHead): Duplex {
    const { response } = this;
    const { socket } = this.body;
    this.isUpgraded = true;
    // Node would add them, and from here on there is no body to frame.
    for (const name of this.head.method === 'CONNECT'
      ? ['connection', 'content-length', 'transfer-encoding']
      : [])
      response.removeHeader(name);
    this.writeHead(head);
    response.end().detachSocket(socket);
    return socket;
  }

  onDelivered(listener: () => void): void {
    const { socket } = this.body;
    // Node also emits `finish` for a write that failed.
    this.response.prependOnceListener('finish', () => {
      if (!socket.destroyed && !socket.errored) listener();
    });
  }

  onOver(listener: () => void): void {
    const { response } = this;
    if (response.socket && !this.head.wantsUpgrade) {
      response.on('close', listener);
      return;
    }
    // Neither a pipelined response that is still waiting its turn nor an upgraded one is told when the connection closes.
    const end = (): void => {
      callOff();
      response.off('close', end);
      listener();
    };
    const callOff = this.connection.onClose(end);
    if (!this.head.wantsUpgrade) response.on('close', end);
  }

  private writeHead(head: ReplyHead): void {
    this.response.sendDate = this.addsDate;
    this.response.writeHead(head.status, phraseOf(head), [...head.headers]);
  }
}
