import { Refusal } from '@understudy/core';
import { sameSecret } from '@understudy/platform/secrets';
import type { CollectionCache } from '../collections/collection-cache';
import type { ServedCollection } from '../collections/served-collection';
import type { Address } from './address';
import type { Exchange } from './exchange';
import { cameBack } from './loops';
import { proxyAuthRequired } from './proxy-address';

export function fetchCollection(
  collections: CollectionCache,
  { subdomain, proxied }: Address,
): Promise<ServedCollection> {
  return collections.fetch(subdomain).catch((error: unknown) => {
    throw proxied && error instanceof Refusal && error.code === 'COLLECTION_NOT_FOUND'
      ? proxyAuthRequired()
      : error;
  });
}

/** Comes before capture, so that a stranger can make no entry and no session. */
export function requireKey({ collection, caller, address: { proxied } }: Exchange): void {
  if (proxied) {
    // Within a tunnel the key was proved already, and all that is left to learn is whether it has been rotated.
    const valid = caller.connection.tunnel
      ? proxied.key === collection.key
      : sameSecret(proxied.key, collection.key);
    if (!valid) throw proxyAuthRequired();
    return;
  }
  if (!collection.settings.requireKey) return;
  if (!sameSecret(caller.header('x-understudy-key') ?? '', collection.key)) {
    throw new Refusal('KEY_REQUIRED', "Send the collection's key in the header X-Understudy-Key.");
  }
}

/** The reasons to turn a request away before any rule is looked at. */
export function requireServing(exchange: Exchange): void {
  if (cameBack(exchange)) {
    throw new Refusal('LOOP_DETECTED', "The collection's target leads back to the collection itself.");
  }
  if (exchange.collection.settings.paused)
    throw new Refusal('COLLECTION_PAUSED', 'This collection is paused.');
}
