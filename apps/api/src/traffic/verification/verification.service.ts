import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { type Match, RecordedMatch, settingsSchema } from '@understudy/core';
import type { Expectation, TrafficGap, Verification } from '@understudy/core/api';
import type { CollectionScope } from '../../access/scopes';
import { Propagation } from '../../changes/propagation';
import { Database } from '../../database/database';
import type { Collection, Session } from '../../generated/prisma/client';
import { invalid } from '../../http/refusals';
import { Runtime } from '../../runtime';
import { findSession, readCollection } from '../sessions/find-session';
import { Tally } from './tally';

const POLL_MS = 50;

@Injectable()
export class VerificationService {
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
    private readonly runtime: Runtime,
  ) {}

  async verify(scope: CollectionScope, expectation: Expectation): Promise<Verification> {
    const { count: exactly, atLeast, atMost, timeoutMs } = expectation;
    const deadline = Date.now() + timeoutMs;
    const least = exactly ?? atLeast ?? (atMost === undefined ? 1 : 0);
    const most = exactly ?? atMost ?? Infinity;
    const { session: matchedSession, ...match } = expectation.match;
    const collection = await readCollection(this.db, scope);
    const recorded = this.compile(collection, match);
    const name = expectation.session ?? matchedSession ?? collection.activeSession;

    const look = async (earlier: Tally | undefined): Promise<Tally | undefined> => {
      const session = await findSession(this.db, collection, name);
      if (!session) return undefined;
      const tally =
        earlier && isSameRun(earlier.session, session)
          ? earlier
          : new Tally(this.db, session, recorded, match);
      await tally.catchUp();
      return tally;
    };
    // That enough have come is known at once; that too many will not, only when the time is up.
    const isSettled = (count = 0): boolean =>
      count > most || (least > 0 && count >= least) || (least === 0 && most === Infinity);

    let tally: Tally | undefined;
    while (Date.now() < deadline && !isSettled((tally = await look(tally))?.count)) await sleep(POLL_MS);
    const live = await this.propagation.collectTraffic(scope);
    tally = await look(tally);

    const losses: TrafficGap[] = [
      ...(await this.losses(scope, name)),
      ...(live ? [] : (['gateway-silent'] as const)),
    ];
    const count = tally?.count ?? 0;
    const highest = losses.length > 0 ? Infinity : count + (tally?.undecided ?? 0);
    const gaps = [...losses, ...(tally?.gaps ?? [])];
    return {
      ok: count >= least && highest <= most,
      count,
      complete: gaps.length === 0,
      gaps,
      nearMisses: tally && count < least ? await tally.nearMisses() : [],
    };
  }

  private compile({ settings }: Collection, match: Match): RecordedMatch {
    const recorded = new RecordedMatch(match, this.runtime.config.limits);
    const { redactHeaders } = settingsSchema.parse(JSON.parse(settings));
    const problems = [...recorded.problems, ...recorded.redactedFields(redactHeaders)];
    if (problems.length > 0) throw invalid(problems);
    return recorded;
  }

  /** Read after the entries, as whoever removes some says so first. */
  private async losses(scope: CollectionScope, name: string): Promise<TrafficGap[]> {
    const collection = await readCollection(this.db, scope);
    const session = await findSession(this.db, collection, name);
    const gaps: TrafficGap[] = [];
    if (session ? session.dropped > 0 : await this.droppedWithoutSession(scope)) gaps.push('dropped');
    if (!settingsSchema.parse(JSON.parse(collection.settings)).capture || session?.uncaptured)
      gaps.push('capture-off');
    if (session?.trimmed) gaps.push('retention');
    return gaps;
  }

  /** As happens to requests for a session that a full collection had no room for. */
  private async droppedWithoutSession({ collectionId }: CollectionScope): Promise<boolean> {
    const rows = await this.db.$queryRaw<unknown[]>`
      SELECT 1 AS found FROM traffic_log l WHERE "collectionId" = ${collectionId}
      AND dropped > (SELECT coalesce(sum(dropped), 0) FROM session WHERE "collectionId" = l."collectionId")`;
    return rows.length > 0;
  }
}

function isSameRun(a: Session, b: Session): boolean {
  return a.id === b.id && a.clearedSeq === b.clearedSeq;
}
