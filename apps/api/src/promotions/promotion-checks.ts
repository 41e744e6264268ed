import { type Problem, needsOf } from '@understudy/core';
import {
  type Contents,
  type KeyedRule,
  type PromotionPlan,
  type PromotionRequest,
  isPromotable,
  labelOf,
} from '@understudy/core/api';
import { within } from '../access/scopes';
import type { CollectionChange } from '../changes/changes';
import { conflict, invalid } from '../http/refusals';

export function requireRevision(
  path: 'sourceRevision' | 'targetRevision',
  request: PromotionRequest,
  current: number,
): void {
  const expected = request[path];
  if (expected === undefined || expected === current) return;
  const side = path === 'sourceRevision' ? 'source' : 'target';
  const message = `The ${side} is at revision ${current}, not ${expected}. Review the differences again.`;
  throw conflict([{ path, message }]);
}

/** An id that picks nothing is a mistake, and is never passed over. */
export function requireKnownRules(
  { ruleIds = [], prune }: PromotionRequest,
  source: Contents,
  plan: PromotionPlan,
): void {
  const offered = new Map(source.rules.map((rule) => [rule.id, rule]));
  const removed = new Set(plan.removed.map(({ id }) => id));
  const unpromotable = ruleIds.flatMap((id, at): Problem[] => {
    const rule = offered.get(id);
    if (rule && isPromotable(rule)) return [];
    const message = rule
      ? `"${id}" belongs to a session, and is never promoted.`
      : `The source has no rule "${id}".`;
    return [{ path: `ruleIds.${at}`, message }];
  });
  const unprunable = (Array.isArray(prune) ? prune : []).flatMap((id, at): Problem[] =>
    removed.has(id)
      ? []
      : [{ path: `prune.${at}`, message: `"${id}" is not the targetRuleId of a rule in onlyInTarget.` }],
  );
  const problems = [...unpromotable, ...unprunable];
  if (problems.length > 0) throw invalid(problems);
}

/** Names each missing variable once, with the first rule that uses it. */
export async function requireVariables({ tx, scope }: CollectionChange, rules: KeyedRule[]): Promise<void> {
  const variables = await tx.variable.findMany({ where: within(scope), select: { name: true } });
  const settled = new Set(variables.map(({ name }) => name));
  const problems: Problem[] = [];
  for (const { id, definition } of rules) {
    for (const { kind, name, path } of needsOf(definition)) {
      if (kind !== 'variable' || settled.has(name)) continue;
      settled.add(name);
      problems.push({
        path: `rules.${id}.${path}`,
        message: `The target has no variable "${name}", which the rule "${labelOf(definition)}" uses. Set it there first.`,
      });
    }
  }
  if (problems.length > 0) throw invalid(problems);
}
