import type { Pool } from '@understudy/platform/database';

export class DatabaseProbe {
  constructor(private readonly pool: Pool) {}

  answers(): Promise<boolean> {
    return this.pool.query('SELECT 1').then(
      () => true,
      () => false,
    );
  }
}
