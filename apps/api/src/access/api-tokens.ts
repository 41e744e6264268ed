import { Refusal } from '@understudy/core';
import type { Actor, ApiToken } from '@understudy/core/api';
import type { ApiToken as TokenRow } from '../generated/prisma/client';

export const AS_ACTOR = { select: { id: true, email: true, name: true } } as const;
export const WITH_MAKER = { membership: { select: { user: AS_ACTOR } } } as const;

export function tokenEnded(): Refusal {
  return new Refusal(
    'UNAUTHENTICATED',
    'This API token is unknown, was deleted, or ended when its maker left the organization. Make a new one.',
  );
}

export function presentToken(row: TokenRow & { membership: { user: Actor } }): ApiToken {
  return {
    id: row.id,
    name: row.name,
    orgId: row.orgId,
    collectionId: row.collectionId,
    readOnly: row.readOnly,
    createdBy: row.membership.user,
    createdAt: row.createdAt.getTime(),
    expiresAt: row.expiresAt?.getTime() ?? null,
    lastUsedAt: row.lastUsedAt?.getTime() ?? null,
  };
}
