import { setTimeout as sleep } from 'node:timers/promises';
import type { Bus } from '../bus';
import type { Pool } from '../database';
import type { Logger } from '../logging';
import { HEARTBEAT_MS, ROSTER_LIFETIME_MS, markRunning, markStopped } from './roster';
import { type CollectionChange, changeApplied, collectionChanged, trafficWanted } from './topics';

export interface ChangeFollower {
  /** Resolves once no request can be served from what the change replaced. */
  apply(change: CollectionChange): Promise<void>;
  /** Finds and applies changes whose announcements were missed. */
  catchUp(): Promise<void>;
}

/** A gateway's side of propagation. Resolves, with the way to stop, once writes wait for this gateway. */
export async function followChanges(
  gatewayId: string,
  follower: ChangeFollower,
  { bus, pool, log }: { bus: Bus; pool: Pool; log: Logger },
): Promise<() => Promise<void>> {
  await bus.subscribe(collectionChanged, ({ ticket, ...change }) => {
    follower
      .apply(change)
      .then(() => bus.publish(changeApplied, { ticket, gatewayId }))
      .catch((error: unknown) => log.warn({ err: error, ...change }, 'a change could not be applied yet'));
  });
  await markRunning(pool, gatewayId);
  await sleep(ROSTER_LIFETIME_MS);

  const stopping = new AbortController();
  const repeat = async (task: () => Promise<void>, failure: string): Promise<void> => {
    let failing = false;
    while (await sleep(HEARTBEAT_MS, true, { signal: stopping.signal }).catch(() => false)) {
      try {
        await task();
        failing = false;
      } catch (error) {
        if (!failing) log.warn({ err: error }, failure);
        failing = true;
      }
    }
  };
  // Apart, so that catching up on a large collection does not make the gateway look dead.
  const loops = Promise.all([
    repeat(() => markRunning(pool, gatewayId), 'the database is out of reach'),
    repeat(() => follower.catchUp(), 'changes cannot be read; serving the rules last loaded'),
  ]);

  return async () => {
    stopping.abort();
    await loops;
    await markStopped(pool, gatewayId).catch((error: unknown) =>
      log.warn({ err: error }, 'could not leave the list of running gateways'),
    );
    await sleep(ROSTER_LIFETIME_MS);
  };
}

/** A gateway's side of `collectTraffic`. */
export function answerTrafficCalls(
  gatewayId: string,
  flush: () => Promise<void>,
  { bus, log }: { bus: Bus; log: Logger },
): Promise<void> {
  return bus.subscribe(trafficWanted, ({ ticket }) => {
    flush()
      .then(() => bus.publish(changeApplied, { ticket, gatewayId }))
      .catch((error: unknown) => log.warn({ err: error }, 'a call for traffic could not be answered'));
  });
}
