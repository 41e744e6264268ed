/** A session as it was when a request arrived. */
export interface SessionRef {
  collectionId: string;
  name: string;
  /** Changes when the session is reset or deleted, so that what began before can be told from what began after. */
  epoch: number;
}

let latest: SessionRef | undefined;

/** Requests in a row share one object, which spares a batch from looking each of them up. */
export function sessionRef(collectionId: string, name: string, epoch: number): SessionRef {
  if (latest?.collectionId === collectionId && latest.name === name && latest.epoch === epoch) return latest;
  return (latest = { collectionId, name, epoch });
}

export function keyOf({ collectionId, name }: Omit<SessionRef, 'epoch'>): string {
  return `${collectionId} ${name}`;
}

/** An ephemeral session's epochs are negative, and drawn at random. It keeps its last one if it is activated. */
export function beganAsEphemeral({ epoch }: SessionRef): boolean {
  return epoch < 0;
}

/** Whether the session was reset or deleted after the request arrived. A closed ephemeral one leaves no row. */
export function isOutdated(ref: SessionRef, stored: SessionRef | undefined): boolean {
  return beganAsEphemeral(ref) ? ref.epoch !== stored?.epoch : ref.epoch < (stored?.epoch ?? 0);
}
