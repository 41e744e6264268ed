import { type Problem, type StoredRule, readOutline, readRule } from '@understudy/core';
import { filesHeldBy, filesNamedBy, labelOf } from '@understudy/core/api';
import type { CollectionChange } from '../changes/changes';
import { conflict } from '../http/refusals';
import type { PromotionRow } from './promotion-history.service';

/** A revert undoes its promotion and nothing else, so whatever was built on that since stands in its way. */
export async function requireUndisturbed(change: CollectionChange, promotion: PromotionRow): Promise<void> {
  const problems = [
    ...(await changedRules(change, promotion)),
    ...(await changedFiles(change, promotion)),
    ...(await newUsersOfFiles(change, promotion)),
  ];
  if (problems.length > 0) throw conflict(problems);
}

/** By content and not by version, so that a change that was undone is no obstacle. */
async function changedRules({ tx }: CollectionChange, promotion: PromotionRow): Promise<Problem[]> {
  const rules = await tx.$queryRaw<{ id: string; outline: string }[]>`
    SELECT rule.id, rule.outline FROM promoted_rule noted
    JOIN rule ON rule.id = noted."ruleId"
    LEFT JOIN rule_version written ON written."ruleId" = rule.id AND written.version = noted.version + 1
    WHERE noted."promotionId" = ${promotion.id} AND (
      rule.position <> noted."positionAfter" OR noted.fate <> 'shifted' AND (
        rule.outline <> written.outline OR rule.config <> written.config OR
        (rule."deletedAt" IS NOT NULL) <> (noted.fate = 'removed')))
    ORDER BY rule.position`;
  return rules.map(({ id, outline }) => ({
    path: `rules.${id}`,
    message: `The rule "${labelOf(readOutline(outline))}" (${id}) has changed since this promotion. Undo that change first.`,
  }));
}

async function changedFiles({ tx, scope }: CollectionChange, promotion: PromotionRow): Promise<Problem[]> {
  const files = await tx.$queryRaw<{ path: string }[]>`
    SELECT noted.path FROM promoted_file noted
    LEFT JOIN file ON file."collectionId" = ${scope.collectionId} AND file.path = noted.path
    WHERE noted."promotionId" = ${promotion.id} AND file.sha256 IS DISTINCT FROM noted."sha256After"
    UNION
    SELECT needed.path FROM promotion CROSS JOIN unnest("neededFiles") AS needed (path)
    LEFT JOIN file ON file."collectionId" = ${scope.collectionId} AND file.path = needed.path
    WHERE promotion.id = ${promotion.id} AND file.path IS NULL
    ORDER BY path`;
  return files.map(({ path }) => ({
    path: `files.${path}`,
    message: `The file "${path}" was replaced or deleted since this promotion. Upload it again as it was.`,
  }));
}

/** Rules saved since, which name a file that the revert would delete. */
async function newUsersOfFiles({ tx, scope }: CollectionChange, promotion: PromotionRow): Promise<Problem[]> {
  const files = await tx.promotedFile.findMany({
    where: { promotionId: promotion.id, size: null },
    select: { path: true },
  });
  if (files.length === 0) return [];
  const added = new Set(files.map(({ path }) => path));
  const rules = await tx.$queryRaw<({ id: string } & StoredRule)[]>`
    SELECT id, outline, config FROM rule
    WHERE "collectionId" = ${scope.collectionId} AND "deletedAt" IS NULL AND revision > ${promotion.revision}
      AND NOT EXISTS (
        SELECT FROM promoted_rule WHERE "promotionId" = ${promotion.id} AND "ruleId" = rule.id AND fate <> 'shifted')
    ORDER BY position`;
  return rules.flatMap((row) => {
    const rule = readRule(row);
    return filesHeldBy(filesNamedBy(rule), added).map((path) => ({
      path: `rules.${row.id}`,
      message: `The rule "${labelOf(rule)}" (${row.id}) serves "${path}", which this promotion added. Change or delete that rule first.`,
    }));
  });
}
