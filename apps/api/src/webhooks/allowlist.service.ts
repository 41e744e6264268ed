import { Injectable } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { type AllowlistEntry, type Page, type PageQuery, idSchema } from '@understudy/core/api';
import type { OrgScope } from '../access/scopes';
import { Changes, type OrgChange } from '../changes/changes';
import { Database } from '../database/database';
import { newId } from '../database/ids';
import type { AllowlistEntry as EntryRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';

const MAX_ENTRIES = 500;

@Injectable()
export class AllowlistService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
  ) {}

  async list({ orgId }: OrgScope, query: PageQuery): Promise<Page<AllowlistEntry>> {
    const rows = await this.db.allowlistEntry.findMany({
      where: { orgId, id: { gt: readCursor(query, idSchema) } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows.map(presentEntry), query.limit, ({ id }) => id);
  }

  add(scope: OrgScope, pattern: string): Promise<AllowlistEntry> {
    const { orgId } = scope;
    return this.change(scope, async ({ tx, record }) => {
      const listed = await tx.allowlistEntry.findFirst({ where: { orgId, pattern } });
      if (listed) return presentEntry(listed);
      if ((await tx.allowlistEntry.count({ where: { orgId } })) >= MAX_ENTRIES) {
        throw new Refusal(
          'CONFLICT',
          `An allowlist holds at most ${MAX_ENTRIES} entries. Remove one, or use *.host.`,
        );
      }
      const row = await tx.allowlistEntry.create({ data: { id: newId('allow'), orgId, pattern } });
      await record({ action: 'allowlist.added', targetId: row.id, details: { pattern } });
      return presentEntry(row);
    });
  }

  remove(scope: OrgScope, id: string): Promise<void> {
    const where = { orgId: scope.orgId, id };
    return this.change(scope, async ({ tx, record }) => {
      const row = await tx.allowlistEntry.findFirst({ where });
      if (!row) throw notFound('allowlist entry', id);
      await tx.allowlistEntry.deleteMany({ where });
      await record({ action: 'allowlist.removed', targetId: id, details: { pattern: row.pattern } });
    });
  }

  /** Changes take turns, so that the limit holds and no rule is saved against an entry that is going. */
  private change<Result>(scope: OrgScope, work: (change: OrgChange) => Promise<Result>): Promise<Result> {
    return this.changes.toOrg(scope, work, { exclusive: true });
  }
}

function presentEntry({ id, pattern, createdAt }: EntryRow): AllowlistEntry {
  return { id, pattern, createdAt: createdAt.getTime() };
}
