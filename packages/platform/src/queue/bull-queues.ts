import { setTimeout as sleep } from 'node:timers/promises';
import { type JobsOptions, UnrecoverableError } from 'bullmq';
import { z } from 'zod';
import { messageOf } from '../config';
import type { Logger } from '../logging';
import type { Backend, BullQueue, BullWorker, StoredJob, WorkerSettings } from './backend';
import { type JobAttempt, type JobKind, type JobOptions, JobQueues, type NewJob } from './job-queues';

const ANSWER_DEADLINE_MS = 4000;
/** With the wait above, less than a role has for its stop. */
const DRAIN_DEADLINE_MS = 10_000;
const RETRY_MS = 500;
const RESCHEDULE_MS = 2000;
const COMPLAIN_EVERY_MS = 30_000;

const WORKER_SETTINGS: WorkerSettings = {
  autorun: false,
  // A killed worker's jobs are taken up once their locks have run out and the next check has seen it.
  lockDuration: 5000,
  lockRenewTime: 2000,
  stalledInterval: 1000,
  maxStalledCount: 25,
  runRetryDelay: RETRY_MS,
};

export class BullQueues extends JobQueues {
  private readonly queues = new Map<string, Promise<BullQueue>>();
  private readonly workers = new Set<BullWorker>();
  private readonly closing = new AbortController();
  private closed: Promise<void> | undefined;
  private complainedAt = 0;

  constructor(
    private readonly backend: Backend,
    private readonly log: Logger,
  ) {
    super();
  }

  async addMany<Data>({ name }: JobKind<Data>, jobs: NewJob<Data>[]): Promise<void> {
    if (jobs.length === 0) return;
    const stored = jobs.map((job) => ({
      name,
      data: { json: JSON.stringify(job.data) },
      opts: optionsOf(job),
    }));
    // On Postgres, the statement for many jobs costs several times that for one.
    const only = stored.length === 1 ? stored[0] : undefined;
    const adding = this.queueFor(name).then((queue) =>
      only ? queue.add(name, only.data, only.opts) : queue.addBulk(stored),
    );
    await within(ANSWER_DEADLINE_MS, adding);
  }

  work<Data>(
    kind: JobKind<Data>,
    handler: (data: Data, attempt: JobAttempt) => Promise<void>,
    { concurrency = 1 }: { concurrency?: number } = {},
  ): void {
    void this.startWorker(kind.name, (job) => this.run(kind, handler, job), concurrency);
  }

  /** One job under one id, added again and again: unlike a stored schedule, it outlives a Redis that forgets. */
  every(name: string, intervalMs: number, task: () => Promise<void>): void {
    const kind = { name: `every.${name}`, schema: z.null() };
    const schedule = (): void => {
      if (this.closing.signal.aborted) return;
      this.add(kind, null, { jobId: 'next', delayMs: intervalMs }).catch(this.complain);
    };
    void this.startWorker(kind.name, (job) => this.run(kind, task, job), 1).then(async (worker) => {
      worker?.on('completed', schedule);
      worker?.on('failed', schedule);
      do schedule();
      while (await this.pause(RESCHEDULE_MS));
    });
  }

  reachable(): Promise<boolean> {
    return within(ANSWER_DEADLINE_MS, this.backend.reach()).then(
      () => true,
      () => false,
    );
  }

  close(): Promise<void> {
    this.closing.abort();
    return (this.closed ??= this.drain());
  }

  private async drain(): Promise<void> {
    // First, or they would go on taking jobs while the backend is asked.
    for (const worker of this.workers) worker.pause(true).catch(this.complain);
    // Without the backend, a worker would wait for ever to report the jobs in hand.
    const force = this.workers.size > 0 && !(await this.reachable());
    const stopping = Promise.all([...this.workers].map((worker) => worker.close(force)));
    await within(force ? RETRY_MS : DRAIN_DEADLINE_MS, stopping).catch(() =>
      this.log.warn('jobs were left unfinished, and will run again'),
    );
    const queues = [...this.queues.values()].map(async (queue) => (await queue).close());
    await within(RETRY_MS, Promise.allSettled(queues)).catch(this.complain);
    await within(RETRY_MS, this.backend.close()).catch(this.complain);
  }

  private queueFor(name: string): Promise<BullQueue> {
    const known = this.queues.get(name);
    if (known) return known;
    const opening = this.open(() => this.backend.queue(name));
    this.queues.set(name, opening);
    opening.catch(() => this.queues.delete(name));
    return opening;
  }

  /** Undefined if `close` came first. */
  private async startWorker(
    name: string,
    process: (job: StoredJob) => Promise<void>,
    concurrency: number,
  ): Promise<BullWorker | undefined> {
    const create = (): BullWorker => {
      this.closing.signal.throwIfAborted();
      const worker = this.backend.worker(name, process, { ...WORKER_SETTINGS, concurrency });
      this.workers.add(worker);
      return worker;
    };
    do {
      try {
        const worker = await this.open(create);
        worker.run().catch(this.complain);
        return worker;
      } catch (error) {
        this.complain(error);
      }
    } while (await this.pause(RETRY_MS));
    return undefined;
  }

  private async open<Opened extends BullQueue | BullWorker>(create: () => Opened): Promise<Opened> {
    await this.backend.reach();
    const opened = create();
    opened.on('error', this.complain);
    try {
      await opened.waitUntilReady();
      return opened;
    } catch (error) {
      opened.close().catch(this.complain);
      throw error;
    }
  }

  private async run<Data>(
    { name, schema }: JobKind<Data>,
    handler: (data: Data, attempt: JobAttempt) => Promise<void>,
    job: StoredJob,
  ): Promise<void> {
    const attempt = job.attemptsMade + 1;
    try {
      const parsed = schema.safeParse(JSON.parse(job.data.json));
      if (!parsed.success) throw new UnrecoverableError(z.prettifyError(parsed.error));
      await handler(parsed.data, { attempt });
    } catch (error) {
      this.log.error({ err: error, queue: name, jobId: job.id, attempt }, 'a job failed');
      // BullMQ stores the message, which may hold what Postgres refuses or a dump should not show.
      throw error instanceof UnrecoverableError ? new UnrecoverableError() : new Error('See the log');
    }
  }

  /** False once closing. */
  private pause(delayMs: number): Promise<boolean> {
    return sleep(delayMs, true, { signal: this.closing.signal }).catch(() => false);
  }

  /** In an outage every connection fails several times a second. */
  private readonly complain = (error: unknown): void => {
    if (this.closing.signal.aborted || Date.now() - this.complainedAt < COMPLAIN_EVERY_MS) return;
    this.complainedAt = Date.now();
    this.log.warn({ cause: messageOf(error) }, 'the job queue is in trouble, and keeps trying');
  };
}

function optionsOf({ jobId, delayMs = 0, attempts = 1, backoffMs }: JobOptions): JobsOptions {
  return {
    // BullMQ refuses ids that are numbers or hold a colon.
    ...(jobId !== undefined && { jobId: `id-${encodeURIComponent(jobId)}` }),
    ...(backoffMs !== undefined && { backoff: { type: 'exponential', delay: backoffMs } }),
    delay: Math.max(0, Math.ceil(delayMs)),
    attempts,
    removeOnComplete: true,
    removeOnFail: true,
  };
}

async function within(deadlineMs: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Error(`The job queue gave no answer in ${deadlineMs} ms`)),
      deadlineMs,
    );
  });
  await Promise.race([work, late]).finally(() => clearTimeout(timer));
}
