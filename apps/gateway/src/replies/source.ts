import type { HeaderList, ReplyHead } from '@understudy/core';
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
  /** Once the body has been read. */
  readonly trailers?: HeaderList | undefined;
  /** Set where rules see the body in another form than it is sent in. */
  readonly view?: {
    read(): Promise<Uint8Array>;
    /** Sends an edited one. */
    send(head: ReplyHead, content: Uint8Array): Promise<void>;
  };
}
