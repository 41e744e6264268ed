import { storeRule } from '@understudy/core';
import type { PromotionPlan } from '@understudy/core/api';
import { placeRules, pruneRules, shiftRules } from '../../rules/carry-rules';
import { upsertRules } from '../../rules/upsert-rules';
import type { RuleWrite } from '../../rules/write-rules';

/** Carries out a plan whose rules come from outside the database. */
export async function writePlan(write: RuleWrite, plan: PromotionPlan): Promise<void> {
  const placements = await placeRules(write, plan);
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
