import {
  type HeaderList,
  type ReplyHead,
  type Settings,
  setsOwnCookie,
  statusAllowsBody,
  withoutHeaders,
} from '@understudy/core';
import { readWhole } from '../bodies/read-whole';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import type { Source } from '../replies/source';
import { writeEnd, writePieces, writeWhole } from '../replies/write';
import { proxyError } from '../wire/failures';
import { safelyOrdered } from '../wire/heads';
import { endToEnd } from '../wire/hop-by-hop';
import type { Incoming, ResponseHead } from '../wire/stream';
import { rewriteCookie } from './cookies';
import type { Forwarding, OutboundRequest } from './outbound-request';
import { pathMappingOf } from './path-mapping';
import { rewriteLinks, rewriteLocation } from './redirects';

const NOTHING = Buffer.alloc(0);

/** An upstream's head, as it is to reach the caller. */
export function relayedHead(
  exchange: Exchange,
  outbound: OutboundRequest,
  given: ResponseHead,
  { dropsPath = false }: Forwarding,
): ReplyHead {
  const { status, statusText } = given;
  const { caller, collection, address, trace } = exchange;
  const isValid =
    status < 200 ? status === 101 && outbound.wantsUpgrade : status < 600 || caller.head.version !== '2.0';
  if (!isValid || /[^\t\x20-\x7e\x80-\xff]/.test(statusText ?? '')) {
    throw proxyError(new Error(`Invalid status line with code ${status}`));
  }
  const headers = endToEnd(given.headers, (name, value) => {
    if (setsOwnCookie(name, value)) return undefined;
    // A caller of the forward proxy uses the upstream's own addresses.
    const rewrite = address.proxied ? undefined : rewriterOf(name, collection.settings);
    const rewritten = rewrite?.(value, pathMappingOf(exchange, outbound, dropsPath)) ?? value;
    if (trace && rewritten !== value) trace.redirectBase = exchange.baseUrl;
    return rewritten;
  });
  return { status, statusText, headers };
}

function rewriterOf(header: string, settings: Settings): typeof rewriteLocation | undefined {
  if (settings.rewriteCookies && header === 'set-cookie') return rewriteCookie;
  if (!settings.rewriteRedirects) return undefined;
  if (header === 'link') return rewriteLinks;
  return header === 'location' ? rewriteLocation : undefined;
}

/** An upstream's response, as the source of the caller's. */
export class UpstreamResponse implements Source {
  private held: Buffer | undefined = undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly message: Incoming<ResponseHead>,
  ) {}

  async read(): Promise<Uint8Array> {
    try {
      return (this.held ??= await readWhole(this.message.body, this.exchange.limits.bodyBytes));
    } catch (error) {
      throw this.failure(error);
    }
  }

  get trailers(): HeaderList {
    return this.message.trailers;
  }

  discard(): void {
    this.message.body.resume();
  }

  send(exchange: Exchange, given: ReplyHead): Promise<void> | undefined {
    const { message } = this;
    if (message.body.errored) throw proxyError(message.body.errored, true);
    exchange.caller.addsDate = false;
    const head = { ...given, headers: safelyOrdered(this.withFraming(given)) };
    if (!message.isComplete || message.trailers.length > 0) return this.stream(head);

    // Most bodies arrive with their head, and can leave with it in one write.
    const arrived: unknown = this.held ?? message.body.read();
    return writeWhole(exchange, head, arrived instanceof Buffer ? arrived : NOTHING);
  }

  private async stream(head: ReplyHead): Promise<void> {
    const { exchange, message, held } = this;
    await writePieces(exchange, head, held ? [held] : message.body).catch((error: unknown) => {
      throw this.failure(error);
    });
    writeEnd(exchange, message.trailers);
  }

  private withFraming({ status, headers }: ReplyHead): HeaderList {
    const { caller, call } = this.exchange;
    const { message } = this;
    const trailer = message.header('trailer');
    // Over HTTP/2 a body of stated length can have trailers too, and over HTTP/1 only chunks can.
    const needsChunks =
      message.head.version === '2.0' &&
      (message.header('content-length') === undefined ||
        trailer !== undefined ||
        message.trailers.length > 0);
    const coding = needsChunks ? 'chunked' : message.header('transfer-encoding');
    const chunked =
      coding !== undefined &&
      caller.head.version === '1.1' &&
      call.method !== 'HEAD' &&
      statusAllowsBody(status);
    if (chunked)
      return [
        ...(needsChunks ? withoutHeaders(headers, ['content-length']) : headers),
        'Transfer-Encoding',
        coding,
      ];
    // A breakpoint can turn a GET into a HEAD, whose length is that of a body that will not come.
    if (this.exchange.onward.method === 'HEAD' && call.method !== 'HEAD') {
      return withoutHeaders(headers, ['trailer', 'content-length']);
    }
    // Node throws when trailers are announced on a message that cannot carry them.
    return trailer === undefined || caller.head.version === '2.0'
      ? headers
      : withoutHeaders(headers, ['trailer']);
  }

  private failure(error: unknown): Error {
    return this.exchange.callerLeft ? new CallerLeft() : proxyError(error, true);
  }
}
