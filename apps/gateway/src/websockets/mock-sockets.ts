import { setImmediate as yieldTurn } from 'node:timers/promises';
import { type Script, Site, compileMatch } from '@understudy/core';
import type { Push } from '@understudy/platform/pushes';
import type { Exchange } from '../exchange/exchange';
import { MockSocket } from './mock-socket';

/** The mocked WebSockets that are open on this gateway. */
export class MockSockets {
  private readonly byCollection = new Map<string, Set<MockSocket>>();

  /** It lasts no longer than the exchange. */
  open(exchange: Exchange, script: Script): MockSocket {
    const { id } = exchange.collection;
    const sockets = this.byCollection.get(id) ?? new Set();
    exchange.held.take(exchange);
    const socket = new MockSocket(exchange, script);
    exchange.whenOver(() => {
      sockets.delete(socket.destroy());
      if (sockets.size === 0) this.byCollection.delete(id);
    });
    this.byCollection.set(id, sockets.add(socket));
    return socket;
  }

  /** Resolves once each has been sent a close frame. */
  async closeAll(): Promise<void> {
    for (const sockets of this.byCollection.values()) for (const socket of sockets) socket.leave();
    await yieldTurn();
  }

  /** Gives the number of sockets that it was sent on. */
  push({ collectionId, session, path, base64, isBinary }: Push): number {
    const bytes = Buffer.from(base64, 'base64');
    const data = isBinary ? bytes : bytes.toString();
    const { onHead } = compileMatch({ session, path }, new Site());
    let sent = 0;
    for (const socket of this.byCollection.get(collectionId) ?? []) {
      if (onHead.every((condition) => condition.holds(socket.exchange.call)) && socket.sendPush(data)) sent++;
    }
    return sent;
  }
}
