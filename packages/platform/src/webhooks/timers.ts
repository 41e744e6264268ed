import { z } from 'zod';
import { messageOf } from '../config';
import type { Logger } from '../logging';
import type { JobKind, JobQueues } from '../queue';
import { Batcher } from './batcher';

const timerSchema = z.object({ id: z.string(), orgId: z.string(), turn: z.int(), dueAtMs: z.number() });

/** Says when to look at a delivery. It counts only while the delivery is still at this turn. */
export type Timer = z.infer<typeof timerSchema>;

export const WEBHOOK_TIMER: JobKind<Timer> = { name: 'webhooks', schema: timerSchema };

export class Timers {
  private readonly batcher: Batcher<Timer, void>;

  constructor(queues: JobQueues, log: Logger) {
    this.batcher = new Batcher(async (timers) => {
      const jobs = timers.map((timer) => ({ data: timer, delayMs: timer.dueAtMs - Date.now() }));
      await queues.addMany(WEBHOOK_TIMER, jobs).catch((error: unknown) => {
        log.debug({ cause: messageOf(error) }, 'webhooks have no timer, and are left to the sweep');
      });
    });
  }

  /** Never rejects: without its timer, a delivery is only a little late. */
  set(timer: Timer): Promise<void> {
    return this.batcher.add(timer);
  }
}
