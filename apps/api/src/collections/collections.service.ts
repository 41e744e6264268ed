import { Injectable } from '@nestjs/common';
import { patchSettings } from '@understudy/core';
import {
  type Collection,
  type CollectionPatch,
  type CollectionQuery,
  type NewCollection,
  type Page,
  idSchema,
} from '@understudy/core/api';
import {
  type AdmittedScope,
  type CollectionScope,
  type OrgScope,
  visibleCollections,
} from '../access/scopes';
import { changedFields } from '../changes/changed-fields';
import { Changes, type CollectionChange } from '../changes/changes';
import { Database } from '../database/database';
import { whereDeleted } from '../database/soft-deletion';
import { EnvironmentsService } from '../environments/environments.service';
import type { Collection as CollectionRow, Prisma } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { insertDefaultRule } from '../rules/write-rules';
import { Runtime } from '../runtime';
import { requireCollectionRoom } from './collection-room';
import { insertCollection, newSealedKey } from './insert-collection';
import { presentCollection, settingsOf } from './present-collection';

@Injectable()
export class CollectionsService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly changes: Changes,
    private readonly environments: EnvironmentsService,
  ) {}

  async list(scope: OrgScope, query: CollectionQuery): Promise<Page<Collection>> {
    const { environmentId, deleted, limit } = query;
    if (environmentId !== undefined) await this.environments.requireVisible(scope, environmentId);
    const rows = await this.db.collection.findMany({
      where: {
        ...visibleCollections(scope),
        ...whereDeleted(deleted),
        environmentId,
        id: { gt: readCursor(query, idSchema) },
      },
      orderBy: { id: 'asc' },
      take: limit + 1,
    });
    const collections = rows.map((row) => this.present(scope, row));
    return toPage(collections, limit, ({ id }) => id);
  }

  async create(scope: OrgScope, wanted: NewCollection): Promise<Collection> {
    const { name } = wanted;
    await this.environments.requireVisible(scope, wanted.environmentId);
    const settings = JSON.stringify(patchSettings({}, wanted.settings ?? {}));

    return this.changes.toOrg(scope, async ({ tx, record, affects }) => {
      const collection = await insertCollection(tx, scope, { ...wanted, settings }, this.runtime);
      await insertDefaultRule({
        tx,
        scope: { ...scope, collectionId: collection.id },
        revision: collection.revision,
      });
      await record({ action: 'collection.created', targetId: collection.id, details: { name }, collection });
      affects(collection.subdomain);
      return this.present(scope, collection);
    });
  }

  get(scope: AdmittedScope): Collection {
    return this.present(scope, scope.admitted);
  }

  update(
    scope: CollectionScope,
    { settings: settingsPatch = {}, ...patch }: CollectionPatch,
  ): Promise<Collection> {
    return this.changes.toCollection(scope, async (change) => {
      const { id, name, targetUrl } = change.collection;
      const before = settingsOf(change.collection);
      const settings = patchSettings(before, settingsPatch);
      const fields = [
        ...changedFields({ name, targetUrl }, { name, targetUrl, ...patch }),
        ...changedFields(before, settings).map((setting) => `settings.${setting}`),
      ];
      if (fields.length === 0) return this.present(scope, change.collection);
      await change.record({ action: 'collection.updated', targetId: id, details: { name, fields } });
      return this.write(change, { ...patch, settings: JSON.stringify(settings) });
    });
  }

  rotateKey(scope: CollectionScope): Promise<Collection> {
    return this.changes.toCollection(scope, async (change) => {
      const { id, name } = change.collection;
      await change.record({ action: 'collection.updated', targetId: id, details: { name, fields: ['key'] } });
      return this.write(change, { sealedKey: newSealedKey(this.runtime) });
    });
  }

  async delete(scope: CollectionScope): Promise<void> {
    await this.changes.toCollection(scope, async (change) => {
      const { id, name } = change.collection;
      await change.record({ action: 'collection.deleted', targetId: id, details: { name } });
      await this.write(change, { deletedAt: new Date() });
    });
  }

  restore(scope: CollectionScope): Promise<Collection> {
    const undelete = async (change: CollectionChange): Promise<Collection> => {
      const { id, name, deletedAt } = change.collection;
      if (!deletedAt) return this.present(scope, change.collection);
      await requireCollectionRoom(change.tx, scope);
      await change.record({ action: 'collection.restored', targetId: id, details: { name } });
      return this.write(change, { deletedAt: null });
    };
    return this.changes.toCollection(scope, undelete, { evenIfDeleted: true });
  }

  private async write(
    { tx, scope, collection }: CollectionChange,
    data: Prisma.CollectionUpdateInput,
  ): Promise<Collection> {
    return this.present(scope, await tx.collection.update({ where: { id: collection.id }, data }));
  }

  private present(scope: OrgScope, row: CollectionRow): Collection {
    return presentCollection(scope, row, this.runtime);
  }
}
