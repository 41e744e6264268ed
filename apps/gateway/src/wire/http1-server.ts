import { type IncomingMessage, ServerResponse, createServer } from 'node:http';
import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { Refusal } from '@understudy/core';
import { WebSocketOnlyRequest } from '@understudy/platform/upgrades';
import { SocketConnection } from './connection';
import { errorReply, newRequestId } from './error-reply';
import { MAX_HEADER_BYTES, headTooLarge, serializeHead } from './heads';
import { type Awaited, Http1Caller } from './http1-caller';
import { type CallerStream, ignore } from './stream';

/** Longer than the minute for which load balancers keep a connection, so that they close it first. */
export const KEEP_ALIVE_MS = 65_000;

/** Reads requests from the connections that it is handed. */
export class Http1Server {
  private readonly server = createServer({
    IncomingMessage: WebSocketOnlyRequest,
    maxHeaderSize: MAX_HEADER_BYTES,
    // An upload may stream for as long as the upstream takes it.
    requestTimeout: 0,
    headersTimeout: 60_000,
    keepAliveTimeout: KEEP_ALIVE_MS,
  });
  private readonly connections = new WeakMap<Duplex, SocketConnection>();
  /** Those that Node's server has let go of, and so would wait for without end. */
  private readonly upgraded = new Set<Duplex>();
  private isClosing = false;

  constructor(private readonly handle: (caller: CallerStream) => unknown) {
    const { server } = this;
    // Past its default count, Node drops headers without a word. Their size is bounded above.
    server.maxHeadersCount = 0;
    const accept = (awaited: Awaited) => (request: IncomingMessage, response: ServerResponse) => {
      if (this.isClosing) response.shouldKeepAlive = false;
      handle(new Http1Caller(request, response, this.connectionOf(request), awaited));
    };
    server.on('request', accept('response'));
    server.on('checkContinue', accept('continue'));
    server.on('checkExpectation', accept('response'));
    server.on('connect', (request, _socket, rest) => this.acceptUpgrade(request, rest));
    server.on('upgrade', (request, _socket, rest) => this.acceptUpgrade(request, rest));
    server.on('clientError', refuseUnreadable);
    // It has no port of its own, and this is what starts its watch for slow heads and idle connections.
    server.emit('listening');
  }

  serve(connection: SocketConnection): void {
    this.connections.set(connection.socket, connection);
    this.server.emit('connection', connection.socket);
    connection.socket.resume();
  }

  /** For a tunnel, whose requests are to be drained like any others. */
  release(socket: Duplex): void {
    this.upgraded.delete(socket);
  }

  /** WebSockets and unread tunnels have no end to wait for, so they count as idle. */
  closeIdle(): void {
    this.isClosing = true;
    this.server.closeIdleConnections();
    for (const socket of this.upgraded) socket.destroy();
  }

  private connectionOf({ socket }: IncomingMessage): SocketConnection {
    return this.connections.get(socket) ?? new SocketConnection(socket, undefined);
  }

  /** Node gives such a request no response. With one, it takes the same path as any other. */
  private acceptUpgrade(request: IncomingMessage, rest: Buffer): void {
    const { socket } = request;
    this.upgraded.add(socket.on('error', ignore).once('close', () => this.upgraded.delete(socket)));
    if (rest.length > 0) socket.unshift(rest);
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    try {
      response.assignSocket(socket);
    } catch {
      // It was pipelined behind a response that is still under way.
      socket.destroy();
      return;
    }
    const caller = new Http1Caller(request, response, this.connectionOf(request), 'upgrade');
    socket.on('drain', () => caller.isUpgraded || response.emit('drain'));
    socket.on('end', () => caller.isUpgraded || socket.destroy());
    response.on('finish', () => {
      if (!caller.isUpgraded) socket.destroySoon();
    });
    this.handle(caller);
  }
}

/** For bytes that never became a request. */
function refuseUnreadable(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!canAnswer(socket) || !error.code?.startsWith('HPE_')) {
    socket.destroy();
    return;
  }
  const refusal =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? headTooLarge()
      : new Refusal('BAD_REQUEST', `This is not valid HTTP/1.1 (${error.message}).`);
  const { head, body } = errorReply(refusal, newRequestId());
  socket.write(serializeHead({ ...head, headers: [...head.headers, 'Connection', 'close'] }));
  socket.write(body);
  socket.destroySoon();
}

/** Only while no other response can be under way. Node keeps the current one in `_httpMessage`. */
function canAnswer(socket: Duplex): socket is Socket {
  if (!(socket instanceof Socket) || !socket.writable) return false;
  return socket.bytesWritten === 0 || !('_httpMessage' in socket) || socket._httpMessage === null;
}
