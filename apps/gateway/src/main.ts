import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { openBus } from '@understudy/platform/bus';
import { createPool } from '@understudy/platform/database';
import { OutboundConnections } from '@understudy/platform/egress';
import { loadFakerOnDemand } from '@understudy/platform/faker';
import { gauge } from '@understudy/platform/metrics';
import { type ChangeFollower, followChanges } from '@understudy/platform/propagation';
import { receivePushes } from '@understudy/platform/pushes';
import { openQueues } from '@understudy/platform/queue';
import { runRole } from '@understudy/platform/role';
import { openState } from '@understudy/platform/state';
import { PausedRequests } from './breakpoints/paused-requests';
import { Recorder } from './capture/recorder';
import { SessionLimit } from './capture/session-limit';
import { TraceBuffer } from './capture/trace-buffer';
import { CollectionCache } from './collections/collection-cache';
import { CollectionStore } from './collections/collection-store';
import { Quota } from './exchange/quota';
import { RequestRate } from './exchange/request-rate';
import { Forwarder } from './forwarding/forwarder';
import { Upstreams } from './forwarding/upstreams';
import { CertificateCache } from './interception/certificate-cache';
import { Tunnels } from './interception/tunnels';
import { sharePort } from './processes/share-port';
import { Replayer } from './replays/replayer';
import { type Gateway, serve } from './request-path';
import { StateCoordinator } from './state/state-coordinator';
import { Transforms } from './transforms/transforms';
import { Outbox } from './webhooks/outbox';
import { FrameRecorder } from './websockets/frame-recorder';
import { MockSockets } from './websockets/mock-sockets';
import { Listener } from './wire/listener';
import type { CallerStream } from './wire/stream';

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
  const frames = new FrameRecorder({ pool, bus, log }, () => recorder.flush());
  const quotas = {
    delay: new Quota(limits.heldRequests, 'held by delays (UNDERSTUDY_MAX_HELD_REQUESTS)'),
    upstream: new Quota(limits.heldRequests, 'waiting on the upstream (UNDERSTUDY_MAX_HELD_REQUESTS)'),
    breakpoint: new Quota(limits.pausedRequests, 'paused at breakpoints (UNDERSTUDY_MAX_PAUSED_REQUESTS)'),
  };
  const upstreams = new Upstreams(new OutboundConnections(config));
  const forwarder = new Forwarder(upstreams, frames, quotas.upstream, config.gatewayDomain);
  const outbox = new Outbox(pool, queues, secrets, log);
  const sockets = new MockSockets();
  const handle = (caller: CallerStream): Promise<void> => serve(gateway, caller);
  const listener = new Listener(handle);
  const certificates = new CertificateCache(pool, secrets, bus, limits.certificates);
  const gateway: Gateway = {
    domain: config.gatewayDomain,
    log,
    bounds: { limits, held: quotas.delay },
    collections,
    requestRate: new RequestRate(limits.requestsPerSecond),
    sessionLimit,
    tunnels: new Tunnels(listener, certificates, forwarder, traces),
    traces,
    state: new StateCoordinator(openState(config, pool, log)),
    paused: new PausedRequests(pool, bus, log, quotas.breakpoint),
    actions: { disk: config, forwarder, frames, outbox, sockets, transforms: new Transforms() },
  };
  gauge('gateway_waiting_requests', 'on', 'Requests that wait on a delay, an upstream or a breakpoint', () =>
    Object.fromEntries(Object.entries(quotas).map(([name, { taken }]) => [name, taken])),
  );

  const share = await sharePort(listener, config, pool, log);
  await gateway.paused.listen();
  await receivePushes(bus, share.gatewayId, (push) => sockets.push(push));
  const replayer = await new Replayer(handle, { pool, bus, log, secrets, collections, traces }).listen();
  const flush = (): Promise<void> => recorder.flush().then(() => frames.flush());
  const follower: ChangeFollower = {
    apply: (change) => collections.apply(change),
    catchUp: () => collections.catchUp(),
    storeTraffic: flush,
  };
  // Redis is quick enough without them.
  const acceptsLinks = config.redisUrl === undefined;
  const stopFollowing = await followChanges(share.gatewayId, follower, { bus, pool, log, acceptsLinks });
  await collections.catchUp();
  await share.ready();

  return {
    async stop() {
      const othersStopped = share.stop();
      gateway.paused.releaseAll();
      await sockets.closeAll();
      await Promise.all([listener.drain(() => (traces.isCuttingOff = true)), replayer.drain()]);
      await Promise.race([flush(), sleep(LAST_FLUSH_MS)]);
      await stopFollowing();
      await outbox.drain();
      await Promise.all([bus.close(), queues.close()]);
      await Promise.all([pool.end(), byKeyPool.end(), othersStopped]);
    },
  };
});
