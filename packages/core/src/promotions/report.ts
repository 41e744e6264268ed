import { z } from 'zod';
import { DEFINITION_FILES, isDefinitionFile } from '../grpc/services';
import { stringifyJson } from '../json/stringify';
import type { RuleOutline } from '../rules/definition';
import { type Difference, differencesOf } from './differences';
import type { KeyedRule, PromotionPlan } from './plan';

const MAX_DIFFERENCE_LENGTH = 64 * 1024;
const MAX_TOTAL_LENGTH = 8 * 1024 * 1024;
const MAX_LABEL_LENGTH = 200;
/** Every gRPC rule needs them all. The report's own `files` has the whole list. */
const MAX_DEFINITIONS_OF_A_RULE = 20;

const fieldDifferenceSchema = z.object({
  path: z.string().describe('Dotted, as `config.body.amount`. `order` is the place among rules that tie.'),
  from: z.unknown().optional().describe('Absent if the target has no such field'),
  to: z.unknown().optional().describe('Absent if the field goes'),
  omitted: z.literal(true).optional().describe('The values are too large for this reply; read the two rules'),
});
export type FieldDifference = z.output<typeof fieldDifferenceSchema>;

const ruleDifferenceSchema = z
  .object({
    key: z.string(),
    name: z.string(),
    label: z.string().describe('The name, or else the method and the path'),
    isDefault: z.boolean(),
    sourceRuleId: z.string().nullable().describe('For `ruleIds`'),
    targetRuleId: z.string().nullable().describe('For `prune`. Null for a rule that is yet to be added.'),
    differences: z.array(fieldDifferenceSchema),
    files: z
      .array(z.string())
      .describe('The files and folders that it names, and in which something changes'),
  })
  .meta({ id: 'RuleDifference' });
export type RuleDifference = z.output<typeof ruleDifferenceSchema>;

const contentSchema = z.object({ sha256: z.string(), size: z.int() });

export const promotionReportSchema = z.object({
  added: z.array(ruleDifferenceSchema),
  changed: z.array(ruleDifferenceSchema),
  removed: z.array(ruleDifferenceSchema),
  onlyInTarget: z
    .array(ruleDifferenceSchema)
    .describe('These stay. Their differences are what pruning would do.'),
  files: z.array(z.object({ path: z.string(), from: contentSchema.optional(), to: contentSchema })),
});
export type PromotionReport = z.output<typeof promotionReportSchema>;

/** A plan as a reviewer reads it. Every rule is listed; values are, for as long as they fit. */
export function reportOn({ carried, removed, onlyInTarget, files }: PromotionPlan): PromotionReport {
  const budget = new Budget();
  const definitions = files
    .map(({ to }) => to.path)
    .filter(isDefinitionFile)
    .slice(0, MAX_DEFINITIONS_OF_A_RULE);
  const arriving = ({
    source,
    target,
    differences,
    files,
  }: PromotionPlan['carried'][number]): RuleDifference => ({
    ...headingOf(source),
    sourceRuleId: source.id,
    targetRuleId: target?.id ?? null,
    differences: budget.fit(differences),
    files: files.flatMap((name) => (name === DEFINITION_FILES ? definitions : name)),
  });
  const leaving = (rule: KeyedRule): RuleDifference => ({
    ...headingOf(rule),
    sourceRuleId: null,
    targetRuleId: rule.id,
    differences: budget.fit(differencesOf(rule.definition, {})),
    files: [],
  });
  // Changes draw on the budget first: they are what cannot be seen by reading one rule.
  const changed = carried.filter(({ target }) => target).map(arriving);
  return {
    added: carried.filter(({ target }) => !target).map(arriving),
    changed,
    removed: removed.map(leaving),
    onlyInTarget: onlyInTarget.map(leaving),
    files: files.map(({ from, to }) => ({
      path: to.path,
      from: from && { sha256: from.sha256, size: from.size },
      to: { sha256: to.sha256, size: to.size },
    })),
  };
}

export function labelOf({ name, match: { method = '*', path, url, host } }: RuleOutline): string {
  const place = path ?? url ?? host ?? '*';
  const label = name || `${[method].flat().join('|')} ${typeof place === 'string' ? place : place.regex}`;
  return label.slice(0, MAX_LABEL_LENGTH);
}

function headingOf({
  key,
  isDefault,
  definition,
}: KeyedRule): Pick<RuleDifference, 'key' | 'name' | 'label' | 'isDefault'> {
  return { key, name: definition.name, label: labelOf(definition), isDefault };
}

class Budget {
  private left = MAX_TOTAL_LENGTH;

  fit(differences: Difference[]): FieldDifference[] {
    const shown: FieldDifference[] = [];
    const omitted = new Set<string>();
    for (const { path, from, to } of differences) {
      const difference = { path: path.join('.'), from, to };
      const { length } = stringifyJson(difference);
      if (length <= Math.min(MAX_DIFFERENCE_LENGTH, this.left)) {
        this.left -= length;
        shown.push(difference);
      } else {
        // Deeper names are the user's own, and have no bound in number or length.
        omitted.add(path.slice(0, 2).join('.'));
      }
    }
    return [...shown, ...[...omitted].map((path): FieldDifference => ({ path, omitted: true }))];
  }
}
