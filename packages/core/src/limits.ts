const MIB = 1024 * 1024;

/** The limits that an operator can set. */
export interface Limits {
  /** A body that must be held whole, after decompression. */
  bodyBytes: number;
  mockBodyBytes: number;
  importBytes: number;
  jsonDepth: number;
  /** In one collection, besides its default rule. */
  rules: number;
  /** After one response of a mock. */
  webhooks: number;
  /** To one collection on one gateway. */
  requestsPerSecond: number;
  /** Held open by delays, in one collection on one gateway. */
  heldRequests: number;
  /** Paused at breakpoints, in one collection on one gateway. */
  pausedRequests: number;
  /** In one collection. */
  sessions: number;
  /** What one gateway may hold of traffic that is not yet stored. */
  captureBufferBytes: number;
  /** The traffic entries that one collection keeps. */
  trafficEntries: number;
  /** Kept open towards upstreams or receivers, by one process for all collections. */
  idleConnections: number;
  /** Of intercepted hosts, kept by one gateway. */
  certificates: number;
}

export const DEFAULT_LIMITS: Limits = {
  bodyBytes: 10 * MIB,
  mockBodyBytes: 10 * MIB,
  importBytes: 50 * MIB,
  jsonDepth: 200,
  rules: 20_000,
  webhooks: 20,
  requestsPerSecond: Infinity,
  heldRequests: 20_000,
  pausedRequests: 100,
  sessions: 5000,
  captureBufferBytes: 128 * MIB,
  trafficEntries: 1_000_000,
  idleConnections: 2000,
  certificates: 1000,
};
