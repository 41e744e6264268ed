// CONNECT and WebSocket take a connection out of the hands of Node's HTTP server.
import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Arrival, Exchange } from './exchange';

const takenOver = new WeakSet<ServerResponse>();

/** Gives such a request a response, so that it takes the same path as any other. Undefined if it was pipelined. */
export function arrivalOf(request: IncomingMessage, head: Buffer): Arrival | undefined {
  const { socket } = request;
  socket.on('error', () => undefined);
  if (head.length > 0) socket.unshift(head);
  const response = new ServerResponse(request);
  response.shouldKeepAlive = false;
  try {
    response.assignSocket(socket);
  } catch {
    socket.destroy();
    return undefined;
  }
  const unlessTakenOver = (action: () => unknown) => (): void => {
    if (!takenOver.has(response)) action();
  };
  socket.on(
    'drain',
    unlessTakenOver(() => response.emit('drain')),
  );
  socket.on(
    'end',
    unlessTakenOver(() => socket.destroy()),
  );
  response.on(
    'finish',
    unlessTakenOver(() => socket.destroySoon()),
  );
  return { request, response, awaitsContinue: false, switching: true };
}

/** Sends the head that was written, and gives the connection. The exchange is over when that closes. */
export function takeOver({ request, response }: Exchange): Socket {
  takenOver.add(response);
  response.end();
  return request.socket;
}

/** Each side gets what the other sends, and ends when it does. */
export function splice(caller: Socket, upstream: Socket): void {
  for (const [from, to] of [
    [caller, upstream],
    [upstream, caller],
  ] as const) {
    from.setTimeout(0).setKeepAlive(true, 60_000).setNoDelay(true);
    from.on('error', () => to.destroy()).on('close', () => to.destroySoon());
    from.pipe(to);
    if (from.destroyed) to.destroy();
  }
}
