import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import {
  type ClientEvents,
  type Resolved,
  type StreamStart,
  idSchema,
  resumeSchema,
  trafficSubscriptionSchema,
} from '@understudy/core/api';
import { requireWritable } from '../../access/rights';
import type { AdmittedScope } from '../../access/scopes';
import { CollectionsService } from '../../collections/collections.service';
import { Database } from '../../database/database';
import { validate } from '../../http/validate';
import { Runtime } from '../../runtime';
import { HitsService } from '../breakpoints/hits.service';
import { type Subscription, UNSUBSCRIBED } from '../feed/listener';
import { endOfLog, whereLeftOff } from '../feed/positions';
import { proxyEvent } from '../feed/revision-watch';
import { withBase64Bodies } from './binary-bodies';
import type { SocketListener } from './socket-listener';

const MAX_SESSIONS = 100;

type Command = (listener: SocketListener, payload: unknown) => Promise<object> | object;

/** What a socket's client can ask for. Each gives what its acknowledgement holds. */
@Injectable()
export class Commands {
  private readonly byName = new Map<string, Command>(
    Object.entries({
      'traffic:subscribe': (listener, payload) => {
        const { sessionId, afterSeq } = validate(trafficSubscriptionSchema, payload ?? {});
        return this.subscribe(listener, sessionId ? [sessionId] : 'all', afterSeq);
      },
      'traffic:unsubscribe': (listener) => {
        listener.hasChosen = true;
        listener.subscription = UNSUBSCRIBED;
        return {};
      },
      'session:subscribe': (listener, payload) => {
        const id = validate(idSchema, payload ?? '');
        const sessions = listener.hasChosen ? listener.subscription.sessions : [];
        return this.subscribe(listener, sessions === 'all' ? sessions : [...new Set([...sessions, id])]);
      },
      'session:unsubscribe': (listener, payload) => {
        const id = validate(idSchema, payload ?? '');
        const { sessions, position } = listener.subscription;
        if (sessions !== 'all')
          listener.subscription = { sessions: sessions.filter((other) => other !== id), position };
        return {};
      },
      'breakpoint:resume': (listener, payload) => this.resume(listener, payload),
      'proxy:stop': (listener) => this.setPaused(listener, true),
      'proxy:start': (listener) => this.setPaused(listener, false),
    } satisfies Record<keyof ClientEvents, Command>),
  );

  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly collections: CollectionsService,
    private readonly hits: HitsService,
  ) {}

  async run(listener: SocketListener, name: string, payload: unknown): Promise<object> {
    const command = this.byName.get(name);
    if (command) return command(listener, payload);
    const known = [...this.byName.keys()].join(', ');
    throw new Refusal(
      'NOT_FOUND',
      `There is no event ${JSON.stringify(name.slice(0, 100))}. Send one of ${known}.`,
    );
  }

  private async subscribe(
    listener: SocketListener,
    sessions: Subscription['sessions'],
    afterSeq?: number,
  ): Promise<StreamStart> {
    if (sessions !== 'all' && sessions.length > MAX_SESSIONS) {
      throw new Refusal(
        'CONFLICT',
        `A socket follows at most ${MAX_SESSIONS} sessions by id. Subscribe to all.`,
      );
    }
    const { scope, subscription } = listener;
    let { position } = subscription;
    if (afterSeq !== undefined) position = await whereLeftOff(this.db, scope, afterSeq);
    else if (subscription.sessions.length === 0) position = await endOfLog(this.db, scope);
    listener.hasChosen = true;
    listener.subscription = { sessions, position };
    return { afterSeq: position.seq };
  }

  private async resume(listener: SocketListener, payload: unknown): Promise<Resolved> {
    const scope = await writerOf(listener);
    const given = withBase64Bodies(payload ?? {}, this.runtime.config.limits.jsonDepth);
    const { id, ...resolution } = validate(resumeSchema, given);
    return this.hits.resolve(scope, id, resolution);
  }

  private async setPaused(listener: SocketListener, paused: boolean): Promise<object> {
    const scope = await writerOf(listener);
    const { settings } = this.collections.get(scope);
    // With no change the feed has nothing to tell, and a script may be waiting to hear.
    if (settings.paused === paused) listener.send(proxyEvent(settings, this.runtime.config));
    else await this.collections.update(scope, { settings: { paused } });
    return {};
  }
}

/** A socket lives long, so its rights are read anew. */
async function writerOf(listener: SocketListener): Promise<AdmittedScope> {
  const scope = await listener.readmit();
  requireWritable(scope);
  return scope;
}
