import { randomBytes } from 'node:crypto';
import { labelFrom } from '@understudy/core';
import type { NewCollection } from '@understudy/core/api';
import type { OrgScope } from '../access/scopes';
import type { Transaction } from '../database/database';
import { newId } from '../database/ids';
import { withRandomEnd } from '../database/labels';
import type { Collection as CollectionRow } from '../generated/prisma/client';
import type { Runtime } from '../runtime';
import { claimSubdomain } from './claim-subdomain';
import { requireCollectionRoom } from './collection-room';

const KEY_BYTES = 24;
const UNGUESSABLE_BYTES = 8;

export function newSealedKey({ secrets }: Runtime): string {
  return secrets.seal(randomBytes(KEY_BYTES).toString('hex'));
}

/** A collection with an address and a key of its own, and as yet no rule. `settings` is JSON. */
export async function insertCollection(
  tx: Transaction,
  scope: OrgScope,
  wanted: Omit<NewCollection, 'settings'> & { settings: string },
  runtime: Runtime,
): Promise<CollectionRow> {
  const subdomain = wanted.subdomain ?? withRandomEnd(labelFrom(wanted.name, 'api'), UNGUESSABLE_BYTES);
  await requireCollectionRoom(tx, scope);
  await claimSubdomain(tx, scope, subdomain);
  return tx.collection.create({
    data: { ...wanted, id: newId('col'), orgId: scope.orgId, subdomain, sealedKey: newSealedKey(runtime) },
  });
}
