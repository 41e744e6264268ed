import { Injectable } from '@nestjs/common';
import { RuleTable, type TrialRequest, compileRule, explain, readRule } from '@understudy/core';
import type { Explanation, Rule } from '@understudy/core/api';
import { LRUCache } from 'lru-cache';
import { type CollectionScope, within } from '../access/scopes';
import { Database } from '../database/database';
import { notFound } from '../http/refusals';
import { WITHOUT_PARKED, presentRule } from '../rules/present-rule';
import { Runtime } from '../runtime';

interface Compiled {
  revision: number;
  table: RuleTable;
  rules: Map<string, Rule>;
}

const MAX_CACHED_CHARACTERS = 32_000_000;

@Injectable()
export class ExplainService {
  /** Someone who tries requests tries several, and compiling thousands of rules for each would show. */
  private readonly cache = new LRUCache<string, Compiled>({ max: 20, maxSize: MAX_CACHED_CHARACTERS });

  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
  ) {}

  async explain(scope: CollectionScope, request: TrialRequest): Promise<Explanation> {
    const collection = await this.db.collection.findUnique({ where: { id: scope.collectionId } });
    if (!collection) throw notFound('collection', scope.collectionId);
    const { table, rules } = await this.compiled(scope, collection.revision);
    const { answer, modifiers, nearMisses } = explain(
      table,
      { session: collection.activeSession, ...request },
      {
        targetUrl: collection.targetUrl,
        maxJsonDepth: this.runtime.config.limits.jsonDepth,
      },
    );
    return {
      rule: (answer && rules.get(answer.id)) ?? null,
      modifiers: modifiers.flatMap(({ id }) => rules.get(id) ?? []),
      nearMisses: nearMisses.map(({ rule: { id, name }, ...miss }) => ({ rule: { id, name }, ...miss })),
    };
  }

  private async compiled(scope: CollectionScope, revision: number): Promise<Compiled> {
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
