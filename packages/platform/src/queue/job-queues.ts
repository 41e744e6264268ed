import type { z } from 'zod';

export interface JobKind<Data> {
  /** Names the queue, so it is a stored format. No colon. */
  name: string;
  /** Of data that JSON can carry. */
  schema: z.ZodType<Data>;
}

export interface JobOptions {
  /** While a job with this id waits or runs, adding another does nothing. A finished job frees its id. */
  jobId?: string;
  /** The job does not start before this has passed. */
  delayMs?: number;
  /** How often a handler that throws is tried in all; 1 unless given. */
  attempts?: number;
  /** The wait before the second attempt. It doubles for each later one. */
  backoffMs?: number;
}

export interface NewJob<Data> extends JobOptions {
  data: Data;
}

export interface JobAttempt {
  /** From 1. */
  attempt: number;
}

/** Work for the workers. A job runs at least once: one whose worker died runs again a few seconds later. */
export abstract class JobQueues {
  /** Rejects within seconds if the backend is down. The job may have been stored all the same. */
  add<Data>(kind: JobKind<Data>, data: Data, options: JobOptions = {}): Promise<void> {
    return this.addMany(kind, [{ ...options, data }]);
  }

  abstract addMany<Data>(kind: JobKind<Data>, jobs: NewJob<Data>[]): Promise<void>;

  /** Takes jobs until `close`, from whenever the backend can be reached. Costs a connection or two. */
  abstract work<Data>(
    kind: JobKind<Data>,
    handler: (data: Data, attempt: JobAttempt) => Promise<void>,
    options?: { concurrency?: number },
  ): void;

  /**
   * Runs `task` on one worker at a time: `intervalMs` from now, then that long after the end of each run. A wait can
   * be shorter, as every worker offers the next run, and an offer may be on its way while the last run ends.
   */
  abstract every(name: string, intervalMs: number, task: () => Promise<void>): void;

  abstract reachable(): Promise<boolean>;

  /** Waits for the jobs in hand. */
  abstract close(): Promise<void>;
}
