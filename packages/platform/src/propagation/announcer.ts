import { randomUUID } from 'node:crypto';
import { Batcher, KeyedBatcher } from '../batching';
import type { Bus } from '../bus';
import type { Pool } from '../database';
import type { Logger } from '../logging';
import { Links } from './links';
import { type RunningGateway, rosterIn } from './roster';
import {
  type CollectionChange,
  type GatewayCall,
  changeApplied,
  collectionChanged,
  trafficWanted,
} from './topics';

const MAX_CHANGE_WAIT_MS = 2000;
/** Longer, as each gateway has to write first, and giving up on a slow one fails somebody's verification. */
const MAX_TRAFFIC_WAIT_MS = 5000;

/** Writes that come together share a round. A slow gateway must not make them wait for the round before, too. */
const ROUNDS = { overlapAfterMs: 25, lingerMs: 5 };
/** Their names must fit one message. */
const SESSIONS_A_ROUND = 50;

type Outcome = 'live' | 'pending';

export interface SessionChange {
  name: string;
  /** Its id, if it was closed. */
  closedId?: string;
}

/** The API's side of propagation. */
export class ChangeAnnouncer {
  private readonly waiting = new Map<string, { call: GatewayCall; hear: (gatewayId: string) => void }>();
  private readonly links = new Links(
    (ticket, gatewayId) => this.waiting.get(ticket)?.hear(gatewayId),
    // What was on its way is said again on the bus.
    () => this.waiting.forEach(({ call }) => void this.publish(call).catch(() => undefined)),
  );

  private readonly runningGateways: () => Promise<RunningGateway[]>;
  private readonly collectionRounds = new KeyedBatcher<undefined, Outcome>(
    (subdomain) => this.askToApply({ subdomain }),
    ROUNDS,
  );
  private readonly sessionRounds = new KeyedBatcher<SessionChange, Outcome>(
    (subdomain, changes) => {
      const closedIds = changes.flatMap(({ closedId }) => closedId ?? []);
      const sessions = changes.map(({ name }) => name);
      return this.askToApply({
        subdomain,
        sessions,
        ...(closedIds.length === changes.length && { closedIds }),
      });
    },
    { ...ROUNDS, maxItems: SESSIONS_A_ROUND },
  );
  private readonly trafficRounds = new Batcher<undefined, Outcome>(
    () => this.ask({ type: 'store-traffic', ticket: randomUUID() }, MAX_TRAFFIC_WAIT_MS),
    ROUNDS,
  );

  private constructor(
    private readonly bus: Bus,
    pool: Pool,
    private readonly log: Logger,
  ) {
    this.runningGateways = rosterIn(pool);
  }

  static async start(bus: Bus, pool: Pool, log: Logger): Promise<ChangeAnnouncer> {
    const announcer = new ChangeAnnouncer(bus, pool, log);
    await bus.subscribe(changeApplied, ({ ticket, gatewayId }) =>
      announcer.waiting.get(ticket)?.hear(gatewayId),
    );
    return announcer;
  }

  /** Call after the commit. Never rejects: the write stands, and gateways catch up by themselves. */
  announce(subdomain: string): Promise<Outcome> {
    return this.collectionRounds.add(subdomain, undefined);
  }

  /** As `announce`, for a change to one ephemeral session and nothing else. */
  announceSession(subdomain: string, change: SessionChange): Promise<Outcome> {
    return this.sessionRounds.add(subdomain, change);
  }

  /** `live` once every request that has reached any gateway is in the database, answered or not. */
  collectTraffic(): Promise<Outcome> {
    return this.trafficRounds.add(undefined);
  }

  private askToApply(change: CollectionChange): Promise<Outcome> {
    return this.ask({ type: 'apply', ticket: randomUUID(), change }, MAX_CHANGE_WAIT_MS);
  }

  private async ask(call: GatewayCall, maxWaitMs: number): Promise<Outcome> {
    let deadline: NodeJS.Timeout | undefined;
    const late = new Promise<'pending'>((resolve) => (deadline = setTimeout(resolve, maxWaitMs, 'pending')));
    try {
      return await Promise.race([this.acknowledgedByAll(call), late]);
    } catch (error) {
      this.log.warn({ err: error }, 'the gateways could not be reached');
      return 'pending';
    } finally {
      clearTimeout(deadline);
      this.waiting.delete(call.ticket);
    }
  }

  private async acknowledgedByAll(call: GatewayCall): Promise<'live'> {
    const heard = new Set<string>();
    let wake: (() => void) | undefined;
    const hear = (gatewayId: string): void => {
      heard.add(gatewayId);
      wake?.();
    };
    this.waiting.set(call.ticket, { call, hear });
    const expected = await this.runningGateways();
    if (!this.links.send(expected, call)) await this.publish(call);
    while (!expected.every(({ id }) => heard.has(id))) await new Promise<void>((resolve) => (wake = resolve));
    return 'live';
  }

  private publish(call: GatewayCall): Promise<void> {
    const { ticket } = call;
    return call.type === 'apply'
      ? this.bus.publish(collectionChanged, { ...call.change, ticket })
      : this.bus.publish(trafficWanted, { ticket });
  }
}
