// The steps that changes to sessions are made of.
import { within } from '../../access/scopes';
import { raiseSteeringRevision } from '../../changes/steering';
import type { Prisma, Session } from '../../generated/prisma/client';
import { taken } from '../../http/refusals';
import type { SessionChange, SessionWork } from './session-changes';

export const NONE_UNMATCHED = { unmatchedCount: 0, unmatchedCalls: [] };

export function nameTaken(name: string): Error {
  return taken('name', `There is a session "${name}" already. Reset it, or choose another name.`);
}

/** Removes what a deleted session left under the name, and gives the epoch that its successor carries on. */
export async function freeName({ tx, scope }: SessionChange, name: string): Promise<number> {
  const row = await tx.session.findFirst({ where: { ...within(scope), name } });
  if (row && !row.deletedAt) throw nameTaken(name);
  if (row) await tx.session.deleteMany({ where: { id: row.id } });
  return row?.epoch ?? 0;
}

/** Gateways would keep a deleted session's epoch, and use it again once the ephemeral one is closed. */
export async function freeNameForEphemeral(change: SessionChange, name: string): Promise<void> {
  if ((await freeName(change, name)) === 0) return;
  const sessionsPurgedAt = await raiseSteeringRevision(change);
  await change.tx.collection.updateMany({ where: { id: change.collection.id }, data: { sessionsPurgedAt } });
}

export async function empty(change: SessionWork, row: Session): Promise<void> {
  await change.clearTraffic(row);
  await change.tx.logLine.deleteMany({ where: { sessionId: row.id } });
  change.forgetState(row);
}

export function write(
  { tx, scope }: SessionWork,
  { id }: Session,
  data: Prisma.SessionUpdateInput,
): Promise<Session> {
  return tx.session.update({ where: { ...within(scope), id }, data: { ...data, lastUsedAt: new Date() } });
}

export function setActive(
  { tx, collection }: SessionChange,
  activeSession: string,
): Promise<SessionChange['collection']> {
  return tx.collection.update({ where: { id: collection.id }, data: { activeSession } });
}

/** Tells listeners, and unless the session is ephemeral, the audit log. */
export async function report(
  { tell, audit }: SessionWork,
  what: 'created' | 'updated' | 'activated' | 'reset' | 'deleted',
  { id, name, ttlMs }: Session,
): Promise<void> {
  tell({ type: what === 'created' || what === 'deleted' ? `session:${what}` : 'session:updated', id });
  if (ttlMs === null) await audit({ action: `session.${what}`, targetId: id, details: { name } });
}
