import type { Access, Actor, Role } from '@understudy/core/api';
import type { Prisma } from '../generated/prisma/client';

/** Who is calling. Each kind of credential resolves to this, and nothing else looks at credentials. */
export interface UserScope {
  actor: Actor;
  credential: { kind: 'login'; tokenHash: string };
}

export interface OrgScope {
  actor: Actor;
  orgId: string;
  role: Role;
  /** Set when the caller came with an API token, which narrows what its maker may do. */
  token?: { id: string; collectionId: string | null; readOnly: boolean };
}

/** Proof that the caller may reach this collection. */
export interface CollectionScope extends OrgScope {
  collectionId: string;
}

export interface Scopes {
  public: undefined;
  user: UserScope;
  org: OrgScope;
  collection: CollectionScope;
}

export type Scope = Scopes[Access['scope']];

// The conditions of tenancy. Queries spread these in, and never spell them out.

export function ownMemberships({ actor }: Pick<UserScope, 'actor'>): Prisma.MembershipWhereInput {
  return { userId: actor.id };
}

export function visibleEnvironments({ orgId, actor }: OrgScope): Prisma.EnvironmentWhereInput {
  return { orgId, OR: [{ ownerId: null }, { ownerId: actor.id }] };
}

export function visibleCollections(scope: OrgScope): Prisma.CollectionWhereInput {
  return { orgId: scope.orgId, environment: visibleEnvironments(scope) };
}

/** For rules, variables and all else that a collection holds. */
export function within({ collectionId }: CollectionScope): { collectionId: string } {
  return { collectionId };
}
