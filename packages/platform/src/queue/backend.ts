import type { Job, JobsOptions, WorkerOptions } from 'bullmq';

/** A job's data is stored as JSON text inside BullMQ's JSON, as Postgres's `jsonb` refuses NUL. */
export interface StoredData {
  json: string;
}

export type StoredJob = Pick<Job<StoredData>, 'id' | 'data' | 'attemptsMade'>;

interface Connected {
  on(event: 'error', listener: (error: Error) => void): unknown;
  /** A failure is for good: BullMQ remembers it, so the object must be replaced. */
  waitUntilReady(): Promise<unknown>;
}

export interface BullQueue extends Connected {
  add(name: string, data: StoredData, opts: JobsOptions): Promise<unknown>;
  addBulk(jobs: { name: string; data: StoredData; opts: JobsOptions }[]): Promise<unknown>;
  close(): Promise<void>;
}

export interface BullWorker extends Connected {
  on(event: 'error', listener: (error: Error) => void): unknown;
  on(event: 'completed' | 'failed', listener: () => void): unknown;
  run(): Promise<void>;
  pause(doNotWaitActive: boolean): Promise<void>;
  close(force?: boolean): Promise<void>;
}

export type WorkerSettings = Omit<WorkerOptions, 'connection'>;

/** What differs between BullMQ on Postgres and on Redis. */
export interface Backend {
  /** Resolves if the server answers and is fit to hold jobs. */
  reach(): Promise<void>;
  queue(name: string): BullQueue;
  worker(name: string, process: (job: StoredJob) => Promise<void>, settings: WorkerSettings): BullWorker;
  close(): Promise<void>;
}

/** Nothing reads BullMQ's record of events, so little of it is kept. */
export const QUEUE_SETTINGS = { streams: { events: { maxLen: 100 } } };
