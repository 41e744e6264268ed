import type { HeaderList } from '@understudy/core';
import {
  type ConnectionPool,
  type OutboundConnections,
  type PoolOptions,
  logsConnectionIn,
  tlsOptionsOf,
} from '@understudy/platform/egress';
import type { ServedCollection } from '../collections/served-collection';
import type { Exchange } from '../exchange/exchange';
import type { Connection } from '../wire/stream';

// A server can close an idle connection just as a request is written to it. A request that is safe to repeat is
// then sent again. Any other, such as a payment, must never be; so it takes only a connection that was in use a
// moment ago, sooner than servers give up on one. An HTTP/2 server says which requests it has not acted on.
const MAX_IDLE_MS = { repeatable: 30_000, once: 500 };

/** Decides which connections a request may share. */
export class Pools {
  /** For a caller's connection that has logged in upstream, its own pool in each collection where it did. */
  private readonly loggedIn = new WeakMap<Connection, Map<string, ConnectionPool>>();

  constructor(private readonly connections: OutboundConnections) {}

  shared({ collection }: Exchange, isRepeatable: boolean): ConnectionPool {
    const maxIdleMs = isRepeatable ? MAX_IDLE_MS.repeatable : MAX_IDLE_MS.once;
    return this.connections.sharedPool(collection.id, optionsFor(collection, maxIdleMs));
  }

  /**
   * From a login such as NTLM's on, a caller's connection has upstream connections of its own, which end with it.
   * They serve every method however long they were idle: the login takes several requests, and later ones rely on it.
   */
  ofCaller(
    { caller: { connection }, collection }: Exchange,
    headers: HeaderList,
  ): ConnectionPool | undefined {
    const { id } = collection;
    const pools = this.loggedIn.get(connection);
    const kept = pools?.get(id);
    if (kept?.isFor(optionsFor(collection, 0))) return kept;
    if (!logsConnectionIn(headers)) return undefined;
    const pool = this.connections.privatePool(optionsFor(collection, 0));
    this.loggedIn.set(connection, (pools ?? new Map<string, ConnectionPool>()).set(id, pool));
    connection.onClose(() => pool.destroy());
    return pool;
  }
}

function optionsFor({ settings, allVariables }: ServedCollection, maxIdleMs: number): PoolOptions {
  return { maxIdleMs, ...tlsOptionsOf(settings, allVariables), proxyTimeoutMs: settings.upstreamTimeoutMs };
}
