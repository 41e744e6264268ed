import type { Exchange } from '../exchange/exchange';

/** A session as it was when a request arrived. */
export interface SessionRef {
  collectionId: string;
  name: string;
  /** Rises when the session is reset or deleted, so that what began before can be told from what began after. */
  epoch: number;
}

let latest: SessionRef | undefined;

/** Requests in a row share one object, which spares a batch from looking each of them up. */
export function sessionRefOf({ collection, session: name }: Exchange): SessionRef {
  const epoch = collection.steering.sessions.get(name)?.epoch ?? 0;
  if (latest?.collectionId === collection.id && latest.name === name && latest.epoch === epoch) return latest;
  return (latest = { collectionId: collection.id, name, epoch });
}

export function keyOf({ collectionId, name }: Omit<SessionRef, 'epoch'>): string {
  return `${collectionId} ${name}`;
}
