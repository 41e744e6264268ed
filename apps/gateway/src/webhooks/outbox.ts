import { type CompiledWebhook, Refusal } from '@understudy/core';
import type { Pool } from '@understudy/platform/database';
import type { Logger } from '@understudy/platform/logging';
import type { JobQueues } from '@understudy/platform/queue';
import type { SecretBox } from '@understudy/platform/secrets';
import { Batcher } from '@understudy/platform/batching';
import { Timers } from '@understudy/platform/webhooks';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { Backlog } from './backlog';
import { type Answer, type NewDelivery, bytesOf, newDeliveries } from './new-deliveries';
import { type Due, discard, insert, reschedule } from './outbox-rows';
import { whenWritten } from './when-written';

/** Webhooks that are stored, and wait for their response. */
export interface Owed {
  /** Says that the response is the mock's own, and not an error in its place. */
  answered(): void;
}

/** A stored webhook whose gateway says no more of it goes after this long: its caller may have been answered. */
const HOLD_MS = 8000;
const RENEW_HOLD_MS = 2000;

/** Stores webhooks before the response is written, and starts their clock after. */
export class Outbox {
  private readonly timers: Timers;
  private readonly backlog: Backlog;
  private readonly inserts: Batcher<NewDelivery[], Map<string, string>>;
  private readonly schedule: Batcher<Due, void>;
  private readonly unsettled = new Set<Promise<void>>();

  constructor(
    private readonly pool: Pool,
    queues: JobQueues,
    private readonly secrets: SecretBox,
    private readonly log: Logger,
  ) {
    this.timers = new Timers(queues, log);
    this.backlog = new Backlog(pool);
    this.inserts = new Batcher((chains) => insert(pool, chains, Date.now() + HOLD_MS), { bytesOf });
    this.schedule = new Batcher((dues) => reschedule(pool, dues), { gapMs: 100 });
  }

  /** Resolves once the webhooks would outlive this process. The response must follow with no further wait. */
  async store(exchange: Exchange, webhooks: CompiledWebhook[], answer: Answer): Promise<Owed> {
    const chain = newDeliveries(exchange, webhooks, answer, this.secrets);
    const written = whenWritten(exchange);
    const orgId = await this.commit(exchange.collection.id, chain);
    let answered = false;
    const settled = this.settle(chain, orgId, written, () => answered)
      .catch((error: unknown) => this.log.warn({ err: error }, 'webhooks were left to the sweep'))
      .finally(() => this.unsettled.delete(settled));
    this.unsettled.add(settled);
    if (exchange.callerLeft) throw new CallerLeft();
    return { answered: () => (answered = true) };
  }

  /** For a stop, once the last response has ended. */
  async drain(): Promise<void> {
    await Promise.all(this.unsettled);
  }

  private async commit(collectionId: string, chain: NewDelivery[]): Promise<string> {
    try {
      await this.backlog.makeRoom(collectionId, chain.length, bytesOf(chain));
      const orgId = (await this.inserts.add(chain)).get(collectionId);
      if (orgId === undefined) throw new Refusal('COLLECTION_NOT_FOUND', 'The collection has been deleted.');
      return orgId;
    } catch (error) {
      if (error instanceof Refusal) throw error;
      // The commit may have gone through, with only its acknowledgement lost.
      discard(this.pool, chain).catch(() => undefined);
      const message = "This mock's webhooks could not be stored, so it was not sent. Try again.";
      throw new Refusal('OVERLOADED', message, { cause: error });
    }
  }

  private async settle(
    chain: NewDelivery[],
    orgId: string,
    written: Promise<number | undefined>,
    wasAnswered: () => boolean,
  ): Promise<void> {
    const [first] = chain;
    if (!first) return;
    const { id, delayMs } = first;
    const renewal = setInterval(() => {
      this.schedule.add({ id, dueAtMs: Date.now() + HOLD_MS + delayMs }).catch(() => undefined);
    }, RENEW_HOLD_MS);
    const writtenAtMs = await written;
    clearInterval(renewal);
    if (writtenAtMs === undefined || !wasAnswered()) return discard(this.pool, chain);

    const due = { id, dueAtMs: writtenAtMs + delayMs };
    await Promise.all([this.schedule.add(due), this.timers.set({ ...due, orgId, turn: 0 })]);
  }
}
