// Where in the traffic log a listener starts.
import type { Transaction } from '../../database/database';
import { Prisma } from '../../generated/prisma/client';
import { type Owner, visibleEntries } from '../../traffic/read-entries';
import type { Position, Subscription } from './listener';
import { readMarks } from './marks';

export function inSessions(sessions: Subscription['sessions']): Prisma.Sql {
  return sessions === 'all' ? Prisma.sql`true` : Prisma.sql`t."sessionId" = ANY(${[...sessions]}::text[])`;
}

export async function endOfLog(db: Transaction, { collectionId }: Owner): Promise<Position> {
  const [marks] = await readMarks(db, [collectionId]);
  return { seq: marks?.seq ?? 0, update: marks?.update ?? 0 };
}

export async function beforeLatest(
  db: Transaction,
  owner: Owner,
  sessions: Subscription['sessions'],
  count: number,
): Promise<Position> {
  const { update } = await endOfLog(db, owner);
  const [before] = await db.$queryRaw<{ seq: bigint }[]>`
    SELECT t.seq ${visibleEntries(owner, inSessions(sessions))} ORDER BY t.seq DESC OFFSET ${count} LIMIT 1`;
  return { seq: Number(before?.seq ?? 0), update };
}

/** For a listener that returns. Unless it knows its last update, it gets all those since its last entry arrived. */
export async function whereLeftOff(
  db: Transaction,
  owner: Owner,
  seq: number,
  update?: number,
): Promise<Position> {
  const end = await endOfLog(db, owner);
  const had = update ?? (await updateBefore(db, owner, seq)) ?? end.update;
  return { seq: Math.min(seq, end.seq), update: Math.min(had, end.update) };
}

async function updateBefore(
  db: Transaction,
  { collectionId }: Owner,
  seq: number,
): Promise<number | undefined> {
  const [first] = await db.$queryRaw<{ number: bigint }[]>`
    SELECT number FROM traffic_update WHERE "collectionId" = ${collectionId} AND "createdAt" >= (
      SELECT timestamp FROM traffic WHERE "collectionId" = ${collectionId} AND seq <= ${seq} ORDER BY seq DESC LIMIT 1)
    ORDER BY number LIMIT 1`;
  return first && Number(first.number) - 1;
}
