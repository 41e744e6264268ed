import { PassThrough } from 'node:stream';
import type { Refusal } from '@understudy/core';
import type { FastifyReply } from 'fastify';
import type { CollectionScope } from '../../access/scopes';
import { type Listener, type LiveEvent, UNSUBSCRIBED } from '../feed/listener';
import { framesOf } from './frames';

/** Proxies close a connection that stays silent. */
const HEARTBEAT_MS = 15_000;
const GOODBYE_MS = 1000;

export class StreamListener implements Listener {
  subscription = UNSUBSCRIBED;
  readonly credential: string;
  readonly body = new PassThrough();

  constructor(
    private readonly reply: FastifyReply,
    readonly scope: CollectionScope,
    readonly readmit: () => Promise<unknown>,
  ) {
    const { authorization, cookie } = reply.request.headers;
    this.credential = JSON.stringify([authorization, cookie]);
    const heartbeat = setInterval(() => this.write(':\n\n'), HEARTBEAT_MS);
    reply.raw.once('close', () => {
      clearInterval(heartbeat);
      this.body.destroy();
    });
    // It also sends the head at once.
    this.write('retry: 1000\n\n');
  }

  get unsentBytes(): number {
    return this.body.writableLength + this.body.readableLength;
  }

  send(event: LiveEvent): void {
    this.write(framesOf(event, this.subscription.position));
  }

  end(reason?: Refusal): void {
    if (reason) this.send({ name: 'proxy:error', payload: reason.message });
    this.body.end();
    const { raw } = this.reply;
    // A client that has stopped reading would hold the connection for good.
    const deadline = setTimeout(() => raw.destroy(), GOODBYE_MS);
    raw.once('close', () => clearTimeout(deadline));
  }

  private write(text: string): void {
    if (this.body.writable) this.body.write(text);
  }
}
