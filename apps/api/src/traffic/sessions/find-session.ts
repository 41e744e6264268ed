import { DEFAULT_SESSION, defaultSessionId, unmatchedCallSchema } from '@understudy/core';
import { type Session, seedSchema } from '@understudy/core/api';
import type { Transaction } from '../../database/database';
import type { Collection, Session as SessionRow } from '../../generated/prisma/client';
import { notFound } from '../../http/refusals';
import type { Owner } from '../read-entries';

export async function readCollection(db: Transaction, { collectionId }: Owner): Promise<Collection> {
  const collection = await db.collection.findUnique({ where: { id: collectionId } });
  if (!collection) throw notFound('collection', collectionId);
  return collection;
}

/** The default session as it is until something writes to it. */
export function untouchedDefault({ id, createdAt }: Collection): SessionRow {
  return unusedSession({ id: defaultSessionId(id), collectionId: id, name: DEFAULT_SESSION, createdAt });
}

export function unusedSession(
  given: Pick<SessionRow, 'id' | 'collectionId' | 'name' | 'createdAt'> & Partial<SessionRow>,
): SessionRow {
  return {
    seed: null,
    epoch: 0,
    revision: 0,
    clearedSeq: 0n,
    dropped: 0n,
    uncaptured: false,
    trimmed: false,
    strict: false,
    offline: false,
    unmatchedCount: 0,
    unmatchedCalls: [],
    rulesAdded: 0,
    ttlMs: null,
    scratchRevision: 0,
    dormant: false,
    lastUsedAt: given.createdAt,
    deletedAt: null,
    ...given,
  };
}

export function storedSeed(seed: Session['seed']): string | null {
  return seed === null ? null : JSON.stringify(seed);
}

/** A name comes before an id that is spelled the same. */
export async function findSession(
  db: Transaction,
  collection: Collection,
  nameOrId: string,
): Promise<SessionRow | undefined> {
  const rows = await db.session.findMany({
    where: { collectionId: collection.id, deletedAt: null, OR: [{ name: nameOrId }, { id: nameOrId }] },
  });
  const known = [...rows, untouchedDefault(collection)];
  return known.find(({ name }) => name === nameOrId) ?? known.find(({ id }) => id === nameOrId);
}

export async function requireSession(
  db: Transaction,
  collection: Collection,
  name: string,
): Promise<SessionRow> {
  const session = await findSession(db, collection, name);
  if (!session) throw noSession(name);
  return session;
}

export function noSession(name: string): Error {
  return notFound('session', name, 'It was never made, was closed, or has expired.');
}

export async function sessionById(db: Transaction, owner: Owner, id: string): Promise<Session | undefined> {
  const collection = await readCollection(db, owner);
  const session = await findSession(db, collection, id);
  return session && presentSession(session, collection);
}

export function presentSession(row: SessionRow, { activeSession, createdAt }: Collection): Session {
  return {
    id: row.id,
    name: row.name,
    seed: row.seed === null ? null : seedSchema.parse(JSON.parse(row.seed)),
    isActive: row.name === activeSession,
    ephemeral: row.ttlMs !== null,
    ttlMs: row.ttlMs,
    strict: row.strict,
    unmatched: {
      count: row.unmatchedCount,
      calls: row.unmatchedCalls.map((call) => unmatchedCallSchema.parse(JSON.parse(call))),
    },
    dropped: Number(row.dropped),
    createdAt: (row.name === DEFAULT_SESSION ? createdAt : row.createdAt).getTime(),
    lastUsedAt: row.lastUsedAt.getTime(),
  };
}
