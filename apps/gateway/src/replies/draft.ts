import {
  Body,
  type Reply,
  type ReplyHead,
  headerValue,
  isTextual,
  setsOwnCookie,
  statusAllowsBody,
  syntaxOf,
  withoutHeaders,
} from '@understudy/core';
import { Undecodable, decode } from '../bodies/content-coding';
import type { Exchange } from '../exchange/exchange';
import { proxyError } from '../wire/failures';
import { endToEnd } from '../wire/hop-by-hop';
import { truthfulEdit } from './partial-content';
import type { Source } from './source';
import { WholeReply } from './whole-reply';

/** A response on its way to the caller, whatever made it. It streams, unless something needs its body whole. */
export class Draft {
  /** The answer's own latency. */
  latencyMs = 0;
  /** Stands around the sending, for what must be done just before and after it. */
  aroundSending: ((send: () => Promise<void> | undefined) => Promise<void>) | undefined = undefined;
  /** An uncompressed body to send in place of the source's. */
  private replacement: string | Uint8Array | undefined = undefined;
  private readonly original: ReplyHead;

  constructor(
    private readonly exchange: Exchange,
    public head: ReplyHead,
    private readonly source: Source,
  ) {
    this.original = head;
  }

  static whole(exchange: Exchange, reply: WholeReply): Draft {
    return new Draft(exchange, reply.headFor(exchange), reply);
  }

  get canHaveBody(): boolean {
    return statusAllowsBody(this.head.status) && !this.source.keepsBody;
  }

  /** The body as it stands, decompressed. */
  async content(): Promise<Uint8Array> {
    const { replacement, exchange, source, original } = this;
    if (replacement !== undefined)
      return typeof replacement === 'string' ? Buffer.from(replacement) : replacement;
    if (source.view) return source.view.read();
    const coding = headerValue(original.headers, 'content-encoding');
    return decode(await source.read(), coding, exchange.limits.bodyBytes).catch((error: unknown) => {
      throw proxyError(error);
    });
  }

  async body(): Promise<Body> {
    const content = typeof this.replacement === 'string' ? this.replacement : await this.content();
    const type = headerValue(this.head.headers, 'content-type') ?? '';
    return new Body(content, type, this.exchange.limits.jsonDepth);
  }

  /** The body, if it is text that ends. Downloads and event streams have no words to count, and keep streaming. */
  async prose(): Promise<string> {
    if (typeof this.replacement === 'string') return this.replacement;
    const type = headerValue(this.head.headers, 'content-type') ?? 'text/plain';
    if (!isTextual(type) || syntaxOf(type) === 'events') return '';
    return this.body().then(
      ({ text }) => text,
      (error: unknown) => {
        if (error instanceof Error && error.cause instanceof Undecodable) return '';
        throw error;
      },
    );
  }

  /** Takes an edited head, with a new body if it has one, and keeps the framing true. */
  async revise(given: ReplyHead | Reply): Promise<void> {
    const { head: before } = this;
    const edited = this.source.keepsBody ? given : truthfulEdit(given, before);
    const recoded =
      headerValue(edited.headers, 'content-encoding') !== headerValue(before.headers, 'content-encoding');
    if (this.source.keepsBody) this.replacement = undefined;
    else if ('body' in given) this.replacement = given.body;
    else if (statusAllowsBody(edited.status) !== statusAllowsBody(before.status)) this.replacement = '';
    else if (recoded) this.replacement = await this.content();

    // The length is the wire's business: it stays the source's, or is worked out for a new body.
    const length = this.replacement === undefined ? headerValue(before.headers, 'content-length') : undefined;
    const headers = endToEnd(edited.headers, (name, value) =>
      name === 'content-length' || setsOwnCookie(name, value) ? undefined : value,
    );
    if (length !== undefined) headers.push('Content-Length', length);
    this.head = { status: edited.status, statusText: edited.statusText, headers };
  }

  /** For the answer to HEAD, when a GET would have had its body edited. */
  forgetLength(): void {
    this.head = { ...this.head, headers: withoutHeaders(this.head.headers, ['content-length']) };
  }

  discard(): void {
    this.source.discard?.();
  }

  send(): Promise<void> | undefined {
    return this.aroundSending ? this.aroundSending(() => this.write()) : this.write();
  }

  private write(): Promise<void> | undefined {
    const { exchange, head, replacement } = this;
    if (replacement === undefined || exchange.call.method === 'HEAD') return this.source.send(exchange, head);
    const { view } = this.source;
    if (view) return this.content().then((content) => view.send(head, content));
    this.discard();
    return WholeReply.of({ ...head, body: replacement }, true).then((whole) =>
      whole.send(exchange, whole.head),
    );
  }
}
