import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import type { Charge } from './payments';

export interface Inbox {
  url: string;
  /** The charge as its webhook reports it, or as still pending if none comes in time. */
  outcomeOf(id: string, timeoutMs: number): Promise<Charge>;
  close(): Promise<void>;
}

/** Receives the payments API's webhooks, and believes only those that are signed with `secret`. */
export async function openInbox(secret: string): Promise<Inbox> {
  const verifier = new Webhook(secret);
  // A webhook can come before anybody has asked for it.
  const settled = new Map<string, Charge>();
  const news = new EventEmitter();

  const server = createServer(async (request, response) => {
    try {
      const charge = verifier.verify(
        await text(request),
        request.headers as Record<string, string>,
      ) as Charge;
      settled.set(charge.id, charge);
      news.emit(charge.id);
      response.writeHead(204).end();
    } catch {
      response.writeHead(400).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/webhooks`,
    async outcomeOf(id, timeoutMs) {
      if (!settled.has(id))
        await once(news, id, { signal: AbortSignal.timeout(timeoutMs) }).catch(() => undefined);
      return settled.get(id) ?? { id, status: 'pending' };
    },
    close: () => server[Symbol.asyncDispose](),
  };
}
