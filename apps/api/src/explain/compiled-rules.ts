import { Injectable } from '@nestjs/common';
import { RuleTable, SessionRules, compileRule, compileScratchRule, readRule } from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import { LRUCache } from 'lru-cache';
import { type CollectionScope, within } from '../access/scopes';
import { Database } from '../database/database';
import { scratchRulesOf } from '../ephemeral/scratch-rules';
import type { Collection } from '../generated/prisma/client';
import { WITHOUT_PARKED, presentRule, presentScratchRule } from '../rules/present-rule';

interface Compiled {
  revision: number;
  table: RuleTable;
  rules: Map<string, Rule>;
}

const MAX_CACHED_CHARACTERS = 32_000_000;

/** Someone who tries requests tries several, and compiling thousands of rules for each would show. */
@Injectable()
export class CompiledRules {
  private readonly cache = new LRUCache<string, Compiled>({ max: 20, maxSize: MAX_CACHED_CHARACTERS });

  constructor(private readonly db: Database) {}

  /** As a request in that session meets them. */
  async inSession(
    scope: CollectionScope,
    { revision }: Collection,
    name: string,
  ): Promise<{ table: SessionRules; ruleOf: (id: string) => Rule | undefined }> {
    const shared = await this.of(scope, revision);
    const session = await this.db.session.findFirst({
      where: { ...within(scope), name },
      select: { strict: true, offline: true },
    });
    const rows = await this.db.scratchRule.findMany({
      where: scratchRulesOf(scope, name),
      omit: WITHOUT_PARKED,
    });
    const read = rows.map((row) => ({ row, definition: readRule(row) }));
    const scratch = new RuleTable(read.map(({ row, definition }) => compileScratchRule(definition, row)));
    const own = new Map(read.map(({ row, definition }) => [row.id, presentScratchRule(row, definition)]));
    return {
      table: new SessionRules(shared.table, scratch, session ?? { strict: false, offline: false }),
      ruleOf: (id) => own.get(id) ?? shared.rules.get(id),
    };
  }

  async of(scope: CollectionScope, revision: number): Promise<Compiled> {
    const cached = this.cache.get(scope.collectionId);
    if (cached?.revision === revision) return cached;

    const rows = await this.db.rule.findMany({
      where: { ...within(scope), deletedAt: null },
      omit: WITHOUT_PARKED,
    });
    const read = rows.map((row) => ({ row, definition: readRule(row) }));
    const compiled = {
      revision,
      table: new RuleTable(read.map(({ row, definition }) => compileRule(definition, row))),
      rules: new Map(read.map(({ row, definition }) => [row.id, presentRule(row, definition)])),
    };
    const size = rows.reduce((sum, { outline, config }) => sum + outline.length + config.length, 1);
    this.cache.set(scope.collectionId, compiled, { size });
    return compiled;
  }
}
