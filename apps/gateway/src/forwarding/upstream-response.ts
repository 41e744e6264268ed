import type { IncomingMessage } from 'node:http';
import {
  Body,
  type HeaderList,
  type ReplyHead,
  type ResponseEdit,
  headerValue,
  isTextual,
  statusAllowsBody,
  syntaxOf,
  withoutHeaders,
} from '@understudy/core';
import { Undecodable, decode } from '../bodies/content-coding';
import { readWhole } from '../bodies/read-whole';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { safelyOrdered, writeHead } from '../exchange/heads';
import { setsOwnCookie } from '../exchange/own-headers';
import { frame, sendWhole } from '../exchange/whole-reply';
import { proxyError } from './failures';
import { endToEnd } from './hop-by-hop';
import type { OutboundRequest } from './outbound-request';
import { rewriteLocation } from './redirects';
import { trailersOf } from './trailers';

const NOTHING = Buffer.alloc(0);

/** An upstream's response on its way to the caller. It streams, unless something needs its body whole. */
export class UpstreamResponse {
  private head: ReplyHead;
  /** The upstream's body as it was sent, once it has been read. */
  private held: Buffer | undefined;
  /** An uncompressed body to send in place of the upstream's. */
  private replacement: string | Uint8Array | undefined;

  constructor(
    private readonly exchange: Exchange,
    outbound: OutboundRequest,
    private readonly message: IncomingMessage,
  ) {
    const { statusCode: status = 0, statusMessage: statusText = '', rawHeaders } = message;
    if (status < 200 || /[^\t\x20-\x7e\x80-\xff]/.test(statusText)) {
      throw proxyError(new Error(`Invalid status line with code ${status}`));
    }
    const { rewriteRedirects } = exchange.collection.settings;
    const headers = endToEnd(rawHeaders, (name, value) => {
      if (name === 'location' && rewriteRedirects) return rewriteLocation(value, exchange, outbound);
      return setsOwnCookie(name, value) ? undefined : value;
    });
    this.head = { status, statusText, headers };
    // Node keeps quiet about a response that dies unless someone listens; `errored` is looked at later.
    message.on('error', () => undefined);
  }

  async edit(edit: ResponseEdit): Promise<void> {
    const { exchange, head: original } = this;
    const body = edit.readsResponseBody ? await this.body() : undefined;
    const edited = edit.apply(
      original,
      exchange.templateScope(body),
      exchange.gateway.config.limits.jsonDepth,
    );

    const changed = (name: string): boolean =>
      headerValue(edited.headers, name) !== headerValue(original.headers, name);
    if ('body' in edited) this.replacement = edited.body;
    else if (statusAllowsBody(edited.status) !== statusAllowsBody(original.status)) this.replacement = '';
    else if (changed('content-encoding')) this.replacement = await this.decoded();

    // The length is the wire's business: it stays the upstream's, or is worked out for a new body.
    const length = headerValue(original.headers, 'content-length');
    const keepsLength =
      length !== undefined && this.replacement === undefined && !(edit.changesBody && this.isHead);
    const headers = endToEnd(edited.headers, (name, value) =>
      name === 'content-length' || setsOwnCookie(name, value) ? undefined : value,
    );
    this.head = { ...edited, headers: keepsLength ? [...headers, 'Content-Length', length] : headers };
  }

  /** The body, if it is text that ends. Downloads and event streams have no words to count, and keep streaming. */
  async prose(): Promise<string> {
    if (typeof this.replacement === 'string') return this.replacement;
    const type = this.message.headers['content-type'] ?? 'text/plain';
    if (!isTextual(type) || syntaxOf(type) === 'events') return '';
    return this.body().then(
      ({ text }) => text,
      (error: unknown) => {
        if (error instanceof Error && error.cause instanceof Undecodable) return '';
        throw error;
      },
    );
  }

  async send(): Promise<void> {
    const { exchange, message, head, replacement } = this;
    exchange.response.sendDate = false;
    if (replacement !== undefined && !this.isHead) {
      message.resume();
      sendWhole(exchange, await frame({ ...head, body: replacement }, true));
      return;
    }
    if (message.errored) throw proxyError(message.errored);
    writeHead(exchange, { ...head, headers: safelyOrdered(this.withFraming(head.headers)) });
    if (this.held) this.finish(this.held);
    else await this.stream();
  }

  private get isHead(): boolean {
    return this.exchange.call.method === 'HEAD';
  }

  private withFraming(headers: HeaderList): HeaderList {
    const { 'transfer-encoding': coding, trailer } = this.message.headers;
    const chunked =
      coding !== undefined &&
      this.exchange.request.httpVersion !== '1.0' &&
      !this.isHead &&
      statusAllowsBody(this.head.status);
    if (chunked) return [...headers, 'Transfer-Encoding', coding];
    // Node throws when trailers are announced on a message that cannot carry them.
    return trailer === undefined ? headers : withoutHeaders(headers, ['trailer']);
  }

  private stream(): Promise<void> {
    const { exchange, message } = this;
    return new Promise((resolve, reject) => {
      // The head must not wait for a body that may be long in coming. `flushHeaders` would re-encode it as UTF-8.
      if (message.readableLength === 0 && !message.complete) exchange.response.write(NOTHING);
      message.on('error', (error) => reject(exchange.callerLeft ? new CallerLeft() : proxyError(error)));
      message.on('end', () => {
        this.finish();
        resolve();
      });
      message.pipe(exchange.response, { end: false });
    });
  }

  private finish(rest?: Buffer): void {
    const { response } = this.exchange;
    if (this.message.rawTrailers.length > 0) response.addTrailers(trailersOf(this.message));
    response.end(rest);
  }

  private async body(): Promise<Body> {
    const type = this.message.headers['content-type'] ?? '';
    return new Body(await this.decoded(), type, this.exchange.gateway.config.limits.jsonDepth);
  }

  private async decoded(): Promise<Uint8Array> {
    const { exchange, message } = this;
    const limit = exchange.gateway.config.limits.bodyBytes;
    try {
      this.held ??= await readWhole(message, limit);
      return await decode(this.held, message.headers['content-encoding'], limit);
    } catch (error) {
      throw exchange.callerLeft ? new CallerLeft() : proxyError(error);
    }
  }
}
