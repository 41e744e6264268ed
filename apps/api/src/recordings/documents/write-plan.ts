import { readOutline, storeRule } from '@understudy/core';
import type { PromotionPlan } from '@understudy/core/api';
import { newId } from '../../database/ids';
import { type Placement, pruneRules, reserveRows, shiftRules } from '../../rules/carry-rules';
import { type RuleWrite, appendVersions } from '../../rules/write-rules';

/** Carries out a plan whose rules come from outside the database, in a few statements however many there are. */
export async function writePlan(write: RuleWrite, plan: PromotionPlan): Promise<void> {
  const placements = await place(write, plan);
  const stored = placements.map(({ source }) => storeRule(source.definition));
  await reserveRows(write, placements);
  await write.tx.$executeRaw`
    UPDATE rule
    SET outline = given.outline, config = given.config, position = given.position, "deletedAt" = NULL,
      "parkedConfigs" = CASE WHEN given.was <> given.action
        THEN ((rule."parkedConfigs"::jsonb || jsonb_build_object(given.was, rule.config)) - given.action)::text
        ELSE rule."parkedConfigs" END,
      version = rule.version + 1, revision = ${write.revision}, "updatedAt" = ${new Date()}
    FROM unnest(
      ${placements.map(({ id }) => id)}::text[],
      ${stored.map(({ outline }) => outline)}::text[],
      ${stored.map(({ config }) => config)}::text[],
      ${placements.map(({ position }) => position)}::int[],
      ${placements.map(({ source, action }) => action ?? source.definition.action)}::text[],
      ${placements.map(({ source }) => source.definition.action)}::text[]
    ) AS given (id, outline, config, position, was, action)
    WHERE rule.id = given.id`;
  await appendVersions(write, placements);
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
