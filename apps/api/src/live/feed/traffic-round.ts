import type { TrafficSummary } from '@understudy/core/api';
import type { Database } from '../../database/database';
import { Prisma } from '../../generated/prisma/client';
import { presentSummary } from '../../traffic/present-entry';
import { OLDEST_FIRST, entriesById, readEntries } from '../../traffic/read-entries';
import type { Listener, Subscription } from './listener';
import type { Marks } from './marks';
import { inSessions } from './positions';

const BATCH_SIZE = 50;
const PAGE_SIZE = 500;
/** A listener that has this much to take gets no more traffic for now. */
const BUSY_BYTES = 1024 * 1024;
/** One that is further behind, in entries or in updates, is skipped ahead. */
const MAX_LAG = 10_000;

interface Update {
  number: number;
  /** Undefined if it has been cleared. */
  entry: TrafficSummary | undefined;
}

/**
 * Takes listeners a page further towards the marks. Nothing is queued for one that is slow: its position just
 * stays behind. Those that are at the same position share their reads.
 */
export class TrafficRound {
  private readonly entryPages = new Map<string, Promise<TrafficSummary[]>>();
  private readonly updatePages = new Map<string, Promise<Update[]>>();

  constructor(
    private readonly db: Database,
    private readonly marks: Marks,
  ) {}

  /** In turn, so that one collection's listeners take one connection. */
  async serve(listeners: Listener[]): Promise<void> {
    for (const listener of listeners) {
      if (listener.subscription.sessions.length > 0 && !isBusy(listener)) await this.advance(listener);
    }
  }

  private async advance(listener: Listener): Promise<void> {
    const { marks } = this;
    const { subscription } = listener;
    const { position } = subscription;
    const updates = position.update < marks.update ? await this.updatesAfter(position.update) : [];
    const entries = position.seq < marks.seq ? await this.entriesFor(subscription) : [];
    if (listener.subscription !== subscription) return;

    if (
      isFarBehind(entries, marks.seq - position.seq) ||
      isFarBehind(updates, marks.update - position.update)
    ) {
      const payload = { afterSeq: position.seq, throughSeq: marks.seq, count: marks.seq - position.seq };
      Object.assign(position, { seq: marks.seq, update: marks.update });
      listener.send({ name: 'traffic:skipped', payload });
      return;
    }
    // Updates go first: an entry that has not been sent needs none, as it is read as it is now.
    for (const { number, entry } of updates) {
      if (isBusy(listener)) return;
      position.update = number;
      if (entry && hasBeenSent(entry, subscription))
        listener.send({ name: 'traffic:update', payload: entry });
    }
    if (updates.length < PAGE_SIZE) position.update = Math.max(position.update, marks.update);

    for (let at = 0; at < entries.length; at += BATCH_SIZE) {
      if (isBusy(listener)) return;
      const batch = entries.slice(at, at + BATCH_SIZE);
      position.seq = batch.at(-1)?.seq ?? position.seq;
      listener.send({ name: 'traffic:batch', payload: batch });
    }
    if (entries.length < PAGE_SIZE) position.seq = Math.max(position.seq, marks.seq);
  }

  private entriesFor({ sessions, position: { seq } }: Subscription): Promise<TrafficSummary[]> {
    return once(this.entryPages, JSON.stringify([seq, sessions]), async () => {
      const wanted = Prisma.sql`t.seq > ${seq} AND t.seq <= ${this.marks.seq} AND ${inSessions(sessions)}`;
      return (await readEntries(this.db, this.marks, wanted, OLDEST_FIRST, PAGE_SIZE)).map(presentSummary);
    });
  }

  private updatesAfter(after: number): Promise<Update[]> {
    const { db, marks } = this;
    return once(this.updatePages, String(after), async () => {
      const rows = await db.trafficUpdate.findMany({
        where: { collectionId: marks.collectionId, number: { gt: after, lte: marks.update } },
        orderBy: { number: 'asc' },
        take: PAGE_SIZE,
      });
      const ids = rows.map(({ trafficId }) => trafficId);
      const entries = new Map((await entriesById(db, marks, ids)).map((entry) => [entry.id, entry]));
      return rows.map(({ number, trafficId }) => ({ number: Number(number), entry: entries.get(trafficId) }));
    });
  }
}

function isBusy({ unsentBytes }: Listener): boolean {
  return unsentBytes > BUSY_BYTES;
}

/** Numbers count all sessions, so a great distance alone does not mean that there is much to send. */
function isFarBehind(page: unknown[], lag: number): boolean {
  return page.length === PAGE_SIZE && lag > MAX_LAG;
}

function hasBeenSent({ seq, sessionId }: TrafficSummary, { sessions, position }: Subscription): boolean {
  return seq <= position.seq && (sessions === 'all' || sessions.includes(sessionId));
}

function once<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}
