// Messages for mocked WebSockets, from the API to whichever gateways hold them.
import { randomUUID } from 'node:crypto';
import { patternSchema } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Bus, Topic } from '../bus';
import type { Pool } from '../database';
import { rosterIn } from '../propagation/roster';

const pushSchema = z.object({
  collectionId: z.string(),
  session: z.string().optional(),
  path: patternSchema.optional(),
  base64: z.string(),
  isBinary: z.boolean(),
});
export type Push = z.infer<typeof pushSchema>;

/** The bus takes less than 8,000 bytes at a time, so a push goes in parts, as base64 of its JSON. */
const PART_LENGTH = 7600;
const MAX_WAIT_MS = 2000;

const partSent: Topic<{ id: string; at: number; count: number; part: string }> = {
  name: 'understudy.push-part',
  schema: z.object({ id: z.string(), at: z.int(), count: z.int(), part: z.string() }),
};

const pushDone: Topic<{ id: string; gatewayId: string; sent: number }> = {
  name: 'understudy.push-done',
  schema: z.object({ id: z.string(), gatewayId: z.string(), sent: z.int() }),
};

/** A gateway's side. `deliver` gives the number of sockets that it sent on. */
export function receivePushes(bus: Bus, gatewayId: string, deliver: (push: Push) => number): Promise<void> {
  const partial = new LRUCache<string, string[]>({ max: 1000, ttl: 30_000, ttlAutopurge: true });
  return bus.subscribe(partSent, ({ id, at, count, part }) => {
    const parts = [...(partial.get(id) ?? []), part];
    // With a part missed, the push is never acknowledged.
    partial.set(id, parts.length === at + 1 && parts.length < count ? parts : undefined);
    if (parts.length !== at + 1 || parts.length < count) return;
    const sent = deliver(pushSchema.parse(JSON.parse(Buffer.from(parts.join(''), 'base64').toString())));
    bus.publish(pushDone, { id, gatewayId, sent }).catch(() => undefined);
  });
}

/** The API's side. */
export class Pusher {
  private readonly waiting = new Map<string, (gatewayId: string, sent: number) => void>();
  private readonly runningGateways: ReturnType<typeof rosterIn>;
  private listening: Promise<void> | undefined;

  constructor(
    private readonly bus: Bus,
    pool: Pool,
  ) {
    this.runningGateways = rosterIn(pool);
  }

  /** `isComplete` is false if a gateway did not say what it had done. */
  async push(push: Push): Promise<{ sent: number; isComplete: boolean }> {
    await this.listen();
    const silent = new Set((await this.runningGateways()).map(({ id }) => id));
    const id = randomUUID();
    let [sent, wake] = [0, (): void => undefined];
    const heard = new Promise<void>((resolve) => (wake = resolve));
    this.waiting.set(id, (gatewayId, count) => {
      sent += count;
      if (silent.delete(gatewayId) && silent.size === 0) wake();
    });
    let deadline: NodeJS.Timeout | undefined;
    try {
      const text = Buffer.from(JSON.stringify(push)).toString('base64');
      const count = Math.ceil(text.length / PART_LENGTH);
      for (let at = 0; at < count; at++)
        await this.bus.publish(partSent, {
          id,
          at,
          count,
          part: text.slice(at * PART_LENGTH, (at + 1) * PART_LENGTH),
        });
      deadline = setTimeout(wake, silent.size > 0 ? MAX_WAIT_MS : 0);
      await heard;
      return { sent, isComplete: silent.size === 0 };
    } finally {
      clearTimeout(deadline);
      this.waiting.delete(id);
    }
  }

  /** Most instances never push, and need not listen. */
  private listen(): Promise<void> {
    // The bus keeps the listener, and subscribes again, if its connection fails just now.
    return (this.listening ??= this.bus
      .subscribe(pushDone, ({ id, gatewayId, sent }) => this.waiting.get(id)?.(gatewayId, sent))
      .catch(() => undefined));
  }
}
