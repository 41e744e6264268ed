import { once } from 'node:events';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { Socket } from 'node:net';
import { type Config, listenError } from '@understudy/platform/config';
import type { Logger } from '@understudy/platform/logging';
import { WebSocketOnlyRequest } from '@understudy/platform/upgrades';
import type { Arrival } from './exchange/exchange';
import { MAX_HEADER_BYTES } from './exchange/heads';
import { refuseUnreadable } from './exchange/refusals';
import { arrivalOf } from './exchange/taken-over';

const DRAIN_MS = 10_000;

/** The gateway's port, and the connections that were opened through it. */
export class Connections {
  private readonly server = createServer({
    IncomingMessage: WebSocketOnlyRequest,
    maxHeaderSize: MAX_HEADER_BYTES,
    // An upload may stream for as long as the upstream takes it.
    requestTimeout: 0,
    headersTimeout: 60_000,
    // Longer than the minute for which load balancers keep a connection, so that they close it first.
    keepAliveTimeout: 65_000,
  });
  /** Those that Node's server has let go of, and so would wait for without end. */
  private readonly takenOver = new Set<Socket>();

  async listen(
    { host, gatewayPort }: Config,
    log: Logger,
    handle: (arrival: Arrival) => unknown,
  ): Promise<void> {
    const { server } = this;
    // Past its default count, Node drops headers without a word. Their size is bounded above.
    server.maxHeadersCount = 0;
    const accept = (awaitsContinue: boolean) => (request: IncomingMessage, response: ServerResponse) => {
      if (!server.listening) response.shouldKeepAlive = false;
      handle({ request, response, awaitsContinue, switching: false });
    };
    const acceptSwitch = (request: IncomingMessage, _socket: unknown, head: Buffer): void => {
      const { socket } = request;
      this.takenOver.add(socket.once('close', () => this.takenOver.delete(socket)));
      const arrival = arrivalOf(request, head);
      if (arrival) handle(arrival);
    };
    server.on('request', accept(false));
    server.on('checkContinue', accept(true));
    server.on('checkExpectation', accept(false));
    server.on('connect', acceptSwitch);
    server.on('upgrade', acceptSwitch);
    server.on('clientError', refuseUnreadable);

    try {
      await once(server.listen({ host, port: gatewayPort, backlog: 4096 }), 'listening');
    } catch (error) {
      throw listenError(error, 'UNDERSTUDY_GATEWAY_PORT', host, gatewayPort);
    }
    server.on('error', (error) => log.error({ err: error }, 'a connection could not be accepted'));
  }

  /** Serves the requests that come through a tunnel, whose `carrier` is the server's to close from now on. */
  serve(socket: Socket, carrier: Socket = socket): void {
    this.takenOver.delete(carrier);
    this.server.emit('connection', socket);
    socket.resume();
  }

  /** Stops once the requests in hand are answered. WebSockets and unread tunnels have no end to wait for. */
  async drain(): Promise<void> {
    const { server, takenOver } = this;
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      for (const socket of takenOver) socket.destroy();
    }, 50);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await once(server.close(), 'close');
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
