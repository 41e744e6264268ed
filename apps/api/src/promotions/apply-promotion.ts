import { stringifyJson } from '@understudy/core';
import {
  type PromotionPlan,
  type PromotionReport,
  type PromotionSummary,
  filesHeldBy,
  filesNamedBy,
} from '@understudy/core/api';
import { type CollectionScope, within } from '../access/scopes';
import type { CollectionChange } from '../changes/changes';
import { newId } from '../database/ids';
import { carryFiles } from '../files/carry-files';
import { overwriteRules, placeRules, pruneRules, reserveRows, shiftRules } from '../rules/carry-rules';
import { dropOldNotes, noteFiles, noteRules } from './revert-notes';

const SUMMARY_LABELS = 10;

/** Carries out a plan that was checked. The report that comes back has the ids of the added rules. */
export async function applyPromotion(
  change: CollectionChange,
  source: CollectionScope,
  plan: PromotionPlan,
  planned: PromotionReport,
): Promise<{ id: string; report: PromotionReport }> {
  const { tx, scope, revision } = change;
  const id = newId('promo');
  const placements = await placeRules(change, plan);
  const ids = new Map(placements.map((placement) => [placement.source.key, placement.id]));
  const added = planned.added.map((rule) => ({ ...rule, targetRuleId: ids.get(rule.key) ?? null }));
  const report = { ...planned, added };
  const summary = summaryOf(report);

  await tx.promotion.createMany({
    data: {
      id,
      ...within(scope),
      revision,
      sourceId: source.collectionId,
      author: JSON.stringify(scope.actor),
      summary: JSON.stringify(summary),
      report: stringifyJson(report),
      neededFiles: await filesOfDisplaced(change, plan),
    },
  });
  await reserveRows(change, placements);
  await noteRules(change, id, { carried: placements, removed: plan.removed, shifted: plan.shifted });
  await noteFiles(
    change,
    id,
    plan.files.map(({ to }) => to),
  );

  await overwriteRules(change, placements);
  await pruneRules(change, plan.removed);
  await shiftRules(change, plan.shifted);
  await carryFiles(
    change,
    source,
    plan.files.map(({ to }) => to.path),
  );
  await dropOldNotes(change);
  await change.record({ action: 'promotion.applied', targetId: id, details: summary.counts });
  return { id, report };
}

async function filesOfDisplaced(
  { tx, scope }: CollectionChange,
  { carried, removed }: PromotionPlan,
): Promise<string[]> {
  const files = await tx.file.findMany({ where: within(scope), select: { path: true } });
  if (files.length === 0) return [];
  const displaced = [...carried.flatMap(({ target }) => target ?? []), ...removed];
  const named = new Set(displaced.flatMap(({ definition }) => filesNamedBy(definition)));
  return filesHeldBy([...named], new Set(files.map(({ path }) => path)));
}

function summaryOf({ added, changed, removed, files }: PromotionReport): PromotionSummary {
  return {
    counts: { added: added.length, changed: changed.length, removed: removed.length, files: files.length },
    labels: [...added, ...changed, ...removed].slice(0, SUMMARY_LABELS).map(({ label }) => label),
  };
}
