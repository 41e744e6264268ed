// Writes that take rules from one collection to another, and back. Each is a few statements however many rules
// there are, and no config leaves the database.
import { readOutline } from '@understudy/core';
import type { CarriedRule, KeyedRule, PromotionPlan } from '@understudy/core/api';
import { newId } from '../database/ids';
import { type RuleWrite, appendVersions } from './write-rules';

/** A rule of the source, and the row of the target that it goes to. */
export interface Placement extends Pick<CarriedRule, 'source' | 'position'> {
  id: string;
  /** That of the row as it is; undefined if the row is new. */
  action: string | undefined;
}

/** A rule that was deleted still has its key, and comes back with its id and its history. */
export async function placeRules({ tx, scope }: RuleWrite, { carried }: PromotionPlan): Promise<Placement[]> {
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

/** Into a collection that has no rules yet. */
export async function copyRules(write: RuleWrite, rules: KeyedRule[]): Promise<void> {
  const placements = rules
    .toSorted((a, b) => a.position - b.position)
    .map((source, position) => ({ source, position, id: newId('rule'), action: undefined }));
  await reserveRows(write, placements);
  await overwriteRules(write, placements);
}

/** Makes the rows that are new, deleted and at version 0, so that adding a rule is the same as replacing one. */
export async function reserveRows(
  { tx, scope, revision }: RuleWrite,
  placements: Placement[],
): Promise<void> {
  const fresh = placements.filter(({ action }) => action === undefined);
  const now = new Date();
  await tx.$executeRaw`
    INSERT INTO rule (id, "collectionId", key, "isDefault", position, version, revision, outline, config, "createdAt", "deletedAt")
    SELECT id, ${scope.collectionId}, key, "isDefault", position, 0, ${revision}, '', '', ${now}, ${now} FROM unnest(
      ${fresh.map(({ id }) => id)}::text[],
      ${fresh.map(({ source }) => source.key)}::text[],
      ${fresh.map(({ source }) => source.isDefault)}::boolean[],
      ${fresh.map(({ position }) => position)}::int[]) AS given (id, key, "isDefault", position)`;
}

/** A rule keeps the configs that it last had under other actions; the source's fill in those that it never had. */
export async function overwriteRules(write: RuleWrite, placements: Placement[]): Promise<void> {
  await write.tx.$executeRaw`
    UPDATE rule
    SET outline = source.outline, config = source.config, position = given.position, "deletedAt" = NULL,
      "parkedConfigs" = ((source."parkedConfigs"::jsonb || rule."parkedConfigs"::jsonb ||
        CASE WHEN given.was <> given.action THEN jsonb_build_object(given.was, rule.config) ELSE '{}' END
      ) - given.action)::text,
      version = rule.version + 1, revision = ${write.revision}, "updatedAt" = ${new Date()}
    FROM unnest(
      ${placements.map(({ id }) => id)}::text[],
      ${placements.map(({ source }) => source.id)}::text[],
      ${placements.map(({ position }) => position)}::int[],
      ${placements.map(({ source, action }) => action ?? source.definition.action)}::text[],
      ${placements.map(({ source }) => source.definition.action)}::text[]) AS given (id, "sourceId", position, was, action)
    JOIN rule source ON source.id = given."sourceId"
    WHERE rule.id = given.id`;
  await appendVersions(write, placements);
}

export async function pruneRules(write: RuleWrite, rules: { id: string }[]): Promise<void> {
  const now = new Date();
  await write.tx.$executeRaw`
    UPDATE rule SET "deletedAt" = ${now}, version = version + 1, revision = ${write.revision}, "updatedAt" = ${now}
    WHERE id = ANY(${rules.map(({ id }) => id)}::text[])`;
  await appendVersions(write, rules);
}

/** A position is no part of a definition, so this makes no version. */
export async function shiftRules(write: RuleWrite, rules: { id: string; position: number }[]): Promise<void> {
  await write.tx.$executeRaw`
    UPDATE rule SET position = given.position, revision = ${write.revision}
    FROM unnest(${rules.map(({ id }) => id)}::text[], ${rules.map(({ position }) => position)}::int[]) AS given (id, position)
    WHERE rule.id = given.id`;
}

/** Puts back what a promotion noted. A rule that it made is deleted, and keeps its content. */
export async function restoreRules(write: RuleWrite, promotionId: string): Promise<void> {
  const { tx, revision } = write;
  const now = new Date();
  const restored = await tx.$queryRaw<{ id: string }[]>`
    UPDATE rule
    SET outline = earlier.outline, config = earlier.config, position = noted.position,
      "parkedConfigs" = CASE WHEN noted.version = 0 THEN rule."parkedConfigs" ELSE noted."parkedConfigs" END,
      "deletedAt" = CASE WHEN noted.version = 0 THEN ${now} ELSE noted."deletedAt" END,
      version = rule.version + 1, revision = ${revision}, "updatedAt" = ${now}
    FROM promoted_rule noted
    JOIN rule_version earlier ON earlier."ruleId" = noted."ruleId" AND earlier.version = greatest(noted.version, 1)
    WHERE noted."promotionId" = ${promotionId} AND noted.fate <> 'shifted' AND rule.id = noted."ruleId"
    RETURNING rule.id`;
  await appendVersions(write, restored);
  await tx.$executeRaw`
    UPDATE rule SET position = noted.position, revision = ${revision} FROM promoted_rule noted
    WHERE noted."promotionId" = ${promotionId} AND noted.fate = 'shifted' AND rule.id = noted."ruleId"`;
}
