import { createHash, timingSafeEqual } from 'node:crypto';
import { Refusal } from '@understudy/core';
import { cameBack } from '../forwarding/loops';
import type { Exchange } from './exchange';

/** The reasons to turn a request away before any rule is looked at. */
export function admit(exchange: Exchange): void {
  const { settings, key } = exchange.collection;
  if (cameBack(exchange)) {
    throw new Refusal('LOOP_DETECTED', "The collection's target leads back to the collection itself.");
  }
  if (
    settings.requireKey &&
    !sameSecret(exchange.request.headers['x-understudy-key']?.toString() ?? '', key)
  ) {
    throw new Refusal('KEY_REQUIRED', "Send the collection's key in the header X-Understudy-Key.");
  }
  if (settings.paused) throw new Refusal('COLLECTION_PAUSED', 'This collection is paused.');
}

function sameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}
