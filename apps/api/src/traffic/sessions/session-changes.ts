import { Injectable } from '@nestjs/common';
import { Bus } from '@understudy/platform/bus';
import { tellListeners } from '@understudy/platform/live';
import { type StateOwner, StateStore } from '@understudy/platform/state';
import { type CollectionScope, within } from '../../access/scopes';
import { type AuditNote, writeAudit } from '../../audit/write-audit';
import { Changes, type CollectionChange } from '../../changes/changes';
import { Propagation } from '../../changes/propagation';
import { Database } from '../../database/database';
import { Prisma, type Session } from '../../generated/prisma/client';
import { untouchedDefault } from './find-session';

const ROWS_AT_ONCE = 5000;
/** Retention deletes the rest, so that a reset stays quick. Nobody is shown it meanwhile. */
const MAX_DELETING_MS = 1000;

export interface SessionChange extends CollectionChange {
  /** Writes the audit row, and leaves the collection's revision as it is. */
  audit: (note: AuditNote) => Promise<void>;
  /** Names a live event to send after the commit. */
  tell: (type: string, id: string) => void;
  /** Names a session, as it was, whose rule state is to go after the commit. */
  forgetState: (session: Session) => void;
  /** Empties the record of one session, or of all. */
  clearTraffic: (session?: Session) => Promise<void>;
}

/** A change to a collection that also keeps its gateways from storing traffic until the commit. */
@Injectable()
export class SessionChanges {
  constructor(
    private readonly db: Database,
    private readonly bus: Bus,
    private readonly changes: Changes,
    private readonly propagation: Propagation,
    private readonly state: StateStore,
  ) {}

  async make<Result>(
    scope: CollectionScope,
    work: (change: SessionChange) => Promise<Result>,
  ): Promise<Result> {
    const { collectionId } = scope;
    const events: { type: string; id: string }[] = [];
    const forgotten: StateOwner[] = [];
    let cleared: { sessionId: string | undefined; lastSeq: bigint } | undefined;
    // A session that a request named a moment ago exists, and what was sent before a clearing is cleared.
    await this.propagation.collectTraffic(scope);

    const result = await this.changes.toCollection(scope, async (change) => {
      const { tx, collection } = change;
      const [log] = await tx.$queryRaw<{ lastSeq: bigint }[]>`
        INSERT INTO traffic_log ("collectionId") VALUES (${collectionId})
        ON CONFLICT ("collectionId") DO UPDATE SET "lastSeq" = traffic_log."lastSeq" RETURNING "lastSeq"`;
      const lastSeq = log?.lastSeq ?? 0n;
      await tx.session.createMany({ data: untouchedDefault(collection), skipDuplicates: true });
      return work({
        ...change,
        audit: (note) => writeAudit(tx, scope, { ...note, collection }),
        tell: (type, id) => events.push({ type, id }),
        forgetState: ({ name, epoch }) => forgotten.push({ collectionId, session: name, epoch }),
        clearTraffic: async (session) => {
          cleared = { sessionId: session?.id, lastSeq };
          const ids = await markCleared(change, session, lastSeq);
          events.push(...ids.map((id) => ({ type: 'traffic:clear', id })));
        },
      });
    });

    for (const event of events) tellListeners(this.bus, { collectionId, ...event });
    // A new epoch has put it out of reach, and what is missed here lapses by itself.
    await Promise.allSettled(forgotten.map((owner) => this.state.clear(owner)));
    if (cleared) await this.deleteEntries(scope, cleared.sessionId, cleared.lastSeq);
    return result;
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

/** Gives the ids of the sessions. */
async function markCleared(
  { tx, scope }: CollectionChange,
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
