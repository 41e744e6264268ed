import type { Config } from '@understudy/platform/config';
import type { Logger } from '@understudy/platform/logging';
import type { Hits } from './breakpoints/hits';
import type { SessionLimit } from './capture/session-limit';
import type { TraceBuffer } from './capture/trace-buffer';
import type { CollectionCache } from './collections/collection-cache';
import type { Quota } from './exchange/quota';
import type { Upstreams } from './forwarding/upstreams';
import type { Transforms } from './transforms/transforms';
import type { Outbox } from './webhooks/outbox';

/** What outlives a request. */
export interface Gateway {
  config: Config;
  log: Logger;
  collections: CollectionCache;
  upstreams: Upstreams;
  webhooks: Outbox;
  transforms: Transforms;
  traces: TraceBuffer;
  sessionLimit: SessionLimit;
  hits: Hits;
  held: Quota;
  paused: Quota;
  forwarded: Quota;
}
