import { type Access, type Actor, type ApiToken, type Role, hasRole } from '@understudy/core/api';
import type { Collection, Prisma } from '../generated/prisma/client';

export interface Requester {
  /** Says in the reply that a gateway has not confirmed. A socket has no reply to say it in. */
  markPending?: (() => void) | undefined;
}

/** A person who has logged in. */
export interface UserScope extends Requester {
  actor: Actor;
  credential: { kind: 'login'; tokenHash: string };
}

/** Who is calling. Each kind of credential resolves to this. */
export interface Caller {
  actor: Actor;
  credential: UserScope['credential'] | { kind: 'token'; token: ApiToken };
}

export interface OrgScope extends Requester {
  actor: Actor;
  orgId: string;
  role: Role;
  /** Set when the caller came with an API token, which narrows what its maker may do. */
  token?: { id: string; collectionId: string | null; readOnly: boolean };
  /** Set when the caller came with a login. */
  loginHash?: string;
  /** Set when all this is from an earlier request. See remembered.ts. */
  remembered?: Remembered;
}

export interface Remembered {
  /** The collection's. Any change to its settings or its key raises it. */
  revision: number;
  isVouchedFor: boolean;
  admitAfresh(): Promise<AdmittedScope>;
}

/** Proof that the caller may reach this collection. */
export interface CollectionScope extends OrgScope {
  collectionId: string;
}

export interface AdmittedScope extends CollectionScope {
  /** As it was when the request arrived. A write reads it again, under its lock. */
  admitted: Collection;
}

export interface Scopes {
  public: undefined;
  'web-role': undefined;
  user: UserScope;
  caller: Caller;
  org: OrgScope;
  collection: AdmittedScope;
  'token-collection': AdmittedScope;
}

export type Scope = Scopes[Access['scope']];

// The conditions of tenancy. Queries spread these in. Only credentials.ts spells them out, in SQL.
// What a token narrows is under AND, where a query's own condition on the same field does not replace it.

export function ownMemberships({ actor, credential }: Caller): Prisma.MembershipWhereInput {
  return { userId: actor.id, AND: credential.kind === 'token' ? [{ orgId: credential.token.orgId }] : [] };
}

export function visibleEnvironments({ orgId, actor }: OrgScope): Prisma.EnvironmentWhereInput {
  return { orgId, OR: [{ ownerId: null }, { ownerId: actor.id }] };
}

export function visibleCollections(scope: OrgScope): Prisma.CollectionWhereInput {
  const only = scope.token?.collectionId;
  return { orgId: scope.orgId, environment: visibleEnvironments(scope), AND: only ? [{ id: only }] : [] };
}

/** `name` is an id or a subdomain. */
export function called(name: string): Prisma.CollectionWhereInput {
  return { OR: [{ id: name }, { subdomain: name }] };
}

/** One's own; for an admin, also those of others, unless they would give away a development collection. */
export function visibleTokens(scope: OrgScope): Prisma.ApiTokenWhereInput {
  const { orgId, actor, role } = scope;
  if (!hasRole(role, 'admin')) return { orgId, userId: actor.id };
  return { orgId, OR: [{ collectionId: null }, { collection: visibleCollections(scope) }] };
}

/** For rules, variables and all else that a collection holds. */
export function within({ collectionId }: CollectionScope): { collectionId: string } {
  return { collectionId };
}
