import {
  type HeaderList,
  type ReplyHead,
  type StreamedReply,
  encodingUnder,
  mapHeaders,
  setsOwnCookie,
  statusAllowsBody,
} from '@understudy/core';
import type { Exchange } from '../exchange/exchange';

import { waitUntil } from '../exchange/waiting';
import { Draft } from './draft';
import type { Source } from './source';
import { writeEnd, writePieces, writeWhole } from './write';

const FRAMING = new Set(['content-length', 'content-encoding', 'transfer-encoding', 'trailer']);

/** A reply of the gateway's own that goes out piece by piece, and may be cut short on purpose. */
export class TimedReply implements Source {
  readonly head: ReplyHead;
  private readonly reply: StreamedReply;

  constructor(given: StreamedReply) {
    const reply = (this.reply = inItsCharset(given));
    const headers = mapHeaders(reply.headers, (name, value) =>
      FRAMING.has(name) || setsOwnCookie(name, value) ? undefined : value,
    );
    const length = reply.cut?.statedLength;
    if (length !== undefined) headers.push('Content-Length', String(length));
    this.head = { status: reply.status, statusText: reply.statusText, headers };
  }

  static draft(exchange: Exchange, given: StreamedReply): Draft {
    const source = new TimedReply(given);
    source.takePlace(exchange);
    return new Draft(exchange, source.head, source);
  }

  /** Among the held requests, if it will wait. */
  takePlace(exchange: Exchange): void {
    if (this.isPaced) exchange.held.take(exchange);
  }

  private get isPaced(): boolean {
    return this.reply.pieces.some(({ delayMs }) => delayMs > 0);
  }

  get keepsBody(): boolean {
    return this.reply.cut !== undefined;
  }

  get trailers(): HeaderList | undefined {
    return this.reply.trailers;
  }

  read(): Promise<Uint8Array> {
    return Promise.resolve(Buffer.concat(this.reply.pieces.map(({ data }) => bytesOf(data))));
  }

  async send(exchange: Exchange, head: ReplyHead): Promise<void> {
    if (exchange.call.method === 'HEAD' || !statusAllowsBody(head.status)) {
      return writeWhole(exchange, head, new Uint8Array());
    }
    await writePieces(
      exchange,
      head,
      this.isPaced ? this.inTime(exchange) : this.reply.pieces.map(({ data }) => bytesOf(data)),
    );
    if (!this.reply.cut) {
      writeEnd(exchange, this.reply.trailers);
      return;
    }
    if (exchange.trace) exchange.trace.error = { code: 'FAULT', message: 'A rule cut the body short.' };
    exchange.caller.abort('cut');
  }

  /** Each delay counts from when the piece before was due, so that late timers do not add up. */
  private async *inTime(exchange: Exchange): AsyncGenerator<Uint8Array> {
    let dueAt = performance.now();
    for (const { data, delayMs } of this.reply.pieces) {
      await waitUntil(exchange, (dueAt += delayMs));
      yield bytesOf(data);
    }
  }
}

function inItsCharset(reply: StreamedReply): StreamedReply {
  const charset = encodingUnder(
    reply.headers,
    reply.pieces.flatMap(({ data }) => (typeof data === 'string' ? data : [])),
  );
  if (!charset) return reply;
  const pieces = reply.pieces.map(({ data, delayMs }) => ({
    data: typeof data === 'string' ? charset.encode(data) : data,
    delayMs,
  }));
  return { ...reply, headers: charset.headers, pieces };
}

function bytesOf(data: string | Uint8Array): Uint8Array {
  return typeof data === 'string' ? Buffer.from(data) : data;
}
