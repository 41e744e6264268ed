import { type Settings, settingsSchema } from '@understudy/core';
import type { Collection } from '@understudy/core/api';
import type { OrgScope } from '../access/scopes';
import type { Collection as CollectionRow } from '../generated/prisma/client';
import type { Runtime } from '../runtime';
import { collectionUrls } from './collection-urls';

export function settingsOf(row: CollectionRow): Settings {
  return settingsSchema.parse(JSON.parse(row.settings));
}

export function presentCollection(
  { token }: OrgScope,
  row: CollectionRow,
  { config, secrets }: Runtime,
): Collection {
  const key = token?.readOnly ? undefined : secrets.open(row.sealedKey);
  return {
    id: row.id,
    name: row.name,
    environmentId: row.environmentId,
    subdomain: row.subdomain,
    targetUrl: row.targetUrl,
    ...collectionUrls(config, row.subdomain, key),
    revision: row.revision,
    settings: settingsOf(row),
    createdAt: row.createdAt.getTime(),
    updatedAt: row.updatedAt.getTime(),
    ...(row.deletedAt && { deletedAt: row.deletedAt.getTime() }),
  };
}
