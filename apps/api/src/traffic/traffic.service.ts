import { Injectable } from '@nestjs/common';
import { looksLikeMethod } from '@understudy/core';
import type { TrafficEntry, TrafficPage, TrafficQuery } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Propagation } from '../changes/propagation';
import { Database } from '../database/database';
import { CollectionServices } from '../files/collection-services';
import { Prisma } from '../generated/prisma/client';
import { toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { select } from './filters';
import { orderingOf } from './ordering';
import { type Bodies, type StoredEntry, presentEntry, presentSummary } from './present-entry';
import { withBodies } from './read-bodies';
import { readEntries, readEntriesById } from './read-entries';

@Injectable()
export class TrafficService {
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
    private readonly services: CollectionServices,
  ) {}

  async list(
    scope: CollectionScope,
    { sort, limit, cursor, ...filters }: TrafficQuery,
  ): Promise<TrafficPage> {
    const { order, following, keyOf } = orderingOf(sort, { limit, cursor });
    await this.propagation.collectTraffic(scope);
    const { condition, dropped } = await select(this.db, scope, filters);
    const entries = await readEntries(
      this.db,
      scope,
      Prisma.sql`${condition} AND ${following}`,
      order,
      limit + 1,
    );
    return { ...toPage(entries.map(presentSummary), limit, keyOf), dropped };
  }

  /** Messages are read with the definitions that the collection has now, so a file can be uploaded after the call. */
  async present(
    { collectionId }: CollectionScope,
    entry: StoredEntry,
    bodies: Bodies,
  ): Promise<TrafficEntry> {
    const mayBeRpc = entry.method === 'POST' && looksLikeMethod(entry.path);
    return presentEntry(entry, bodies, mayBeRpc ? await this.services.of(this.db, collectionId) : undefined);
  }

  async get(scope: CollectionScope, id: string, only?: keyof Bodies): Promise<[StoredEntry, Bodies]> {
    let entries = await readEntriesById(this.db, scope, [id]);
    if (!entries.some(({ duration, detail }) => duration !== null && !detail.requestUnfinished)) {
      await this.propagation.collectTraffic(scope);
      entries = await readEntriesById(this.db, scope, [id]);
    }
    for await (const found of withBodies(this.db, scope, entries, only)) return found;
    throw notFound('traffic entry', id);
  }
}
