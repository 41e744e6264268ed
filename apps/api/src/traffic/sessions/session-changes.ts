import { Injectable } from '@nestjs/common';
import { Bus } from '@understudy/platform/bus';
import { tellListeners } from '@understudy/platform/live';
import { type StateOwner, StateStore } from '@understudy/platform/state';
import { requireFresh } from '../../access/remembered';
import { type CollectionScope, within } from '../../access/scopes';
import { type AuditNote, writeAudit } from '../../audit/write-audit';
import { Changes, type CollectionChange } from '../../changes/changes';
import { Propagation } from '../../changes/propagation';
import { Database } from '../../database/database';
import { EphemeralStore } from '../../ephemeral/ephemeral-store';
import type { News } from '../../ephemeral/follow-ups';
import { Prisma, type Session } from '../../generated/prisma/client';
import { readCollection, untouchedDefault } from './find-session';

const ROWS_AT_ONCE = 5000;
/** Retention deletes the rest, so that a reset stays quick. Nobody is shown it meanwhile. */
const MAX_DELETING_MS = 1000;

export interface SessionWork extends Pick<CollectionChange, 'tx' | 'scope' | 'collection'> {
  /** Writes the audit row, and leaves the collection's revision as it is. */
  audit: (note: AuditNote) => Promise<void>;
  /** Names live events to send after the commit. */
  tell: (...news: News[]) => void;
  /** Names a session, as it was, whose rule state is to go after the commit. */
  forgetState: (session: Session) => void;
  /** Empties the record of one session, or of all. */
  clearTraffic: (session?: Session) => Promise<void>;
}

export type SessionChange = SessionWork & CollectionChange;

/** What is left to do after the commit. */
interface Aftermath {
  news: News[];
  forgotten: StateOwner[];
  cleared?: { sessionId: string | undefined; lastSeq: bigint };
}

/** A change that keeps the collection's gateways from storing traffic until the commit. */
@Injectable()
export class SessionChanges {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly changes: Changes,
    private readonly propagation: Propagation,
    private readonly state: StateStore,
    private readonly ephemeral: EphemeralStore,
  ) {}

  async make<Result>(
    scope: CollectionScope,
    work: (change: SessionChange) => Promise<Result>,
  ): Promise<Result> {
    const aftermath: Aftermath = { news: [], forgotten: [] };
    requireFresh(scope);
    // A session that a request named a moment ago exists, and what was sent before a clearing is cleared.
    await this.propagation.collectTraffic(scope);
    const result = await this.changes.toCollection(scope, async (change) => {
      const begun = await begin(change, aftermath);
      await change.tx.session.createMany({ data: untouchedDefault(change.collection), skipDuplicates: true });
      return work({ ...change, ...begun });
    });
    await this.finish(scope, aftermath);
    return result;
  }

  /** A change to an ephemeral session alone, which leaves the collection unlocked. Undefined for any other session. */
  async ifEphemeral<Result extends object>(
    scope: CollectionScope,
    name: string,
    work: (change: SessionWork, session: Session) => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    if (!(await this.ephemeral.has(scope, name))) return undefined;
    const aftermath: Aftermath = { news: [], forgotten: [] };
    const collection = await readCollection(this.db, scope);
    const result = await this.changes.toOrg(scope, async ({ tx }) => {
      const change = await begin({ tx, scope, collection }, aftermath);
      const session = await lockSession(change, name);
      return session && session.ttlMs !== null ? work(change, session) : undefined;
    });
    await this.propagation.announceSession(scope, collection.subdomain, { name });
    await this.finish(scope, aftermath);
    return result;
  }

  private async finish(scope: CollectionScope, { news, forgotten, cleared }: Aftermath): Promise<void> {
    for (const each of news) tellListeners(this.bus, { ...within(scope), ...each });
    // A new epoch has put it out of reach, and what is missed here lapses by itself.
    await this.state.clear(forgotten).catch(() => undefined);
    if (cleared) await this.deleteEntries(scope, cleared.sessionId, cleared.lastSeq);
  }

  /** Outside the change, and in batches, so that no gateway waits for it. */
  private async deleteEntries(
    { collectionId }: CollectionScope,
    sessionId: string | undefined,
    lastSeq: bigint,
  ): Promise<void> {
    const ofSession = sessionId === undefined ? Prisma.empty : Prisma.sql`AND "sessionId" = ${sessionId}`;
    for (const deadline = Date.now() + MAX_DELETING_MS; Date.now() < deadline;) {
      const deleted = await this.db.$executeRaw`
        DELETE FROM traffic WHERE ctid = ANY(ARRAY(
          SELECT ctid FROM traffic WHERE "collectionId" = ${collectionId} ${ofSession} AND seq <= ${lastSeq}
          LIMIT ${ROWS_AT_ONCE} FOR UPDATE SKIP LOCKED))`;
      if (deleted < ROWS_AT_ONCE) return;
    }
  }
}

async function begin(
  { tx, scope, collection }: Pick<SessionWork, 'tx' | 'scope' | 'collection'>,
  aftermath: Aftermath,
): Promise<SessionWork> {
  const { collectionId } = scope;
  const [{ lastSeq } = { lastSeq: 0n }] = await tx.$queryRaw<{ lastSeq: bigint }[]>`
    INSERT INTO traffic_log ("collectionId") VALUES (${collectionId})
    ON CONFLICT ("collectionId") DO UPDATE SET "lastSeq" = traffic_log."lastSeq" RETURNING "lastSeq"`;
  return {
    tx,
    scope,
    collection,
    audit: (note) => writeAudit(tx, scope, { ...note, collection }),
    tell: (...news) => aftermath.news.push(...news),
    forgetState: ({ name, epoch }) => aftermath.forgotten.push({ collectionId, session: name, epoch }),
    clearTraffic: async (session) => {
      aftermath.cleared = { sessionId: session?.id, lastSeq };
      const ids = await markCleared({ tx, scope }, session, lastSeq);
      aftermath.news.push(...ids.map((id) => ({ type: 'traffic:clear', id })));
    },
  };
}

/** The log's lock is not enough, as a test writes to its own session without it. A name comes before an id. */
export async function lockSession(
  { tx, scope }: SessionWork,
  nameOrId: string,
): Promise<Session | undefined> {
  const rows = await tx.$queryRaw<Session[]>`
    SELECT * FROM session WHERE "collectionId" = ${scope.collectionId} AND "deletedAt" IS NULL
      AND (name = ${nameOrId} OR id = ${nameOrId}) FOR UPDATE`;
  return rows.find(({ name }) => name === nameOrId) ?? rows[0];
}

/** Gives the ids of the sessions. */
async function markCleared(
  { tx, scope }: Pick<SessionWork, 'tx' | 'scope'>,
  session: Session | undefined,
  lastSeq: bigint,
): Promise<string[]> {
  await tx.trafficLog.updateMany({
    where: within(scope),
    data: { dropped: session ? { decrement: session.dropped } : 0 },
  });
  const rows = await tx.session.updateManyAndReturn({
    where: { ...within(scope), id: session?.id, deletedAt: null },
    data: { clearedSeq: lastSeq, dropped: 0, uncaptured: false, trimmed: false },
    select: { id: true },
  });
  return rows.map(({ id }) => id);
}
