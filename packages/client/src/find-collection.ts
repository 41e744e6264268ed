import type { Collection } from '@understudy/core/api';
import { ApiError } from './api-error';
import type { Client } from './client';

export interface FoundCollection {
  collection: Collection;
  /** Spread it into a call: `api.rules.list({ ...at })`. */
  at: { org: string; collection: string };
}

/** By subdomain or id. Both are unique in an instance, so the organization need not be named. */
export async function findCollection(
  api: Client,
  orgs: readonly { id: string }[],
  name: string,
): Promise<FoundCollection | undefined> {
  for (const { id: org } of orgs) {
    try {
      const collection = await api.collections.get({ org, collection: name });
      return { collection, at: { org, collection: collection.id } };
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 404) throw error;
    }
  }
  return undefined;
}
