import { Refusal } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import type { Exchange } from './exchange';

const MAX_COLLECTIONS = 10_000;

/** A token bucket for each collection, which holds one second's worth, so that one tenant cannot starve the rest. */
export class RequestRate {
  private readonly buckets = new LRUCache<string, { tokens: number; at: number }>({ max: MAX_COLLECTIONS });

  constructor(private readonly perSecond: number) {}

  charge({ collection }: Exchange): void {
    const { perSecond, buckets } = this;
    if (perSecond === Infinity) return;
    const now = performance.now();
    let bucket = buckets.get(collection.id);
    if (!bucket) buckets.set(collection.id, (bucket = { tokens: perSecond, at: now }));
    bucket.tokens = Math.min(perSecond, bucket.tokens + ((now - bucket.at) * perSecond) / 1000);
    bucket.at = now;
    if (bucket.tokens >= 1) {
      bucket.tokens--;
      return;
    }
    throw new Refusal(
      'RATE_LIMITED',
      `A collection may make ${perSecond} requests a second (UNDERSTUDY_MAX_REQUESTS_PER_SECOND).`,
      { retryAfterSeconds: 1 },
    );
  }
}
