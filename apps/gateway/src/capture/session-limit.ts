import { Refusal } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import type { Exchange } from '../exchange/exchange';

interface Full {
  names: Set<string>;
  /** The collection's steering revision when a request was first checked against the names. */
  revision?: number;
}

/** Sessions are made off the request's path, so it is from storing that a gateway learns of a full collection. */
export class SessionLimit {
  private readonly full = new LRUCache<string, Full>({ max: 200, ttl: 10_000 });

  constructor(private readonly limit: number) {}

  learn(namesByCollection: Map<string, Set<string>> | undefined): void {
    for (const [collectionId, names] of namesByCollection ?? []) this.full.set(collectionId, { names });
  }

  admit({ collection, address }: Exchange): void {
    const full = address.session === undefined ? undefined : this.full.get(collection.id);
    if (!full || full.names.has(address.session ?? '')) return;
    // A session may have been deleted since.
    if ((full.revision ??= collection.steering.revision) !== collection.steering.revision) {
      this.full.delete(collection.id);
      return;
    }
    throw new Refusal(
      'OVERLOADED',
      `This collection already has ${this.limit} sessions (UNDERSTUDY_MAX_SESSIONS). Delete some, or use one again.`,
    );
  }
}
