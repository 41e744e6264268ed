// Every byte of a body reaches the caller through here, so that throttling and capture see all of them.
import type { HeaderList, ReplyHead } from '@understudy/core';
import { withCors } from '../exchange/cors';
import type { Exchange } from '../exchange/exchange';

import { waitUntil } from '../exchange/waiting';

const NOTHING = new Uint8Array();
const MAX_TEXT_BYTES = 4096;
/** A throttled body goes out in slices, each of which takes this long. */
const SLICE_MS = 50;

interface WholeOptions {
  /** The same bytes, one to a character. */
  text?: string | undefined;
  shared?: boolean;
}

/** A small body, one byte to a character. */
export function textOf({ buffer, byteOffset, length }: Uint8Array): string | undefined {
  return length > MAX_TEXT_BYTES ? undefined : Buffer.from(buffer, byteOffset, length).toString('latin1');
}

/** The head as the caller gets it, which is how it is captured. */
export function outgoingHead(exchange: Exchange, given: ReplyHead): ReplyHead {
  const headers = withCors(exchange, given.headers);
  const head = headers === given.headers ? given : { ...given, headers };
  exchange.trace?.respond(head);
  return head;
}

/** Gives a promise only when the body takes time to send. */
export function writeWhole(
  exchange: Exchange,
  head: ReplyHead,
  bytes: Uint8Array,
  { text = textOf(bytes), shared = false }: WholeOptions = {},
): Promise<void> | undefined {
  const { caller, trace, call } = exchange;
  const body = call.method === 'HEAD' ? NOTHING : bytes;
  if (exchange.bytesPerSecond < Infinity && body.length > 0) {
    return writePieces(exchange, head, [body]).then(() => caller.end());
  }
  if (shared) trace?.shareResponseBody(body);
  else trace?.responseBody.add(body);
  caller.respondWhole(outgoingHead(exchange, head), body, text);
  return undefined;
}

/** Writes the head at once, and each piece as it comes and as the caller can take it. It leaves the end open. */
export async function writePieces(
  exchange: Exchange,
  head: ReplyHead,
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const { caller, trace, bytesPerSecond } = exchange;
  caller.respond(outgoingHead(exchange, head));
  const sliceBytes = Math.ceil((bytesPerSecond * SLICE_MS) / 1000);
  let dueAt = performance.now();
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += sliceBytes) {
      const slice = piece.subarray(at, at + sliceBytes);
      if (bytesPerSecond < Infinity) {
        // A late timer is made up for; a stall of the source is not.
        dueAt = Math.max(dueAt, performance.now() - SLICE_MS) + (1000 * slice.length) / bytesPerSecond;
        await waitUntil(exchange, dueAt);
      }
      trace?.addResponsePiece(slice);
      if (!caller.write(slice)) await drained(exchange);
    }
  }
}

export function writeEnd({ caller, trace }: Exchange, trailers: HeaderList = [], last?: Uint8Array): void {
  if (last) {
    trace?.addResponsePiece(last);
    caller.write(last);
  }
  if (trace && trailers.length > 0 && !caller.isGone) trace.responseTrailers = trailers;
  caller.end(trailers);
}

function drained(exchange: Exchange): Promise<undefined> {
  return exchange.wait((resolve) => exchange.caller.onDrain(() => resolve(undefined)));
}
