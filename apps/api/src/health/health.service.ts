import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Health } from '@understudy/core/api';
import { JobQueues } from '@understudy/platform/queue';
import { DatabaseProbe } from '../database/database-probe';
import { Runtime } from '../runtime';

@Injectable()
export class HealthService {
  constructor(
    private readonly runtime: Runtime,
    private readonly database: DatabaseProbe,
    private readonly queues: JobQueues,
  ) {}

  async check(): Promise<Health> {
    const { runtime, database, queues } = this;
    const missing = new Set([
      ...runtime.waitingFor(),
      ...(await database.missingServices(runtime.config, queues)),
    ]);
    if (missing.size > 0) {
      throw new Refusal('UNAVAILABLE', `Waiting for: ${[...missing].join(', ')}.`, { retryAfterSeconds: 1 });
    }
    return { status: 'ok' };
  }
}
