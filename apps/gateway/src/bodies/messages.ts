// gRPC compresses each message by itself, inside its frame.
import {
  FRAME_FLAGS,
  type HeaderList,
  type MessageFrame,
  type Rpc,
  compressionHeaderOf,
  framed,
  framesOf,
  headerValue,
  splitFrames,
} from '@understudy/core';
import { Undecodable, decode } from './content-coding';

/** Undefined where the headers name none, or are those of another kind of body. */
export function messageCodingOf(headers: HeaderList): string | undefined {
  const name = compressionHeaderOf(headerValue(headers, 'content-type') ?? '');
  const coding = name && headerValue(headers, name);
  return coding === 'identity' ? undefined : coding;
}

export async function decompressed(
  { flags, payload }: MessageFrame,
  coding: string | undefined,
  limit: number,
): Promise<MessageFrame> {
  if ((flags & FRAME_FLAGS.compressed) === 0) return { flags, payload };
  if (coding === undefined) throw new Undecodable('A message is compressed, and no header says how');
  return { flags: flags - FRAME_FLAGS.compressed, payload: await decode(payload, coding, limit) };
}

/** All of a whole body's frames. `limit` is for all of them together. */
export async function plainFrames(
  rpc: Rpc,
  body: Uint8Array,
  headers: HeaderList,
  limit: number,
): Promise<MessageFrame[]> {
  const { frames, rest } = framesOf(rpc, body);
  if (rest.length > 0) throw new Undecodable('The body ends inside a message, or has too many');
  const [plain, coding]: [MessageFrame[], string | undefined] = [[], messageCodingOf(headers)];
  let left = limit;
  for (const frame of frames) {
    const one = await decompressed(frame, coding, left);
    left -= one.payload.length;
    plain.push(one);
  }
  return plain;
}

/** The same messages with no compression, which is as valid. Undefined if that cannot be had within the limit. */
export async function withPlainMessages(
  body: Uint8Array,
  coding: string,
  limit: number,
): Promise<Uint8Array | undefined> {
  const { frames, rest } = splitFrames(body);
  const pieces: Uint8Array[] = [];
  let left = limit;
  try {
    for (const frame of frames) {
      const { flags, payload } = await decompressed(frame, coding, left);
      left -= payload.length;
      pieces.push(framed(payload, flags));
    }
  } catch {
    return undefined;
  }
  return Buffer.concat([...pieces, rest]);
}
