import type { Duplex } from 'node:stream';
import type { ReplyHead } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import type { Source } from '../replies/source';
import { outgoingHead } from '../replies/write';
import { splice } from '../wire/splice';
import type { FrameRecorder } from './frame-recorder';
import { tap } from './tap';

export const UPGRADE_HEADERS = ['Upgrade', 'websocket'];

/** An upstream that has agreed to speak WebSocket. From the 101 on, bytes pass both ways as they are. */
export class Switched implements Source {
  readonly keepsBody = true;

  constructor(
    private readonly upstream: Duplex,
    private readonly frames: FrameRecorder,
  ) {}

  read(): Promise<Uint8Array> {
    return Promise.resolve(new Uint8Array());
  }

  send(exchange: Exchange, head: ReplyHead): undefined {
    // A rule that set another status has refused the handshake.
    if (head.status !== 101) {
      const refusal = { ...head, headers: [...head.headers, 'Content-Length', '0'] };
      exchange.caller.respondWhole(outgoingHead(exchange, refusal), new Uint8Array());
      return;
    }
    exchange.caller.addsDate = false;
    const headers = [...head.headers, ...UPGRADE_HEADERS, 'Connection', 'Upgrade'];
    const caller = exchange.caller.upgrade(outgoingHead(exchange, { ...head, headers }));
    splice(caller, this.upstream);
    if (exchange.trace) tap(exchange, caller, this.upstream, this.frames);
  }
}
