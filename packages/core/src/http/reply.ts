import type { HeaderList } from './headers';

export interface ReplyHead {
  status: number;
  /** Undefined for the usual phrase. */
  statusText: string | undefined;
  headers: HeaderList;
}

export interface Reply extends ReplyHead {
  /** Text is still to be encoded as the headers say; bytes go out as they are. */
  body: string | Uint8Array;
}

export interface Piece {
  data: string | Uint8Array;
  /** After the piece before it, or after the head. */
  delayMs: number;
}

export interface StreamedReply extends ReplyHead {
  pieces: Piece[];
  trailers?: HeaderList;
  /** Set when the connection is to close after the pieces, with the body unfinished. */
  cut?: { statedLength?: number };
}

export function statusAllowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}
