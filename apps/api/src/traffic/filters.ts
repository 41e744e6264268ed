import type { TrafficFilters } from '@understudy/core/api';
import type { Transaction } from '../database/database';
import { Prisma } from '../generated/prisma/client';
import type { Owner } from './read-entries';
import { findSession, readCollection } from './sessions/find-session';

const { sql } = Prisma;

export interface Selection {
  condition: Prisma.Sql;
  /** Of the session, or of the whole collection. Nothing is known of these requests, so no other filter counts. */
  dropped: number;
}

export async function select(
  db: Transaction,
  owner: Owner,
  { session: name, ...filters }: TrafficFilters,
): Promise<Selection> {
  const condition = conditionOf(filters);
  if (name === undefined) {
    const log = await db.trafficLog.findUnique({ where: { collectionId: owner.collectionId } });
    // Spares a walk through what was cleared and is not yet deleted.
    const { _min: least } = await db.session.aggregate({
      where: { collectionId: owner.collectionId, deletedAt: null },
      _min: { clearedSeq: true },
    });
    return {
      condition: sql`t.seq > ${least.clearedSeq ?? 0n} AND ${condition}`,
      dropped: Number(log?.dropped ?? 0),
    };
  }
  const session = await findSession(db, await readCollection(db, owner), name);
  return {
    condition: session
      ? sql`t."sessionId" = ${session.id} AND t.seq > ${session.clearedSeq} AND ${condition}`
      : sql`false`,
    dropped: Number(session?.dropped ?? 0),
  };
}

export function conditionOf(filters: Omit<TrafficFilters, 'session'>): Prisma.Sql {
  const { method, status, host, q, contentType, direction, ruleId, since, until, afterSeq } = filters;
  const conditions = [sql`true`];
  if (method) conditions.push(sql`t.method = ${method}`);
  if (status) {
    const [lowest, highest] = ['00', '99'].map((digits) => Number(status.replace('xx', digits)));
    conditions.push(sql`t.status BETWEEN ${lowest} AND ${highest}`);
  }
  if (host) conditions.push(sql`(t.host = ${host} OR starts_with(t.host, ${`${host}:`}))`);
  if (q) conditions.push(sql`strpos(lower(t.host || t.path), ${q.toLowerCase()}) > 0`);
  if (contentType) conditions.push(sql`strpos(t."contentType", ${contentType.toLowerCase()}) > 0`);
  if (direction) conditions.push(sql`t.direction = ${direction}`);
  // Quotes within a header's value are escaped, so only a modifier can look like this.
  if (ruleId)
    conditions.push(sql`(t."ruleId" = ${ruleId} OR strpos(t.detail, ${`"ruleId":"${ruleId}"`}) > 0)`);
  if (since !== undefined) conditions.push(sql`t.timestamp >= ${new Date(since)}`);
  if (until !== undefined) conditions.push(sql`t.timestamp < ${new Date(until)}`);
  if (afterSeq !== undefined) conditions.push(sql`t.seq > ${afterSeq}`);
  return Prisma.join(conditions, ' AND ');
}
