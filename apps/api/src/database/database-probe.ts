import type { Config } from '@understudy/platform/config';
import type { Pool } from '@understudy/platform/database';
import type { JobQueues } from '@understudy/platform/queue';
import { databaseAnswers, missingServices } from '@understudy/platform/role';

export class DatabaseProbe {
  constructor(private readonly pool: Pool) {}

  answers(): Promise<boolean> {
    return databaseAnswers(this.pool);
  }

  missingServices(config: Config, queues: JobQueues): Promise<string[]> {
    return missingServices(config, this.pool, queues);
  }
}
