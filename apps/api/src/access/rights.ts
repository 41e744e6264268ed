import { Refusal } from '@understudy/core';
import { type Role, type Route, hasRole } from '@understudy/core/api';
import type { Transaction } from '../database/database';
import { notFound } from '../http/refusals';
import { tokenEnded } from './api-tokens';
import type { Caller, OrgScope, UserScope } from './scopes';

export function requireRole(role: Role, needed: Role): void {
  if (!hasRole(role, needed)) {
    throw new Refusal('FORBIDDEN', `This needs the role "${needed}", and yours is "${role}".`);
  }
}

export function requireLogin({ actor, credential }: Caller): UserScope {
  if (credential.kind === 'login') return { actor, credential };
  throw new Refusal(
    'FORBIDDEN',
    'An API token cannot act on an account. Use the token from POST /api/v1/login.',
  );
}

export function requireWritable({ token }: OrgScope): void {
  if (token?.readOnly) throw new Refusal('FORBIDDEN', 'This token is read-only. Use one that may write.');
}

export function requireTokenAllows(
  scope: OrgScope,
  { method, access, readsOnly, reachesBeyond }: Route,
): void {
  const writes = method !== 'GET' && !readsOnly;
  if (writes) requireWritable(scope);
  if (scope.token?.collectionId && (reachesBeyond ?? (writes && access.scope === 'org'))) {
    throw new Refusal('FORBIDDEN', 'This token is for one collection. Use one for the whole organization.');
  }
}

/**
 * A request is admitted before its body arrives, and may then wait for a lock. Call this once the
 * organization is locked, so that whoever was removed or demoted meanwhile changes nothing.
 */
export async function requireStillAllowed(
  tx: Transaction,
  { orgId, actor, role, token }: OrgScope,
): Promise<void> {
  const [membership] = await tx.$queryRaw<{ role: Role; hasToken: boolean }[]>`
    SELECT role::text, EXISTS (SELECT FROM api_token WHERE id = ${token?.id ?? ''}) AS "hasToken"
    FROM membership WHERE "orgId" = ${orgId} AND "userId" = ${actor.id}`;
  if (!membership) throw notFound('organization', orgId);
  if (!hasRole(membership.role, role)) {
    throw new Refusal('FORBIDDEN', `Your role has just changed to "${membership.role}". Try again.`);
  }
  if (token && !membership.hasToken) throw tokenEnded();
}
