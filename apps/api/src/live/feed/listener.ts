import type { Refusal } from '@understudy/core';
import type { LiveEventName, LivePayloads } from '@understudy/core/api';
import type { CollectionScope } from '../../access/scopes';

export type LiveEvent<Names extends LiveEventName = LiveEventName> = {
  [Name in Names]: { name: Name; payload: LivePayloads[Name] };
}[Names];

export function liveEvent<Name extends LiveEventName>(
  name: Name,
  payload: LivePayloads[Name],
): LiveEvent<Name> {
  return { name, payload };
}

export type Broadcast = (event: LiveEvent) => void;

/** A place in a collection's traffic log. */
export interface Position {
  seq: number;
  update: number;
}

/** A change of sessions or a jump replaces the whole, so that a read that is under way can tell. */
export interface Subscription {
  /** Their ids. */
  readonly sessions: 'all' | readonly string[];
  /** All up to here has been sent. */
  readonly position: Position;
}

export const UNSUBSCRIBED: Subscription = { sessions: [], position: { seq: 0, update: 0 } };

/** A socket or an event stream. */
export interface Listener {
  readonly scope: CollectionScope;
  /** Listeners with the same credential stand or fall together. */
  readonly credential: string;
  subscription: Subscription;
  /** Throws a Refusal once the caller no longer belongs. */
  readmit(): Promise<unknown>;
  /** What was sent and the other side has not yet taken. */
  readonly unsentBytes: number;
  send(event: LiveEvent): void;
  /** With a reason, the client is told not to come back. */
  end(reason?: Refusal): void;
}
