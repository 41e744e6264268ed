// Every byte of a body reaches the caller through here, so that throttling and capture see all of them.
import type { ReplyHead } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { writeHead } from '../exchange/heads';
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

/** Gives a promise only when the body takes time to send. */
export function writeWhole(
  exchange: Exchange,
  head: ReplyHead,
  bytes: Uint8Array,
  { text = textOf(bytes), shared = false }: WholeOptions = {},
): Promise<void> | undefined {
  const { response, trace, call } = exchange;
  const body = call.method === 'HEAD' ? NOTHING : bytes;
  if (exchange.bytesPerSecond < Infinity && body.length > 0) {
    return writePieces(exchange, head, [body]).then(() => void response.end());
  }
  writeHead(exchange, head);
  if (shared) trace?.shareResponseBody(body);
  else trace?.responseBody.add(body);
  const { socket } = response;
  if (!socket || body.length === 0 || text === undefined || response.chunkedEncoding) {
    response.end(body);
    return undefined;
  }
  // Node joins text to the head, and so makes one plain write; `end` would add an empty piece, and need writev.
  socket.cork();
  response.write(text, 'latin1');
  socket.uncork();
  response.end();
  return undefined;
}

/** Writes the head at once, and each piece as it comes and as the caller can take it. It leaves the end open. */
export async function writePieces(
  exchange: Exchange,
  head: ReplyHead,
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const { response, trace, bytesPerSecond } = exchange;
  writeHead(exchange, head);
  // `flushHeaders` would re-encode the head as UTF-8.
  response.write(NOTHING);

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
      if (!response.write(slice)) await drained(exchange);
    }
  }
}

function drained(exchange: Exchange): Promise<undefined> {
  return exchange.wait((resolve) => {
    const go = (): void => resolve(undefined);
    exchange.response.once('drain', go);
    return () => exchange.response.off('drain', go);
  });
}
