import { Refusal } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import type { Exchange } from '../exchange/exchange';
import type { Full } from './store-sessions';

/** Sessions are made off the request's path, so it is from storing that a gateway learns of a full collection. */
export class SessionLimit {
  private readonly full = new LRUCache<string, Full>({ max: 200, ttl: 10_000 });

  constructor(private readonly limit: number) {}

  learn(byCollection: Map<string, Full> | undefined): void {
    for (const [collectionId, full] of byCollection ?? []) this.full.set(collectionId, full);
  }

  requireRoom({ collection, address, servedSession }: Exchange): void {
    const full = address.session === undefined ? undefined : this.full.get(collection.id);
    if (!full || full.names.has(address.session ?? '') || servedSession.scratch) return;
    // A session may have been deleted since.
    if (collection.controls.revision > full.revision || collection.ephemeral.size < full.ephemeral) {
      this.full.delete(collection.id);
      return;
    }
    throw new Refusal(
      'OVERLOADED',
      `This collection already has ${this.limit} sessions (UNDERSTUDY_MAX_SESSIONS). Delete some, or use one again.`,
    );
  }
}
