import type { Config } from '@understudy/platform/config';
import type { Logger } from '@understudy/platform/logging';
import type { CollectionCache } from './collections/collection-cache';
import type { Quota } from './exchange/quota';
import type { Upstreams } from './forwarding/upstreams';

/** What outlives a request. */
export interface Gateway {
  config: Config;
  log: Logger;
  collections: CollectionCache;
  upstreams: Upstreams;
  held: Quota;
  forwarded: Quota;
}
