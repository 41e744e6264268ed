import { IncomingMessage } from 'node:http';

const askedToUpgrade = new WeakSet<IncomingMessage>();

/**
 * Once a server listens for upgrades, Node hands it every request that offers one and reads no body. Java's
 * client and `curl --http2` offer h2c with each ordinary call, which must be served as if they had not.
 */
export class WebSocketOnlyRequest extends IncomingMessage {
  get upgrade(): boolean {
    return askedToUpgrade.has(this) && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(asked: boolean) {
    if (asked) askedToUpgrade.add(this);
    else askedToUpgrade.delete(this);
  }
}
