// Node 20 has no zstd. The library's decoder is synchronous and takes a frame's word for how much memory it needs,
// so it is fed one block at a time, and only frames whose window is within what RFC 9659 allows for HTTP.
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { Decompress } from 'fzstd';

const MAX_WINDOW_BYTES = 16 * 1024 * 1024;
/** The decoder moves its whole window for each block, and clears one for each frame. */
const MAX_MOVED_BYTES = 8 * 1024 ** 3;
const MAX_BLOCKS = 100_000;
const MAX_TURN_MS = 5;

export async function* decodeZstd(bytes: Uint8Array, lenient: boolean): AsyncGenerator<Uint8Array> {
  const output: Uint8Array[] = [];
  const decoder = new Decompress((piece) => output.push(piece));
  let [moved, blocks, turnBegan, fed] = [0, 0, performance.now(), 0];
  for (const { end, windowBytes } of blocksOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))) {
    if (windowBytes > MAX_WINDOW_BYTES || (moved += windowBytes) > MAX_MOVED_BYTES || ++blocks > MAX_BLOCKS) {
      throw new Error('The zstd window is too large, or there are too many blocks');
    }
    if (end > bytes.length) break;
    decoder.push(bytes.subarray(fed, end), end === bytes.length && !lenient);
    fed = end;
    yield* output.splice(0);
    if (performance.now() - turnBegan < MAX_TURN_MS) continue;
    await yieldTurn();
    turnBegan = performance.now();
  }
  if (fed < bytes.length && !lenient) throw new Error('The zstd stream is cut short');
}

/** Where each block ends, with its frame's checksum if it is the last (RFC 8878, section 3.1). */
function* blocksOf(bytes: Buffer): Generator<{ end: number; windowBytes: number }> {
  for (let at = 0; at + 8 <= bytes.length;) {
    const magic = bytes.readUInt32LE(at);
    if (magic >>> 4 === 0x184d2a5) {
      yield { end: (at += 8 + bytes.readUInt32LE(at + 4)), windowBytes: 0 };
      continue;
    }
    if (magic !== 0xfd2fb528) throw new Error('Not zstd');
    const [flags = 0, window = 0] = bytes.subarray(at + 4);
    const isOneSegment = (flags & 0x20) !== 0;
    const sizeAt = at + (isOneSegment ? 5 : 6) + ([0, 1, 2, 4][flags & 3] ?? 0);
    at = sizeAt + ([Number(isOneSegment), 2, 4, 8][flags >> 6] ?? 0);
    const windowBytes = isOneSegment
      ? bytes.subarray(sizeAt, at).reduceRight((size, byte) => size * 256 + byte, 0)
      : 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8);

    for (let isLast = false; !isLast;) {
      if (at + 3 > bytes.length) return;
      const header = bytes.readUIntLE(at, 3);
      isLast = (header & 1) === 1;
      at += 3 + ((header & 6) === 2 ? 1 : header >> 3) + (isLast && flags & 4 ? 4 : 0);
      yield { end: at, windowBytes };
    }
  }
}
