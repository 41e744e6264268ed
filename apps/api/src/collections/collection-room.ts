import { Refusal } from '@understudy/core';
import type { OrgScope } from '../access/scopes';
import type { Transaction } from '../database/database';

const MAX_COLLECTIONS = 1000;

/** Call it after locking any collection: those who add one take turns from here to their commit. */
export async function requireCollectionRoom(tx: Transaction, { orgId }: OrgScope): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('collections'), hashtext(${orgId}))`;
  if ((await tx.collection.count({ where: { orgId, deletedAt: null } })) >= MAX_COLLECTIONS) {
    throw new Refusal(
      'CONFLICT',
      `An organization holds at most ${MAX_COLLECTIONS} collections, over all its environments. Delete one first.`,
    );
  }
}
