import { Injectable } from '@nestjs/common';
import { Turns } from '@understudy/platform/turns';
import { requireFresh } from '../access/remembered';
import { requireStillAllowed } from '../access/rights';
import type { CollectionScope, OrgScope } from '../access/scopes';
import { type AuditNote, writeAudit } from '../audit/write-audit';
import { Database, type Transaction } from '../database/database';
import type { Collection as CollectionRow } from '../generated/prisma/client';
import { notFound } from '../http/refusals';
import { Propagation } from './propagation';

export interface OrgChange {
  tx: Transaction;
  /** Writes the audit row. */
  record: (note: AuditNote) => Promise<void>;
  /** Names a collection that the gateways must hear of after the commit. */
  affects: (subdomain: string) => void;
}

export interface CollectionChange {
  tx: Transaction;
  scope: CollectionScope;
  /** As it was before the change. Nobody else can write to it until the commit. */
  collection: CollectionRow;
  /** The collection's revision once this change is recorded. */
  revision: number;
  /** Raises the revision and writes the audit row. Work that finds nothing to change does not call it. */
  record: (note: AuditNote) => Promise<void>;
}

/** The one shape of a write: lock, change with its audit row, commit, announce. */
@Injectable()
export class Changes {
  /** Writes to one collection wait here. At its lock, they would hold every connection that other tenants need. */
  private readonly turns = new Turns();
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
  ) {}

  /** `exclusive` waits for every other change in the organization, and keeps further ones out. */
  toOrg<Result>(
    scope: OrgScope,
    work: (change: OrgChange) => Promise<Result>,
    { exclusive = false } = {},
  ): Promise<Result> {
    return this.announcing(scope, (affects) => this.commit(scope, work, { exclusive, affects }));
  }

  /** `source` is another collection that the work reads. Nobody can write to that either until the commit. */
  toCollection<Result>(
    scope: CollectionScope,
    work: (change: CollectionChange) => Promise<Result>,
    { evenIfDeleted = false, source }: { evenIfDeleted?: boolean; source?: CollectionScope } = {},
  ): Promise<Result> {
    const id = scope.collectionId;
    const whileLocked = async ({ tx, record, affects }: OrgChange): Promise<Result> => {
      // Two collections are always locked in the order of their ids, so that opposite promotions cannot deadlock.
      if (source && source.collectionId < id) await holdStill(tx, source);
      const [collection] = await tx.$queryRaw<CollectionRow[]>`
        SELECT * FROM collection WHERE id = ${id} FOR NO KEY UPDATE`;
      if (!collection || (collection.deletedAt && !evenIfDeleted)) throw notFound('collection', id);
      if (source && source.collectionId > id) await holdStill(tx, source);
      // Even if nothing changes: the repeat of a write that was pending must learn whether it still is.
      affects(collection.subdomain);

      const revision = collection.revision + 1;
      return work({
        tx,
        scope,
        collection,
        revision,
        record: async (note) => {
          await tx.$executeRaw`UPDATE collection SET revision = ${revision}, "updatedAt" = ${new Date()} WHERE id = ${id}`;
          await record({ ...note, collection });
        },
      });
    };
    return this.announcing(scope, (affects) =>
      this.turns.take(id, () => this.commit(scope, whileLocked, { exclusive: false, affects })),
    );
  }

  private async announcing<Result>(
    scope: OrgScope,
    change: (affects: OrgChange['affects']) => Promise<Result>,
  ): Promise<Result> {
    requireFresh(scope);
    const affected: string[] = [];
    const result = await change((subdomain) => affected.push(subdomain));
    await this.propagation.announce(scope, affected);
    return result;
  }

  private commit<Result>(
    scope: OrgScope,
    work: (change: OrgChange) => Promise<Result>,
    { exclusive, affects }: { exclusive: boolean; affects: OrgChange['affects'] },
  ): Promise<Result> {
    return this.db.$transaction(async (tx) => {
      // The organization is always locked before its collections, so that deleting it cannot deadlock.
      const locked = exclusive
        ? await tx.$executeRaw`SELECT FROM org WHERE id = ${scope.orgId} FOR UPDATE`
        : await tx.$executeRaw`SELECT FROM org WHERE id = ${scope.orgId} FOR KEY SHARE`;
      if (locked === 0) throw notFound('organization', scope.orgId);
      await requireStillAllowed(tx, scope);
      return work({ tx, record: (note) => writeAudit(tx, scope, note), affects });
    });
  }
}

/** Keeps writes out of a collection until the commit, so that all that is read of it is from one moment. */
export async function holdStill(tx: Transaction, { collectionId }: CollectionScope): Promise<CollectionRow> {
  const [collection] = await tx.$queryRaw<CollectionRow[]>`
    SELECT * FROM collection WHERE id = ${collectionId} FOR SHARE`;
  if (!collection || collection.deletedAt) throw notFound('collection', collectionId);
  return collection;
}
