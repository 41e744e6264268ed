import { z } from 'zod';
import { type KeyedRule, type PromotionPlan, isPromotable, planPromotion } from '../promotions/plan';
import { type RuleDifference, promotionReportSchema, reportOn } from '../promotions/report';
import { compareOrderKeys, orderKey } from '../rules/order';
import { DEFAULT_RULE_KEY, type DocumentRule } from './document';

const ruleChangeSchema = promotionReportSchema.shape.added.element.pick({
  key: true,
  label: true,
  differences: true,
});
export type RuleChange = z.output<typeof ruleChangeSchema>;

const fileChangeSchema = z.object({ path: z.string(), change: z.enum(['added', 'changed', 'removed']) });

export const pushReportSchema = z.object({
  added: z.array(ruleChangeSchema),
  changed: z.array(ruleChangeSchema),
  removed: z.array(ruleChangeSchema),
  files: z.array(fileChangeSchema),
});
export type PushReport = z.output<typeof pushReportSchema>;

/** SHA-256 by path. */
export type FileHashes = ReadonlyMap<string, string>;

/** A document's rules as a collection would hold them. Each one's id is its place in the document. */
export function seatRules(rules: readonly DocumentRule[]): KeyedRule[] {
  return rules.map(({ key, rule }, position) => ({
    id: String(position),
    key,
    isDefault: key === DEFAULT_RULE_KEY,
    position,
    definition: rule,
  }));
}

/** What a document holds of a collection's rules. */
export function documentRulesOf(rules: readonly KeyedRule[]): DocumentRule[] {
  return rules
    .filter(isPromotable)
    .map((rule) => ({ rule, order: orderKey({ ...rule.definition, ...rule }) }))
    .sort((a, b) => compareOrderKeys(a.order, b.order))
    .map(({ rule: { key, definition } }) => ({ key, rule: definition }));
}

/** What makes `present` equal to `wanted`. A default rule that `wanted` leaves out stays as it is. */
export function planPush(
  wanted: readonly DocumentRule[],
  present: KeyedRule[],
  { freePosition = present.length, prune = true } = {},
): PromotionPlan {
  const keys = new Set(wanted.map(({ key }) => key));
  const unwanted = present.filter(({ key, isDefault }) => !isDefault && !keys.has(key));
  return planPromotion(
    { rules: seatRules(wanted), files: [] },
    { rules: present, files: [], freePosition },
    { prune: prune && unwanted.map(({ id }) => id) },
  );
}

export function changedFiles(from: FileHashes, to: FileHashes): PushReport['files'] {
  return [...new Set([...from.keys(), ...to.keys()])]
    .filter((path) => from.get(path) !== to.get(path))
    .sort()
    .map((path) => ({ path, change: !from.has(path) ? 'added' : to.has(path) ? 'changed' : 'removed' }));
}

export function reportOnPush(plan: PromotionPlan, files: PushReport['files']): PushReport {
  const { added, changed, removed } = reportOn(plan);
  const brief = ({ key, label, differences }: RuleDifference): RuleChange => ({ key, label, differences });
  return { added: added.map(brief), changed: changed.map(brief), removed: removed.map(brief), files };
}

export function countChanges({
  added,
  changed,
  removed,
  files,
}: Record<keyof PushReport, unknown[]>): number {
  return added.length + changed.length + removed.length + files.length;
}
