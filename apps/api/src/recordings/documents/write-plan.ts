import { readOutline, storeRule } from '@understudy/core';
import type { PromotionPlan } from '@understudy/core/api';
import { newId } from '../../database/ids';
import { type Placement, pruneRules, shiftRules } from '../../rules/carry-rules';
import { upsertRules } from '../../rules/upsert-rules';
import type { RuleWrite } from '../../rules/write-rules';

/** Carries out a plan whose rules come from outside the database. */
export async function writePlan(write: RuleWrite, plan: PromotionPlan): Promise<void> {
  const placements = await place(write, plan);
  await upsertRules(
    write,
    placements.map(({ id, position, source: { key, definition }, action = definition.action }) => ({
      ...storeRule(definition),
      id,
      key,
      position,
      action: definition.action,
      previousAction: action,
    })),
  );
  await pruneRules(write, plan.removed);
  await shiftRules(write, plan.shifted);
}

/** A rule that was deleted still has its key, and comes back with its id and its history. */
async function place({ tx, scope }: RuleWrite, { carried }: PromotionPlan): Promise<Placement[]> {
  const addedKeys = carried.flatMap(({ source, target }) => (target ? [] : [source.key]));
  const rows = await tx.$queryRaw<{ id: string; key: string; outline: string }[]>`
    SELECT id, key, outline FROM rule WHERE "collectionId" = ${scope.collectionId} AND key = ANY(${addedKeys}::text[])`;
  const deleted = new Map(
    rows.map(({ id, key, outline }) => [key, { id, definition: readOutline(outline) }]),
  );
  return carried.map(({ source, target, position }) => {
    const row = target ?? deleted.get(source.key);
    return { source, position, id: row?.id ?? newId('rule'), action: row?.definition.action };
  });
}
