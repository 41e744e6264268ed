// A backup is a gzip stream of frames, each a four-byte length and that many bytes: the head as JSON; then for each
// table its COPY text, in any number of frames, and an empty frame. Gzip's own checksum covers the whole.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';

export const FORMAT = 1;
const LENGTH_BYTES = 4;
const MAX_FRAME_BYTES = 1024 * 1024;

export const headSchema = z.object({
  understudyBackup: z.int(),
  createdAt: z.number(),
  /** The last that the database had applied. */
  migration: z.string(),
  secretFingerprint: z.string(),
  /** In an order in which they can be filled. */
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
});
export type Head = z.infer<typeof headSchema>;

export function* framesOf(bytes: Buffer): Generator<Buffer> {
  let at = 0;
  do {
    const content = bytes.subarray(at, (at += MAX_FRAME_BYTES));
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(content.length);
    yield Buffer.concat([length, content]);
  } while (at < bytes.length);
}

export async function* readFrames(path: string): AsyncGenerator<Buffer, undefined> {
  // A failure of either stream ends the iteration below with its error.
  const unpacked: AsyncIterable<Buffer> = pipeline(
    createReadStream(path),
    createGunzip({ chunkSize: MAX_FRAME_BYTES }),
    () => undefined,
  );
  let rest = Buffer.alloc(0);
  for await (const bytes of unpacked) {
    rest = Buffer.concat([rest, bytes]);
    while (rest.length >= LENGTH_BYTES) {
      const end = LENGTH_BYTES + rest.readUInt32BE();
      if (end > LENGTH_BYTES + MAX_FRAME_BYTES) throw new Error('it is not in the format of one');
      if (rest.length < end) break;
      yield rest.subarray(LENGTH_BYTES, end);
      rest = rest.subarray(end);
    }
  }
}
