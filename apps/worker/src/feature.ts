import type { Bus } from '@understudy/platform/bus';
import type { Pool } from '@understudy/platform/database';
import type { JobQueues } from '@understudy/platform/queue';
import type { RoleContext, RunningRole } from '@understudy/platform/role';

export interface WorkerContext extends Pick<RoleContext, 'config' | 'log' | 'secrets'> {
  pool: Pool;
  queues: JobQueues;
  bus: Bus;
}

/** Starts one kind of work. Its `stop`, if it has one, is called once the jobs in hand have finished. */
export type Feature = (context: WorkerContext) => Promise<RunningRole | undefined> | RunningRole | undefined;
