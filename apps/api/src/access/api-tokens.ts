import { Refusal } from '@understudy/core';
import type { Actor, ApiToken } from '@understudy/core/api';
import type { Database } from '../database/database';
import type { ApiToken as TokenRow } from '../generated/prisma/client';
import type { Caller } from './scopes';
import { hashOf } from './secret-tokens';

/** A busy token costs one write in this time, and not one for each request. */
const LAST_USE_PRECISION_MS = 60_000;

export const AS_ACTOR = { select: { id: true, email: true, name: true } } as const;
export const WITH_MAKER = { membership: { select: { user: AS_ACTOR } } } as const;

export async function identifyApiToken(db: Database, text: string): Promise<Caller> {
  const row = await db.apiToken.findUnique({ where: { tokenHash: hashOf(text) }, include: WITH_MAKER });
  if (!row) throw tokenEnded();
  const now = new Date();
  if (row.expiresAt && row.expiresAt <= now) {
    throw new Refusal(
      'UNAUTHENTICATED',
      `This API token expired at ${row.expiresAt.toISOString()}. Make a new one.`,
    );
  }
  if (now.getTime() - (row.lastUsedAt?.getTime() ?? 0) >= LAST_USE_PRECISION_MS) {
    await db.apiToken.updateMany({
      where: { id: row.id, lastUsedAt: row.lastUsedAt },
      data: { lastUsedAt: now },
    });
    row.lastUsedAt = now;
  }
  const token = presentToken(row);
  return { actor: token.createdBy, credential: { kind: 'token', token } };
}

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
