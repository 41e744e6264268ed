import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Account, Collection } from '../support/api';
import type { Stack } from '../support/stack';

/** Where a call is made: the account owns the organization, and the collection is in that environment. */
export interface Setting {
  stack: Stack;
  account: Account;
  environmentId: string;
  collection: Collection;
}

export interface Furnished {
  /** Besides `org` and `collection`. A final `*` is `path`. */
  params?: Record<string, string>;
  /** Text and bytes go as they are. */
  body?: unknown;
}

/**
 * What each file in `furnishings/` exports: for a route that has parameters of its own, takes a body or needs
 * something to exist, a function that makes a call of it succeed. `O` and `C` stand for the paths of the
 * organization and the collection. Many may share one setting, and what they make must be at rest.
 */
export type Furnishings = Record<string, (setting: Setting) => Furnished | Promise<Furnished>>;

export async function loadFurnishings(): Promise<Furnishings> {
  const folder = join(process.cwd(), 'test/api/furnishings');
  const files = await Promise.all(readdirSync(folder).map((file) => import(join(folder, file))));
  return Object.assign({}, ...files.map(({ furnishings }) => furnishings));
}

export function shortName(method: string, url: string): string {
  const path = url
    .replace('/api/v1/orgs/:org/collections/:collection', 'C')
    .replace('/api/v1/orgs/:org', 'O')
    .replace('/api/v1', '');
  return `${method} ${path}`;
}
