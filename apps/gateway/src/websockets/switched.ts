import type { Socket } from 'node:net';
import type { ReplyHead } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { writeHead } from '../exchange/heads';
import { splice, takeOver } from '../exchange/taken-over';
import type { Source } from '../replies/draft';
import { tap } from './tap';

export const UPGRADE_HEADERS = ['Upgrade', 'websocket'];

/** An upstream that has agreed to speak WebSocket. From the 101 on, bytes pass both ways as they are. */
export class Switched implements Source {
  readonly keepsBody = true;

  constructor(private readonly upstream: Socket) {}

  read(): Promise<Uint8Array> {
    return Promise.resolve(new Uint8Array());
  }

  send(exchange: Exchange, head: ReplyHead): undefined {
    // A rule that set another status has refused the handshake.
    if (head.status !== 101) {
      writeHead(exchange, { ...head, headers: [...head.headers, 'Content-Length', '0'] });
      exchange.response.end();
      return;
    }
    exchange.response.sendDate = false;
    writeHead(exchange, { ...head, headers: [...head.headers, ...UPGRADE_HEADERS, 'Connection', 'Upgrade'] });
    const caller = takeOver(exchange);
    splice(caller, this.upstream);
    if (exchange.trace) tap(exchange, caller, this.upstream);
  }
}
