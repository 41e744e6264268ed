import { type Refusal, stringifyJson } from '@understudy/core';
import type { Socket } from 'socket.io';
import type { AdmittedScope, CollectionScope } from '../../access/scopes';
import { type Listener, type LiveEvent, UNSUBSCRIBED } from '../feed/listener';

const HOLDS_USERS_JSON = /^(rules?:|breakpoint:(created|updated))/;

export class SocketListener implements Listener {
  subscription = UNSUBSCRIBED;
  /** Until it says what it wants, a socket hears every session. */
  hasChosen = false;
  unsentBytes = 0;

  constructor(
    private readonly socket: Socket,
    readonly scope: CollectionScope,
    readonly credential: string,
    readonly readmit: () => Promise<AdmittedScope>,
  ) {
    // Engine.IO flushes its buffer only when the transport has written the one before.
    socket.conn.on('packetCreate', ({ data }: { data?: { length: number } }) => {
      this.unsentBytes += data?.length ?? 0;
    });
    socket.conn.on('flush', () => (this.unsentBytes = 0));
  }

  send({ name, payload }: LiveEvent): void {
    if (payload === undefined) this.socket.emit(name);
    else this.socket.emit(name, HOLDS_USERS_JSON.test(name) ? plain(payload) : payload);
  }

  end(reason?: Refusal): void {
    if (reason) {
      this.send({ name: 'proxy:error', payload: reason.message });
      this.socket.disconnect();
    }
    // A client whose transport closes, and which was not disconnected first, connects again by itself.
    this.socket.conn.close(!reason);
  }
}

/** Socket.IO writes with JSON.stringify, to which a number that keeps its digits is an object. */
function plain(payload: unknown): unknown {
  return JSON.parse(stringifyJson(payload));
}
