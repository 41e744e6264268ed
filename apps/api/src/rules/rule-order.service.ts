import { Injectable } from '@nestjs/common';
import {
  FIRST_SESSION_PRIORITY,
  type OrderKey,
  type Problem,
  type RuleOutline,
  type RulePosition,
  compareOrderKeys,
  orderKey,
  readOutline,
  reorder,
  scratchRulePosition,
  stringifyJson,
  withPriority,
} from '@understudy/core';
import type { Page, Reordered, Rule, RuleQuery } from '@understudy/core/api';
import { z } from 'zod';
import { type CollectionScope, within } from '../access/scopes';
import { Changes } from '../changes/changes';
import { Database, type Transaction } from '../database/database';
import { presentScratch, reprioritizeScratchRules } from '../ephemeral/scratch-rules';
import { readCursor, toPage } from '../http/pages';
import { invalid } from '../http/refusals';
import { fittingCount } from './page-budget';
import { WITHOUT_PARKED, presentRule } from './present-rule';
import { reviseOutlines } from './write-rules';

interface Summary extends RulePosition {
  id: string;
  version: number;
  bytes: number;
  isScratch: boolean;
}

interface Placed extends Summary {
  outline: RuleOutline;
  key: OrderKey;
}

const orderKeySchema = z.array(z.number()).min(1);

@Injectable()
export class RuleOrderService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
  ) {}

  list(scope: CollectionScope, query: RuleQuery): Promise<Page<Rule>> {
    const after = readCursor(query, orderKeySchema);
    const readPage = async (tx: Transaction): Promise<Page<Rule>> => {
      const all = (await inEvaluationOrder(tx, scope, query)).filter(
        ({ isScratch }) => isScratch === (query.scratch ?? isScratch),
      );
      const following = after ? all.filter(({ key }) => compareOrderKeys(key, after) > 0) : all;
      const { items, nextCursor } = toPage(following, fittingCount(following, query.limit), ({ key }) => key);
      const ids = items.map(({ id }) => id);
      const rows = await tx.rule.findMany({
        where: { ...within(scope), id: { in: ids } },
        omit: WITHOUT_PARKED,
      });
      const scratchIds = items.filter(({ isScratch }) => isScratch).map(({ id }) => id);
      const scratch =
        scratchIds.length === 0
          ? []
          : await tx.scratchRule.findMany({ where: { id: { in: scratchIds } }, omit: WITHOUT_PARKED });
      const rules = new Map(
        [...rows.map((row) => presentRule(row)), ...scratch.map(presentScratch)].map((rule) => [
          rule.id,
          rule,
        ]),
      );
      return { items: ids.flatMap((id) => rules.get(id) ?? []), nextCursor };
    };
    // The order and the rules must come from one moment.
    return this.db.$transaction(readPage, { isolationLevel: 'RepeatableRead' });
  }

  /** Undefined if they are too large for one reply. */
  async all(scope: CollectionScope): Promise<Rule[] | undefined> {
    const { items, nextCursor } = await this.list(scope, { limit: Infinity, deleted: false });
    return nextCursor === null ? items : undefined;
  }

  /** `prioritize` gives the priorities that must change. */
  reorder(scope: CollectionScope, orderedIds: string[], prioritize = reorder): Promise<Reordered> {
    return this.changes.toCollection(scope, async (change) => {
      const before = await inEvaluationOrder(change.tx, scope, { deleted: false });
      requireEachOnce(orderedIds, before);
      // A running test keeps its priorities, unless the request moves its rules.
      const moving = new Set(withoutUnmovedTop(orderedIds, before));
      const movable = before.filter(({ id, isScratch }) => !isScratch || moving.has(id));
      const priorities = prioritize(
        movable.map((rule) => ({ ...rule, ...rule.outline })),
        orderedIds,
      );
      const after = before.map((rule) => reprioritized(rule, priorities.get(rule.id))).sort(byKey);
      const outlinesOf = (scratch: boolean): { id: string; outline: string }[] =>
        after
          .filter(({ id, isScratch }) => isScratch === scratch && priorities.has(id))
          .map(({ id, outline }) => ({ id, outline: stringifyJson(outline) }));
      const moved = outlinesOf(false);
      await reprioritizeScratchRules(change, outlinesOf(true));
      if (moved.length > 0) {
        await reviseOutlines(change, moved);
        await change.record({
          action: 'rules.reordered',
          targetId: scope.collectionId,
          details: { count: moved.length },
        });
      }
      return {
        items: after.map(({ id, outline, version }) => ({ id, priority: outline.priority, version })),
      };
    });
  }
}

/** A script that sends the whole list back names the rules of sessions too, at the top where they stand. */
function withoutUnmovedTop(orderedIds: string[], before: Placed[]): string[] {
  const named = new Set(orderedIds);
  const firstMoved = before
    .filter(({ id }) => named.has(id))
    .findIndex(({ id, outline }, at) => id !== orderedIds[at] || outline.priority < FIRST_SESSION_PRIORITY);
  return firstMoved < 0 ? [] : orderedIds.slice(firstMoved);
}

/** Reads outlines only: the order never depends on a config. */
async function inEvaluationOrder(
  tx: Transaction,
  { collectionId }: CollectionScope,
  { deleted }: { deleted: boolean },
): Promise<Placed[]> {
  const rows = await tx.$queryRaw<(Summary & { outline: string })[]>`
    SELECT id, version, "isDefault", position, outline, octet_length(outline) + octet_length(config) AS bytes, false AS "isScratch"
    FROM rule WHERE "collectionId" = ${collectionId} AND ("deletedAt" IS NOT NULL) = ${deleted}
    UNION ALL
    SELECT r.id, version, false, position::float8, outline, octet_length(outline) + octet_length(config), true
    FROM scratch_rule r JOIN session s ON s.id = "sessionId"
    WHERE "collectionId" = ${collectionId} AND "ttlMs" IS NOT NULL AND NOT ${deleted}`;
  return rows
    .map((row) => {
      const outline = readOutline(row.outline);
      const positioned = row.isScratch ? { ...row, ...scratchRulePosition(row.position) } : row;
      return { ...positioned, outline, key: orderKey({ ...positioned, ...outline }) };
    })
    .sort(byKey);
}

function byKey(a: Placed, b: Placed): number {
  return compareOrderKeys(a.key, b.key);
}

function reprioritized(rule: Placed, priority: number | undefined): Placed {
  if (priority === undefined) return rule;
  const { outline, key, version } = rule;
  return {
    ...rule,
    outline: { ...outline, priority },
    key: withPriority(key, priority),
    version: version + 1,
  };
}

function requireEachOnce(orderedIds: string[], rules: Placed[]): void {
  const known = new Set(rules.map(({ id }) => id));
  const unnamed = new Set(known);
  const problems = orderedIds.flatMap((id, at): Problem[] => {
    if (unnamed.delete(id)) return [];
    const message = known.has(id) ? `"${id}" is named twice.` : `This collection has no rule "${id}".`;
    return [{ path: `orderedIds.${at}`, message }];
  });
  if (problems.length > 0) throw invalid(problems);
}
