import { Injectable } from '@nestjs/common';
import { type AuditEntry, type AuditQuery, type Page, auditEntrySchema } from '@understudy/core/api';
import { z } from 'zod';
import { type OrgScope, visibleEnvironments } from '../access/scopes';
import { Database } from '../database/database';
import type { AuditEntry as AuditRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';

const entryId = z
  .string()
  .regex(/^\d{1,18}$/)
  .transform(BigInt);

@Injectable()
export class AuditService {
  constructor(private readonly db: Database) {}

  async list(scope: OrgScope, query: AuditQuery): Promise<Page<AuditEntry>> {
    const { action, actorId, tokenId, environmentId, collectionId, targetId, since, until } = query;
    const only = scope.token?.collectionId;
    const environments = await this.db.environment.findMany({ where: visibleEnvironments(scope) });
    const rows = await this.db.auditEntry.findMany({
      where: {
        orgId: scope.orgId,
        OR: [{ environmentId: null }, { environmentId: { in: environments.map(({ id }) => id) } }],
        AND: only ? [{ collectionId: only }] : [],
        action: { in: action },
        actorId,
        tokenId,
        environmentId,
        collectionId,
        targetId,
        createdAt: { gte: dateOf(since), lt: dateOf(until) },
        id: { lt: readCursor(query, entryId) },
      },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentEntry), query.limit, ({ id }) => id);
  }
}

function dateOf(epochMs: number | undefined): Date | undefined {
  return epochMs === undefined ? undefined : new Date(epochMs);
}

function presentEntry(row: AuditRow): AuditEntry {
  const [actor, details] = [row.actor, row.details].map((text): unknown => JSON.parse(text));
  return auditEntrySchema.parse({
    ...row,
    id: String(row.id),
    actor,
    details,
    createdAt: row.createdAt.getTime(),
  });
}
