// The `ws` package exports these two, and its types leave them out.
import type { Writable } from 'node:stream';

declare module 'ws' {
  /** Emits `message`, `ping` and `conclude`, and `error` for a frame that breaks the protocol. */
  export class Receiver extends Writable {
    constructor(options: {
      isServer: boolean;
      maxPayload: number;
      maxFragments: number;
      maxBufferedChunks: number;
    });
  }

  export const Sender: {
    frame(data: Buffer, options: { fin: boolean; opcode: number }): Buffer[];
  };
}
