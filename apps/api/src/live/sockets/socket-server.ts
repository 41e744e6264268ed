import type { IncomingMessage, Server as HttpServer } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import { Refusal } from '@understudy/core';
import { type Acknowledgement, socketAuthSchema } from '@understudy/core/api';
import { Server, type Socket } from 'socket.io';
import { z } from 'zod';
import { AccessControl } from '../../access/access-control';
import { tokenInCookie } from '../../access/session-cookie';
import { Database } from '../../database/database';
import { ErrorReplies, errorBody } from '../../http/error-replies';
import { validate } from '../../http/validate';
import { Runtime } from '../../runtime';
import { Hub } from '../feed/hub';
import { endOfLog } from '../feed/positions';
import { Commands } from './commands';
import { SocketListener } from './socket-listener';

/** Counts those that have not yet shown a token. */
const MAX_CONNECTIONS = 10_000;
/** Room to resume at once all that a few gateways have paused. */
const MAX_WAITING_COMMANDS = 500;
const HANDSHAKE_MS = 10_000;
const GOODBYE_MS = 1000;

const callbackSchema = z.custom<(answer: Acknowledgement) => void>((value) => typeof value === 'function');

/** Socket.IO, on the API's own port. */
@Injectable()
export class SocketServer implements OnModuleInit, OnModuleDestroy {
  private readonly io: Server;
  private readonly upgraded = new Set<Duplex>();
  private stopped = false;

  constructor(
    private readonly host: HttpAdapterHost<FastifyAdapter>,
    private readonly runtime: Runtime,
    private readonly db: Database,
    private readonly access: AccessControl,
    private readonly errors: ErrorReplies,
    private readonly hub: Hub,
    private readonly commands: Commands,
  ) {
    this.io = new Server({
      serveClient: false,
      // With no credentials allowed, another origin's script gets nothing that it has no token for.
      cors: { origin: '*' },
      connectTimeout: HANDSHAKE_MS,
      // The largest body, in base64 as polling carries it, and its headers.
      maxHttpBufferSize: Math.ceil((runtime.config.limits.bodyBytes * 4) / 3) + 1024 * 1024,
      allowRequest: (_request, answer) =>
        answer(null, !this.stopped && this.io.engine.clientsCount < MAX_CONNECTIONS),
    });
  }

  private get http(): HttpServer {
    return this.host.httpAdapter.getInstance().server;
  }

  onModuleInit(): void {
    this.io.attach(this.http);
    this.http.on('upgrade', (_request: IncomingMessage, connection: Duplex) => {
      this.upgraded.add(connection);
      connection.on('close', () => this.upgraded.delete(connection));
      // Node has let go of it, and an upgrade that nobody takes has no other handler.
      connection.on('error', () => connection.destroy());
    });
    this.io.use((socket, next) => {
      this.admit(socket).then(
        () => next(),
        async (error: unknown) => {
          const refusal = await this.errors.refusalOf(error, { event: 'connect' });
          // A client that is refused gives up. One that is cut off tries again, as it should when the fault is ours.
          if (refusal.status >= 500) socket.conn.close();
          else next(Object.assign(new Error(refusal.message), { data: errorBody(refusal).error }));
        },
      );
    });
  }

  /** Not `io.close()`, which would close the HTTP server under the requests in hand. */
  onModuleDestroy(): void {
    this.stopped = true;
    this.io.engine.close();
    // A poll's connection is kept alive once it is answered, and a WebSocket waits for its peer's goodbye.
    setInterval(() => this.http.closeIdleConnections(), 50).unref();
    setTimeout(() => this.upgraded.forEach((connection) => connection.destroy()), GOODBYE_MS).unref();
  }

  private async admit(socket: Socket): Promise<void> {
    const { auth, headers } = socket.handshake;
    const { collection, traffic = true, ...given } = validate(socketAuthSchema, auth);
    const token = given.token ?? tokenInCookie(headers, 'write', this.runtime);
    if (token === undefined) {
      throw new Refusal(
        'UNAUTHENTICATED',
        'Connect with `auth: {token, collection}`. POST /api/v1/login gives a token.',
      );
    }
    const scope = await this.access.admitToCollection(
      token,
      collection,
      'This token is not for one collection, so name one: `auth: {token, collection}`.',
    );
    const listener = new SocketListener(socket, scope, token, () =>
      this.access.admitToCollection(token, scope.collectionId),
    );
    if (socket.conn.readyState !== 'open') return;
    socket.conn.once('close', () => this.hub.leave(listener));
    socket.once('disconnect', () => {
      this.hub.leave(listener);
      socket.conn.close();
    });
    try {
      await this.hub.join(listener);
      if (traffic) listener.subscription = { sessions: 'all', position: await endOfLog(this.db, scope) };
    } catch (error) {
      this.hub.leave(listener);
      throw error;
    }
    this.takeCommands(socket, listener);
  }

  /** One at a time, so that they take effect in the order in which they were sent. */
  private takeCommands(socket: Socket, listener: SocketListener): void {
    let latest = Promise.resolve();
    let waiting = 0;
    socket.onAny((name: unknown, ...args: unknown[]) => {
      if (++waiting > MAX_WAITING_COMMANDS) {
        listener.end(
          new Refusal('RATE_LIMITED', `At most ${MAX_WAITING_COMMANDS} events may wait for an answer.`),
        );
        return;
      }
      const { data: acknowledge } = callbackSchema.safeParse(args.at(-1));
      const [payload] = acknowledge ? args.slice(0, -1) : args;
      latest = latest.then(async () => {
        const answer = await this.answer(listener, String(name), payload);
        waiting--;
        if (acknowledge) acknowledge(answer);
        else if (!answer.ok) listener.send({ name: 'proxy:error', payload: answer.error.message });
      });
    });
  }

  private async answer(listener: SocketListener, event: string, payload: unknown): Promise<Acknowledgement> {
    try {
      return { ok: true, ...(await this.commands.run(listener, event, payload)) };
    } catch (error) {
      return { ok: false, ...errorBody(await this.errors.refusalOf(error, { event })) };
    }
  }
}
