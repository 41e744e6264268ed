import { hostname } from 'node:os';
import { openBus } from '@understudy/platform/bus';
import { createPool } from '@understudy/platform/database';
import { EgressGuard } from '@understudy/platform/egress';
import { followChanges } from '@understudy/platform/propagation';
import { openQueues } from '@understudy/platform/queue';
import { runRole } from '@understudy/platform/role';
import { CollectionCache } from './collections/collection-cache';
import { CollectionStore } from './collections/collection-store';
import { Quota } from './exchange/quota';
import { Upstreams } from './forwarding/upstreams';
import type { Gateway } from './gateway';
import { listen } from './server';
import { Outbox } from './webhooks/outbox';

await runRole('gateway', async ({ config, log, secrets }) => {
  const pool = createPool(config.databaseUrl, log, { query_timeout: 30_000 });
  const bus = openBus(config, pool, log);
  const queues = openQueues(config, log);
  const collections = new CollectionCache(new CollectionStore(pool, secrets));
  const gateway: Gateway = {
    config,
    log,
    collections,
    upstreams: new Upstreams(new EgressGuard(config)),
    webhooks: new Outbox(pool, queues, secrets, log),
    held: new Quota(config.limits.heldRequests, 'held by delays'),
    forwarded: new Quota(config.limits.heldRequests, 'waiting on the upstream'),
  };

  // A gateway started again in the same place takes over its own entry, so writes do not wait for a ghost.
  const gatewayId = `${hostname()} ${config.host} ${config.gatewayPort}`;
  const drain = await listen(gateway);
  const stopFollowing = await followChanges(gatewayId, collections, { bus, pool, log });
  await collections.catchUp();

  return {
    async stop() {
      await drain();
      await stopFollowing();
      await gateway.webhooks.drain();
      await Promise.all([bus.close(), queues.close()]);
      await pool.end();
    },
  };
});
