import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { openBus } from '@understudy/platform/bus';
import { createPool } from '@understudy/platform/database';
import { OutboundConnections } from '@understudy/platform/egress';
import { gauge } from '@understudy/platform/metrics';
import { type ChangeFollower, followChanges } from '@understudy/platform/propagation';
import { openQueues } from '@understudy/platform/queue';
import { runRole } from '@understudy/platform/role';
import { openState } from '@understudy/platform/state';
import { Hits } from './breakpoints/hits';
import { Recorder } from './capture/recorder';
import { Replayer } from './capture/replayer';
import { SessionLimit } from './capture/session-limit';
import { TraceBuffer } from './capture/trace-buffer';
import { CollectionCache } from './collections/collection-cache';
import { CollectionStore } from './collections/collection-store';
import { Quota } from './exchange/quota';
import { RequestRate } from './exchange/request-rate';
import { Upstreams } from './forwarding/upstreams';
import type { Gateway } from './gateway';
import { CertificateCache } from './interception/certificate-cache';
import { serve } from './request-path';
import { Connections } from './server';
import { Arbiter } from './state/arbiter';
import { Transforms } from './transforms/transforms';
import { Outbox } from './webhooks/outbox';
import { FrameRecorder } from './websockets/frame-recorder';
import { loadFakerOnDemand } from '@understudy/platform/faker';

/** With the database down, a stop does not wait longer for the last entries to be stored. */
const LAST_FLUSH_MS = 3000;

// After a burst in which requests outlive a collection, V8 allocates those to come as old objects. Dead ones then
// keep their young buffers and sockets' state alive, and proxying slows by a third.
setFlagsFromString('--no-allocation-site-pretenuring');

loadFakerOnDemand();

void runRole('gateway', async ({ config, log, secrets }) => {
  const { limits } = config;
  const pool = createPool(config.databaseUrl, log, { query_timeout: 30_000 });
  const byKeyPool = createPool(config.databaseUrl, log, { max: 6, query_timeout: 30_000, byKey: true });
  const bus = openBus(config, pool, log);
  const queues = openQueues(config, log);
  const traces = new TraceBuffer(limits.captureBufferBytes);
  const sessionLimit = new SessionLimit(limits.sessions);
  const recorder = new Recorder(traces, { pool: byKeyPool, bus, log, limits, sessionLimit });
  const collections = new CollectionCache(new CollectionStore(byKeyPool, secrets));
  const gateway: Gateway = {
    config,
    log,
    connections: new Connections(),
    collections,
    certificates: new CertificateCache(pool, secrets, bus, config.limits.certificates),
    upstreams: new Upstreams(new OutboundConnections(config)),
    webhooks: new Outbox(pool, queues, secrets, log),
    arbiter: new Arbiter(openState(config, pool, log)),
    transforms: new Transforms(),
    traces,
    frames: new FrameRecorder({ pool, bus, log }, () => recorder.flush()),
    sessionLimit,
    hits: new Hits(pool, bus, log),
    requestRate: new RequestRate(limits.requestsPerSecond),
    held: new Quota(limits.heldRequests, 'held by delays (UNDERSTUDY_MAX_HELD_REQUESTS)'),
    forwarded: new Quota(limits.heldRequests, 'waiting on the upstream (UNDERSTUDY_MAX_HELD_REQUESTS)'),
    paused: new Quota(limits.pausedRequests, 'paused at breakpoints (UNDERSTUDY_MAX_PAUSED_REQUESTS)'),
  };
  gauge(
    'gateway_waiting_requests',
    'on',
    'Requests that wait on a delay, an upstream or a breakpoint',
    () => ({
      delay: gateway.held.taken,
      upstream: gateway.forwarded.taken,
      breakpoint: gateway.paused.taken,
    }),
  );

  // A gateway started again in the same place takes over its own entry, so writes do not wait for a ghost.
  const gatewayId = `${hostname()} ${config.host} ${config.gatewayPort}`;
  await gateway.connections.listen(config, log, (arrival) => serve(gateway, arrival));
  await gateway.hits.listen();
  const replayer = await new Replayer(gateway, { pool, bus, secrets }).listen();
  const flush = (): Promise<void> => recorder.flush().then(() => gateway.frames.flush());
  const follower: ChangeFollower = {
    apply: (change) => collections.apply(change),
    catchUp: () => collections.catchUp(),
    storeTraffic: flush,
  };
  // Redis is quick enough without them.
  const acceptsLinks = config.redisUrl === undefined;
  const stopFollowing = await followChanges(gatewayId, follower, { bus, pool, log, acceptsLinks });
  await collections.catchUp();

  return {
    async stop() {
      replayer.stop();
      gateway.hits.releaseAll();
      await gateway.connections.drain();
      await Promise.race([flush(), sleep(LAST_FLUSH_MS)]);
      await stopFollowing();
      await gateway.webhooks.drain();
      await Promise.all([bus.close(), queues.close()]);
      await Promise.all([pool.end(), byKeyPool.end()]);
    },
  };
});
