import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import type { Health } from '@understudy/core/api';
import { DatabaseProbe } from '../database/database-probe';
import { Runtime } from '../runtime';

@Injectable()
export class HealthService {
  constructor(
    private readonly runtime: Runtime,
    private readonly database: DatabaseProbe,
  ) {}

  async check(): Promise<Health> {
    const missing = new Set(this.runtime.waitingFor());
    if (!(await this.database.answers())) missing.add('database');
    if (missing.size > 0) {
      throw new Refusal('UNAVAILABLE', `Waiting for: ${[...missing].join(', ')}.`, { retryAfterSeconds: 1 });
    }
    return { status: 'ok' };
  }
}
