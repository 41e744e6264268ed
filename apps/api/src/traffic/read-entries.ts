import type { TrafficSummary } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import type { Transaction } from '../database/database';
import { Prisma } from '../generated/prisma/client';
import { type EntryRow, type StoredEntry, parseEntry, presentSummary } from './present-entry';

const ENTRIES_AT_ONCE = 500;

export type Owner = Pick<CollectionScope, 'collectionId'>;

const OF_ENTRY = Prisma.sql`s.id = t."sessionId" AND s."deletedAt" IS NULL`;
const ALL_SESSIONS = Prisma.sql`session s ON ${OF_ENTRY}`;
/** With a plain join and statistics from before a burst, Postgres sorts all entries to find the newest few. */
const EACH_SESSION = Prisma.sql`LATERAL (SELECT * FROM session s WHERE ${OF_ENTRY} LIMIT 1) s ON true`;

/** The entries `t` that may be shown, with their sessions `s`. What was cleared is hidden before it is deleted. */
export function visibleEntries(
  { collectionId }: Owner,
  condition: Prisma.Sql,
  sessions = ALL_SESSIONS,
): Prisma.Sql {
  return Prisma.sql`
    FROM traffic t JOIN ${sessions}
    WHERE t."collectionId" = ${collectionId} AND t.seq > s."clearedSeq" AND ${condition}`;
}

export const OLDEST_FIRST = Prisma.sql`t.seq`;
export const NEWEST_FIRST = Prisma.sql`t.seq DESC`;

export async function readEntries(
  db: Transaction,
  owner: Owner,
  condition: Prisma.Sql,
  order: Prisma.Sql,
  limit: number,
): Promise<StoredEntry[]> {
  const sessions = order === OLDEST_FIRST || order === NEWEST_FIRST ? EACH_SESSION : ALL_SESSIONS;
  const rows = await db.$queryRaw<EntryRow[]>`
    SELECT t.id, t.seq, t."sessionId", s.name AS "sessionName", t.timestamp, t.direction, t.protocol, t.method, t.host,
      t.path, t.status, t."contentType", t.duration, t."ruleId", t.action, t.detail, t."responseBodySize"
    ${visibleEntries(owner, condition, sessions)} ORDER BY ${order} LIMIT ${limit}`;
  return rows.map(parseEntry);
}

export function readEntriesById(db: Transaction, owner: Owner, ids: string[]): Promise<StoredEntry[]> {
  return readEntries(db, owner, Prisma.sql`t.id = ANY(${ids}::text[])`, OLDEST_FIRST, ids.length);
}

/** Oldest first. Leaves out those that are gone. */
export async function entriesById(db: Transaction, owner: Owner, ids: string[]): Promise<TrafficSummary[]> {
  return (await readEntriesById(db, owner, ids)).map(presentSummary);
}

/** Every entry that meets the condition, oldest first, a page at a time. What arrives meanwhile is left out. */
export async function* scanEntries(
  db: Transaction,
  owner: Owner,
  condition: Prisma.Sql,
): AsyncGenerator<StoredEntry[]> {
  const log = await db.trafficLog.findUnique({ where: { collectionId: owner.collectionId } });
  for (let seq = 0n; ;) {
    const further = Prisma.sql`t.seq > ${seq} AND t.seq <= ${log?.lastSeq ?? 0n} AND ${condition}`;
    const entries = await readEntries(db, owner, further, OLDEST_FIRST, ENTRIES_AT_ONCE);
    yield entries;
    const last = entries[ENTRIES_AT_ONCE - 1];
    if (!last) return;
    seq = last.seq;
  }
}
