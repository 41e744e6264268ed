import type { IncomingMessage } from 'node:http';
import {
  type HeaderList,
  type ReplyHead,
  setsOwnCookie,
  statusAllowsBody,
  withoutHeaders,
} from '@understudy/core';
import { readWhole } from '../bodies/read-whole';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { safelyOrdered } from '../exchange/heads';
import { Draft, type Source } from '../replies/draft';
import { writePieces, writeWhole } from '../replies/write';
import { Switched } from '../websockets/switched';
import { proxyError } from './failures';
import { endToEnd } from './hop-by-hop';
import type { OutboundRequest } from './outbound-request';
import { rewriteLocation } from './redirects';
import { trailersOf } from './trailers';

const NOTHING = Buffer.alloc(0);

function ignore(): void {
  // Node keeps quiet about a response that dies unless someone listens; `errored` is looked at later.
}

/** An upstream's response, as the source of the caller's. */
export class UpstreamResponse implements Source {
  private held: Buffer | undefined = undefined;

  private constructor(
    private readonly exchange: Exchange,
    private readonly message: IncomingMessage,
  ) {}

  static draft(exchange: Exchange, outbound: OutboundRequest, message: IncomingMessage): Draft {
    const { statusCode: status = 0, statusMessage: statusText = '', rawHeaders } = message;
    const switched = status === 101 && exchange.switching;
    if ((status < 200 && !switched) || /[^\t\x20-\x7e\x80-\xff]/.test(statusText)) {
      throw proxyError(new Error(`Invalid status line with code ${status}`));
    }
    const { rewriteRedirects } = exchange.collection.settings;
    const headers = endToEnd(rawHeaders, (name, value) => {
      if (name === 'location' && rewriteRedirects && !exchange.address.proxied)
        return rewriteLocation(value, exchange, outbound);
      return setsOwnCookie(name, value) ? undefined : value;
    });
    message.on('error', ignore);
    const source = switched ? new Switched(message.socket) : new UpstreamResponse(exchange, message);
    return new Draft(exchange, { status, statusText, headers }, source);
  }

  async read(): Promise<Uint8Array> {
    try {
      return (this.held ??= await readWhole(this.message, this.exchange.gateway.config.limits.bodyBytes));
    } catch (error) {
      throw this.failure(error);
    }
  }

  discard(): void {
    this.message.resume();
  }

  send(exchange: Exchange, given: ReplyHead): Promise<void> | undefined {
    const { message } = this;
    if (message.errored) throw proxyError(message.errored);
    exchange.response.sendDate = false;
    const head = { ...given, headers: safelyOrdered(this.withFraming(given)) };
    if (!message.complete || message.rawTrailers.length > 0) return this.stream(head);

    // Most bodies arrive with their head, and can leave with it in one write.
    const arrived: unknown = this.held ?? message.read();
    return writeWhole(exchange, head, arrived instanceof Buffer ? arrived : NOTHING);
  }

  private async stream(head: ReplyHead): Promise<void> {
    const { exchange, message, held } = this;
    await writePieces(exchange, head, held ? [held] : message).catch((error: unknown) => {
      throw this.failure(error);
    });
    if (message.rawTrailers.length > 0) exchange.response.addTrailers(trailersOf(message));
    exchange.response.end();
  }

  private withFraming({ status, headers }: ReplyHead): HeaderList {
    const { request, call } = this.exchange;
    const { 'transfer-encoding': coding, trailer } = this.message.headers;
    const chunked =
      coding !== undefined &&
      request.httpVersion !== '1.0' &&
      call.method !== 'HEAD' &&
      statusAllowsBody(status);
    if (chunked) return [...headers, 'Transfer-Encoding', coding];
    // A breakpoint can turn a GET into a HEAD, whose length is that of a body that will not come.
    if (this.exchange.onward.method === 'HEAD' && call.method !== 'HEAD') {
      return withoutHeaders(headers, ['trailer', 'content-length']);
    }
    // Node throws when trailers are announced on a message that cannot carry them.
    return trailer === undefined ? headers : withoutHeaders(headers, ['trailer']);
  }

  private failure(error: unknown): Error {
    return this.exchange.callerLeft ? new CallerLeft() : proxyError(error);
  }
}
