import type { ReplyHead } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';

/** Where a response's body comes from. */
export interface Source {
  /** No other body can take the place of this one: it is a fault, or a WebSocket. */
  readonly keepsBody?: boolean;
  /** The whole body, as it would go on the wire. */
  read(): Promise<Uint8Array>;
  /** Gives a promise unless all was written at once. */
  send(exchange: Exchange, head: ReplyHead): Promise<void> | undefined;
  /** Another body is sent in its place. */
  discard?(): void;
}

