import { z } from 'zod';
import { messageOf } from '../config';
import type { Logger } from '../logging';
import type { JobKind, JobQueues, NewJob } from '../queue';
import { Batcher } from '../batching';

const timerSchema = z.object({ id: z.string(), orgId: z.string(), turn: z.int(), dueAtMs: z.number() });

/** Says when to look at a delivery. It counts only while the delivery is still at this turn. */
export type Timer = z.infer<typeof timerSchema>;

/** Timers that are due within SHARED_JOB_MS of each other share a job, which runs when the first is due. */
export const WEBHOOK_TIMERS: JobKind<Timer[]> = { name: 'webhooks', schema: z.array(timerSchema) };
export const SHARED_JOB_MS = 250;

/** Every job costs Postgres several commits, so timers with this much time to spare wait for others to join them. */
const DISTANT_MS = 3 * SHARED_JOB_MS;

export class Timers {
  private readonly near: Batcher<Timer, void>;
  private readonly distant: Batcher<Timer, void>;

  constructor(queues: JobQueues, log: Logger) {
    const store = async (timers: Timer[]): Promise<void> => {
      await queues.addMany(WEBHOOK_TIMERS, jobsFor(timers)).catch((error: unknown) => {
        log.debug({ cause: messageOf(error) }, 'webhooks have no timer, and are left to the sweep');
      });
    };
    this.near = new Batcher(store, { gapMs: 25 });
    this.distant = new Batcher(store, { gapMs: SHARED_JOB_MS });
  }

  /** Never rejects: without its timer, a delivery is only a little late. */
  set(timer: Timer): Promise<void> {
    return (timer.dueAtMs - Date.now() > DISTANT_MS ? this.distant : this.near).add(timer);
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
