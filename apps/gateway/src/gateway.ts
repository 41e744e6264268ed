import type { Config } from '@understudy/platform/config';
import type { Logger } from '@understudy/platform/logging';
import type { CollectionCache } from './collections/collection-cache';
import type { Quota } from './exchange/quota';
import type { Upstreams } from './forwarding/upstreams';
import type { Outbox } from './webhooks/outbox';

/** What outlives a request. */
export interface Gateway {
  config: Config;
  log: Logger;
  collections: CollectionCache;
  upstreams: Upstreams;
  webhooks: Outbox;
  held: Quota;
  forwarded: Quota;
}
