/** Whose state it is. A reset raises the epoch, so a request that began before it cannot touch what follows. */
export interface StateOwner {
  collectionId: string;
  session: string;
  epoch: number;
}

export interface Snapshot {
  /** 0 when nothing is stored. */
  version: number;
  values: Map<string, string>;
  /** By the store's clock, which all gateways share. */
  nowMs: number;
}

/** State that has not been written for this long is forgotten. */
export const STATE_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

/** Counts, scenarios and rate limits, for each session. Every method rejects within seconds if the store is down. */
export abstract class StateStore {
  /** All values, unless `keys` names some. */
  abstract read(owner: StateOwner, keys?: string[]): Promise<Snapshot>;
  /** Writes all the changes and gives true; or none, if the state is no longer at `version`. */
  abstract write(owner: StateOwner, version: number, changes: ReadonlyMap<string, string>): Promise<boolean>;
  abstract clear(owners: StateOwner[]): Promise<void>;
}
