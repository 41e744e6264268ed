import { openBus } from '@understudy/platform/bus';
import { createPool } from '@understudy/platform/database';
import { openQueues } from '@understudy/platform/queue';
import { missingServices, runRole } from '@understudy/platform/role';
import type { Feature } from './feature';
import { sendMail } from './mail/send-mail';
import { keepTrafficBounded } from './retention/keep-traffic-bounded';
import { sendWebhooks } from './webhooks/send-webhooks';

const FEATURES: Feature[] = [sendMail, sendWebhooks, keepTrafficBounded];

void runRole('worker', async ({ config, log, secrets }) => {
  const pool = createPool(config.databaseUrl, log, { query_timeout: 30_000 });
  const queues = openQueues(config, log);
  const bus = openBus(config, pool, log);
  // On a new database this makes the queue's tables, which the first job should not have to wait for.
  await queues.reachable();
  const context = { config, log, secrets, pool, queues, bus };
  const running = await Promise.all(FEATURES.map(async (start) => start(context)));

  return {
    missing: () => missingServices(config, pool, queues),
    async stop() {
      await queues.close();
      await Promise.all(running.map(async (feature) => feature?.stop()));
      await bus.close();
      await pool.end();
    },
  };
});
