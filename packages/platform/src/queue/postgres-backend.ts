import {
  LATEST_SCHEMA_VERSION,
  SchemaMigrationRequiredError,
  assertSchemaCompatibility,
  createPostgresBackend,
  runMigrations,
  withBackend,
} from 'bullmq';
import { type Pool, createPool } from '../database';
import type { Logger } from '../logging';
import { type Backend, QUEUE_SETTINGS, type StoredData } from './backend';

const QUERY_CONNECTIONS = 4;

const { Queue, Worker } = withBackend(createPostgresBackend);

/** Jobs in the schema `bullmq` of our own database. All queues of a process share one pool. */
export function postgresBackend(databaseUrl: string, log: Logger): Backend {
  const pool = createPool(databaseUrl, log, {
    max: QUERY_CONNECTIONS,
    query_timeout: 30_000,
    application_name: 'understudy jobs',
    schema: 'bullmq',
  });
  // Each queue and worker listens for the pool's errors.
  pool.setMaxListeners(0);
  let migrated = false;

  return {
    async reach() {
      await (migrated ? pool.query('SELECT 1') : migrate(pool));
      migrated = true;
    },
    queue: (name) => new Queue<StoredData>(name, { ...QUEUE_SETTINGS, connection: pool }),
    worker(name, process, settings) {
      // A worker keeps one of the pool's connections, to listen on.
      pool.options.max += 1;
      return new Worker<StoredData>(name, process, { ...settings, connection: pool });
    },
    close: () => pool.end(),
  };
}

/** BullMQ migrates under a lock, so roles may start together. Looking first spares them the queue for it. */
async function migrate(pool: Pool): Promise<void> {
  const client = await pool.connect();
  try {
    const version = await assertSchemaCompatibility(client).catch((error: unknown) => {
      if (error instanceof SchemaMigrationRequiredError) return 0;
      throw error;
    });
    if (version < LATEST_SCHEMA_VERSION) await runMigrations(client);
  } finally {
    client.release();
  }
}
