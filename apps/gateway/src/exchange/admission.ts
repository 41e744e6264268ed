import { createHash, timingSafeEqual } from 'node:crypto';
import { Refusal } from '@understudy/core';
import { cameBack } from '../forwarding/loops';
import type { Exchange } from './exchange';

/** Comes before capture, so that a stranger can make no entry and no session. */
export function requireKey({ collection, request }: Exchange): void {
  if (!collection.settings.requireKey) return;
  if (!sameSecret(request.headers['x-understudy-key']?.toString() ?? '', collection.key)) {
    throw new Refusal('KEY_REQUIRED', "Send the collection's key in the header X-Understudy-Key.");
  }
}

/** The reasons to turn a request away before any rule is looked at. */
export function admit(exchange: Exchange): void {
  if (cameBack(exchange)) {
    throw new Refusal('LOOP_DETECTED', "The collection's target leads back to the collection itself.");
  }
  if (exchange.collection.settings.paused)
    throw new Refusal('COLLECTION_PAUSED', 'This collection is paused.');
}

function sameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}
