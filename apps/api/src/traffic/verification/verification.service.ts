import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  DEFAULT_SESSION,
  type Match,
  RecordedMatch,
  type Settings,
  defaultSessionId,
  futileIn,
  warningsOfMatch,
} from '@understudy/core';
import type { Expectation, TrafficGap, Verification } from '@understudy/core/api';
import { callerValues, stillAllowed, vouchFor } from '../../access/remembered';
import type { AdmittedScope, CollectionScope } from '../../access/scopes';
import { Propagation } from '../../changes/propagation';
import { settingsOf } from '../../collections/present-collection';
import { Database } from '../../database/database';
import { CollectionServices } from '../../files/collection-services';
import { invalid, notFound } from '../../http/refusals';
import { ifAny } from '../../rules/rule-warnings';
import { Runtime } from '../../runtime';
import { noSession } from '../sessions/find-session';
import { Tally } from './tally';

const POLL_MS = 50;

/** An ephemeral session is not idle while its test waits. It is written to once in a quarter of its time. */
const KEEP_FROM_EXPIRING = `UPDATE session SET "lastUsedAt" = now()
  WHERE id = $1 AND "lastUsedAt" + "ttlMs" * interval '250 microseconds' < now()`;

@Injectable()
export class VerificationService {
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
    private readonly runtime: Runtime,
    private readonly services: CollectionServices,
  ) {}

  /** A session that the path names must exist. One that only the body names may not have had its first call yet. */
  async verify(scope: AdmittedScope, expectation: Expectation, inPath?: string): Promise<Verification> {
    const { count: exactly, atLeast, atMost, timeoutMs } = expectation;
    const deadline = Date.now() + timeoutMs;
    const least = exactly ?? atLeast ?? (atMost === undefined ? 1 : 0);
    const most = exactly ?? atMost ?? Infinity;
    const { session: matchedSession, ...match } = expectation.match;
    const inBody = expectation.session ?? matchedSession;
    if (inPath !== undefined && (inBody ?? inPath) !== inPath)
      throw invalid([
        { path: 'session', message: `The path names the session "${inPath}". Leave this out.` },
      ]);
    const name = inPath ?? inBody ?? scope.admitted.activeSession;
    const settings = settingsOf(scope.admitted);
    const tally = new Tally(this.db, scope, name, await this.compile(scope, settings, match), match);
    const exists = (): boolean =>
      tally.session !== undefined || [DEFAULT_SESSION, defaultSessionId(scope.collectionId)].includes(name);
    const look = async (): Promise<void> => {
      await tally.catchUp();
      if (tally.session) return;
      // No row may also mean that the caller was removed during the wait, which must not read as "no calls".
      await this.requireAllowed(scope);
      if (inPath !== undefined && !exists()) throw noSession(name);
    };
    // That enough have come is known at once; that too many will not, only when the time is up.
    const isSettled = ({ count }: Tally): boolean =>
      count > most || (least > 0 && count >= least) || (least === 0 && most === Infinity);

    let live = await this.propagation.collectTraffic(scope);
    await look();
    if (timeoutMs > 0 && !isSettled(tally)) {
      while (Date.now() < deadline && !isSettled(tally)) {
        if (tally.session) await this.db.rows(KEEP_FROM_EXPIRING, [tally.session.sessionId]);
        await sleep(POLL_MS).then(look);
      }
      live = await this.propagation.collectTraffic(scope);
      await look();
    }

    const { count, session } = tally;
    const losses: TrafficGap[] = [];
    if (exists() ? session?.dropped : await this.droppedWithoutSession(scope)) losses.push('dropped');
    if (!settings.capture || session?.uncaptured) losses.push('capture-off');
    if (session?.trimmed || tally.lostOne) losses.push('retention');
    if (!live) losses.push('gateway-silent');
    const highest = losses.length > 0 ? Infinity : count + tally.undecided;
    const gaps = [...losses, ...tally.gaps];
    // A match that can never hold would pass for "it was not called".
    const warnings = count === 0 ? [...futileIn(match), ...warningsOfMatch(match)] : [];
    return {
      ok: count >= least && highest <= most,
      count,
      complete: gaps.length === 0,
      gaps,
      nearMisses: session && count < least ? await tally.nearMisses() : [],
      ...ifAny(warnings),
    };
  }

  private async compile(
    { collectionId }: CollectionScope,
    { redactHeaders }: Settings,
    match: Match,
  ): Promise<RecordedMatch> {
    const { limits } = this.runtime.config;
    const plain = new RecordedMatch(match, limits);
    const services = plain.mayReadMessages ? await this.services.of(this.db, collectionId) : undefined;
    const recorded = services ? new RecordedMatch(match, limits, services) : plain;

    const problems = [...recorded.problems, ...recorded.redactedFields(redactHeaders)];
    if (problems.length > 0) throw invalid(problems);
    return recorded;
  }

  private async requireAllowed(scope: CollectionScope): Promise<void> {
    const rows = await this.db.rows(`SELECT 1 AS found WHERE ${stillAllowed(1)}`, callerValues(scope));
    if (rows.length === 0) throw notFound('collection', scope.collectionId);
    vouchFor(scope);
  }

  /** As happens to requests for a session that a full collection had no room for. */
  private async droppedWithoutSession({ collectionId }: CollectionScope): Promise<boolean> {
    const rows = await this.db.$queryRaw<unknown[]>`
      SELECT 1 AS found FROM traffic_log l WHERE "collectionId" = ${collectionId}
      AND dropped > (SELECT coalesce(sum(dropped), 0) FROM session WHERE "collectionId" = l."collectionId")`;
    return rows.length > 0;
  }
}
