import { z } from 'zod';
import { messageOf } from '../config';
import type { Logger } from '../logging';
import type { JobKind, JobQueues, NewJob } from '../queue';
import { Batcher } from './batcher';

const timerSchema = z.object({ id: z.string(), orgId: z.string(), turn: z.int(), dueAtMs: z.number() });

/** Says when to look at a delivery. It counts only while the delivery is still at this turn. */
export type Timer = z.infer<typeof timerSchema>;

/** Timers that are due within SHARED_JOB_MS of each other share a job, which runs when the first is due. */
export const WEBHOOK_TIMERS: JobKind<Timer[]> = { name: 'webhooks', schema: z.array(timerSchema) };
export const SHARED_JOB_MS = 250;

export class Timers {
  private readonly batcher: Batcher<Timer, void>;

  constructor(queues: JobQueues, log: Logger) {
    this.batcher = new Batcher(
      async (timers) => {
        await queues.addMany(WEBHOOK_TIMERS, jobsFor(timers)).catch((error: unknown) => {
          log.debug({ cause: messageOf(error) }, 'webhooks have no timer, and are left to the sweep');
        });
      },
      { gapMs: 25 },
    );
  }

  /** Never rejects: without its timer, a delivery is only a little late. */
  set(timer: Timer): Promise<void> {
    return this.batcher.add(timer);
  }
}

function jobsFor(timers: Timer[]): NewJob<Timer[]>[] {
  const nowMs = Date.now();
  const jobs: { data: Timer[]; delayMs: number }[] = [];
  for (const timer of timers.sort((a, b) => a.dueAtMs - b.dueAtMs)) {
    const delayMs = timer.dueAtMs - nowMs;
    const last = jobs.at(-1);
    if (last && delayMs - last.delayMs < SHARED_JOB_MS) last.data.push(timer);
    else jobs.push({ data: [timer], delayMs });
  }
  return jobs;
}
