import type { Collection, Environment, Me, Org } from '@understudy/core/api';
import { type Context, createContext, use } from 'react';

export interface OrgScope {
  org: Org;
  /** Production, staging, then one's own development. */
  environments: Environment[];
  /** Of every environment. */
  collections: Collection[];
  /** To spread into a call's input. */
  at: { org: string };
}

export interface CollectionScope {
  collection: Collection;
  environment: Environment;
  /** To spread into a call's input. */
  at: { org: string; collection: string };
  /** The address of one of its screens: `href('rules')`, `href('traffic?status=5xx')`. */
  href: (screen: string) => string;
}

export const MeContext = createContext<Me | undefined>(undefined);
export const OrgContext = createContext<OrgScope | undefined>(undefined);
export const CollectionContext = createContext<CollectionScope | undefined>(undefined);

function useProvided<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (value === undefined) throw new Error('This screen is outside the layout that loads what it needs.');
  return value;
}

// A layout renders its screens only once these have loaded.
export const useMe = (): Me => useProvided(MeContext);
export const useOrg = (): OrgScope => useProvided(OrgContext);
export const useCollection = (): CollectionScope => useProvided(CollectionContext);
