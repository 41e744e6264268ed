import type { Config } from '@understudy/platform/config';
import type { Logger } from '@understudy/platform/logging';
import type { Hits } from './breakpoints/hits';
import type { SessionLimit } from './capture/session-limit';
import type { TraceBuffer } from './capture/trace-buffer';
import type { CollectionCache } from './collections/collection-cache';
import type { Quota } from './exchange/quota';
import type { RequestRate } from './exchange/request-rate';
import type { Upstreams } from './forwarding/upstreams';
import type { CertificateCache } from './interception/certificate-cache';
import type { Connections } from './server';
import type { Arbiter } from './state/arbiter';
import type { Transforms } from './transforms/transforms';
import type { Outbox } from './webhooks/outbox';
import type { FrameRecorder } from './websockets/frame-recorder';

/** What outlives a request. */
export interface Gateway {
  config: Config;
  log: Logger;
  connections: Connections;
  collections: CollectionCache;
  certificates: CertificateCache;
  upstreams: Upstreams;
  webhooks: Outbox;
  arbiter: Arbiter;
  transforms: Transforms;
  traces: TraceBuffer;
  frames: FrameRecorder;
  sessionLimit: SessionLimit;
  hits: Hits;
  requestRate: RequestRate;
  held: Quota;
  paused: Quota;
  forwarded: Quota;
}
