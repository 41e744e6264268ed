import { IncomingMessage } from 'node:http';

/**
 * Once a server listens for upgrades, Node hands it every request that offers one and reads no body. Java's client
 * and `curl --http2` offer h2c with each ordinary call, which must be served as if they had not. So only a
 * WebSocket and a CONNECT count.
 */
export class WebSocketOnlyRequest extends IncomingMessage {
  // Only declared, as Node's constructor sets it before a field would be initialized.
  declare private offersUpgrade: boolean | null;

  get upgrade(): boolean {
    if (this.offersUpgrade !== true) return false;
    return (
      this.method === 'CONNECT' ||
      (this.method === 'GET' && this.headers.upgrade?.toLowerCase() === 'websocket')
    );
  }

  set upgrade(offered: boolean | null) {
    this.offersUpgrade = offered;
  }
}
