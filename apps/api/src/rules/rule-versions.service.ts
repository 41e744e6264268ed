import { Injectable } from '@nestjs/common';
import { readRule } from '@understudy/core';
import {
  type Page,
  type PageQuery,
  type Rollback,
  type Rule,
  type RuleVersion,
  actorSchema,
  ruleVersionSchema,
} from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Changes } from '../changes/changes';
import { Database } from '../database/database';
import { findScratchRule } from '../ephemeral/scratch-rules';
import type { RuleVersion as VersionRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';
import { findRule } from './find-rule';
import { fittingCount } from './page-budget';
import { RulesService } from './rules.service';

@Injectable()
export class RuleVersionsService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly rules: RulesService,
  ) {}

  async list(scope: CollectionScope, id: string, query: PageQuery): Promise<Page<RuleVersion>> {
    if (await findScratchRule(this.db, scope, id)) return { items: [], nextCursor: null };
    const rule = await findRule(this.db, scope, id, { evenIfDeleted: true });
    const below = readCursor(query, ruleVersionSchema.shape.version) ?? rule.version + 1;
    const sizes = await this.db.$queryRaw<{ version: number; bytes: number }[]>`
      SELECT version, octet_length(outline) + octet_length(config) AS bytes FROM rule_version
      WHERE "ruleId" = ${rule.id} AND version < ${below} ORDER BY version DESC LIMIT ${query.limit + 1}`;
    const { items, nextCursor } = toPage(sizes, fittingCount(sizes, query.limit), ({ version }) => version);
    const rows = await this.db.ruleVersion.findMany({
      where: { ruleId: rule.id, version: { in: items.map(({ version }) => version) } },
      orderBy: { version: 'desc' },
    });
    return { items: rows.map(presentVersion), nextCursor };
  }

  async rollBack(scope: CollectionScope, id: string, { version, expectedVersion }: Rollback): Promise<Rule> {
    if (await findScratchRule(this.db, scope, id))
      throw notFound('version', String(version), 'A rule of an ephemeral session has no history.');
    return this.changes.toCollection(scope, async (change) => {
      const rule = await findRule(change.tx, scope, id, { expectedVersion });
      const earlier = await change.tx.ruleVersion.findFirst({ where: { ruleId: rule.id, version } });
      if (!earlier) throw notFound('version', String(version), `This rule's latest is ${rule.version}.`);
      return this.rules.save(change, rule, readRule(earlier), 'rule.rolled-back');
    });
  }
}

function presentVersion(row: VersionRow): RuleVersion {
  return {
    version: row.version,
    author: actorSchema.parse(JSON.parse(row.author)),
    createdAt: row.createdAt.getTime(),
    rule: readRule(row),
  };
}
