import { type Readable, finished } from 'node:stream';
import { Refusal } from '@understudy/core';

export function tooLarge(limit: number): Refusal {
  return new Refusal(
    'BODY_TOO_LARGE',
    `A body that a rule reads may have at most ${limit} bytes, after decompression (UNDERSTUDY_MAX_BODY_BYTES).`,
  );
}

/** Past the limit it rejects and leaves the stream open, so that the refusal can still be sent. */
export function readWhole(message: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const collect = (chunk: Buffer): void => {
      length += chunk.length;
      chunks.push(chunk);
      if (length <= limit) return;
      message.off('data', collect);
      chunks.length = 0;
      reject(tooLarge(limit));
    };
    message.on('data', collect).resume();
    finished(message, (error) => (error ? reject(error) : resolve(Buffer.concat(chunks))));
  });
}
