import { setTimeout as sleep } from 'node:timers/promises';
import type { Bus } from '../bus';
import type { Pool } from '../database';
import type { Logger } from '../logging';
import { acceptLinks } from './links';
import { HEARTBEAT_MS, ROSTER_LIFETIME_MS, markRunning, markStopped } from './roster';
import {
  type CollectionChange,
  type GatewayCall,
  changeApplied,
  collectionChanged,
  trafficWanted,
} from './topics';

export interface ChangeFollower {
  /** Resolves once no request can be served from what the change replaced. */
  apply(change: CollectionChange): Promise<void>;
  /** Finds and applies changes whose announcements were missed. */
  catchUp(): Promise<void>;
  /** Resolves once every request that has arrived is in the database. */
  storeTraffic(): Promise<void>;
}

interface Channels {
  bus: Bus;
  pool: Pool;
  log: Logger;
  /** Whether an API on this machine may go past the bus. See links.ts. */
  acceptsLinks: boolean;
}

/** A gateway's side of propagation. Resolves, with the way to stop, once writes wait for this gateway. */
export async function followChanges(
  gatewayId: string,
  follower: ChangeFollower,
  { bus, pool, log, acceptsLinks }: Channels,
): Promise<() => Promise<void>> {
  const answer = (call: GatewayCall): Promise<boolean> =>
    (call.type === 'apply' ? follower.apply(call.change) : follower.storeTraffic()).then(
      () => true,
      (error: unknown) => {
        if (call.type === 'apply')
          log.warn({ err: error, ...call.change }, 'a change could not be applied yet');
        else log.warn({ err: error }, 'traffic could not be stored yet');
        return false;
      },
    );
  const answerOnBus = (call: GatewayCall): void => {
    answer(call)
      .then((isDone) => (isDone ? bus.publish(changeApplied, { ticket: call.ticket, gatewayId }) : undefined))
      .catch((error: unknown) => log.warn({ err: error }, 'an acknowledgement could not be sent'));
  };
  await bus.subscribe(collectionChanged, ({ ticket, ...change }) =>
    answerOnBus({ type: 'apply', ticket, change }),
  );
  await bus.subscribe(trafficWanted, ({ ticket }) => answerOnBus({ type: 'store-traffic', ticket }));
  const link = acceptsLinks ? await acceptLinks(answer) : undefined;
  const listed = { id: gatewayId, link: link ?? null };
  await markRunning(pool, listed);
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
    repeat(() => markRunning(pool, listed), 'the database is out of reach'),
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
