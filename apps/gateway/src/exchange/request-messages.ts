// Reads a stream of gRPC messages as they come.
import { FRAME_HEAD_BYTES, Refusal, frameLength } from '@understudy/core';
import { Undecodable } from '../bodies/content-coding';
import { decompressed, messageCodingOf } from '../bodies/messages';
import { tooLarge } from '../bodies/read-whole';
import { CallerLeft, type Exchange } from './exchange';

/** Undefined if the caller sends none. The message is still there for whoever reads the body next. */
export async function peekMessage(exchange: Exchange): Promise<Uint8Array | undefined> {
  const length = await readFrame(exchange);
  if (length === undefined || !exchange.bodyStart) return undefined;
  const frame = {
    flags: exchange.bodyStart[0] ?? 0,
    payload: exchange.bodyStart.subarray(FRAME_HEAD_BYTES, length),
  };
  return (await decompressed(frame, messageCodingOf(exchange.call.headers), exchange.limits.bodyBytes))
    .payload;
}

export async function* requestMessages(exchange: Exchange): AsyncGenerator<Uint8Array> {
  for (;;) {
    const message = await peekMessage(exchange).catch((error: unknown) => {
      throw error instanceof Undecodable
        ? new Refusal('BAD_REQUEST', `A message cannot be read: ${error.message}.`)
        : error;
    });
    if (!message || !exchange.bodyStart) return;
    exchange.bodyStart = exchange.bodyStart.subarray(frameLength(exchange.bodyStart));
    yield message;
  }
}

/** Reads until `bodyStart` has a whole frame, and gives its length. */
async function readFrame(exchange: Exchange): Promise<number | undefined> {
  let pieces: Buffer[] = exchange.bodyStart ? [exchange.bodyStart] : [];
  let size = exchange.bodyStart?.length ?? 0;
  let length = exchange.bodyStart && frameLength(exchange.bodyStart);
  exchange.caller.inviteBody();
  while (length === undefined || size < length) {
    if ((length ?? 0) > exchange.limits.bodyBytes) throw tooLarge(exchange.limits.bodyBytes);
    const piece = await nextPiece(exchange);
    if (!piece) break;
    pieces.push(piece);
    size += piece.length;
    if (length !== undefined) continue;
    pieces = [Buffer.concat(pieces)];
    length = frameLength(pieces[0] ?? piece);
  }
  exchange.bodyStart = pieces.length > 1 ? Buffer.concat(pieces) : pieces[0];
  if (size > 0 && (length === undefined || size < length))
    throw new Undecodable('The body ends inside a message');
  return length;
}

/** Undefined at the end. */
function nextPiece(exchange: Exchange): Promise<Buffer | undefined> {
  const { body } = exchange.caller;
  if (!exchange.hasBody || body.readableEnded) return Promise.resolve(undefined);
  if (body.destroyed) return Promise.reject(new CallerLeft());
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      callOff?.();
      body.off('data', settle).off('end', settle).off('close', leave).pause();
    };
    const settle = (piece?: Buffer): void => {
      stop();
      resolve(piece);
    };
    const leave = (error: Error = new CallerLeft()): void => {
      stop();
      reject(error);
    };
    const callOff = exchange.atDeadline(leave);
    body.on('data', settle).on('end', settle).on('close', leave).resume();
  });
}
