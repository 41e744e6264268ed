import { type Settings, settingsSchema } from '@understudy/core';
import type { Collection } from '@understudy/core/api';
import type { Collection as CollectionRow } from '../generated/prisma/client';
import type { Runtime } from '../runtime';
import { collectionUrls } from './collection-urls';

export function settingsOf(row: CollectionRow): Settings {
  return settingsSchema.parse(JSON.parse(row.settings));
}

export function presentCollection(row: CollectionRow, { config, secrets }: Runtime): Collection {
  return {
    id: row.id,
    name: row.name,
    environmentId: row.environmentId,
    subdomain: row.subdomain,
    targetUrl: row.targetUrl,
    ...collectionUrls(config, row.subdomain, secrets.open(row.sealedKey)),
    revision: row.revision,
    settings: settingsOf(row),
    createdAt: row.createdAt.getTime(),
    updatedAt: row.updatedAt.getTime(),
    ...(row.deletedAt && { deletedAt: row.deletedAt.getTime() }),
  };
}
