import type { KeyedRule } from '@understudy/core/api';
import type { CollectionChange } from '../changes/changes';
import type { RuleAdmission } from '../rules/rule-admission';

/** For rules that the request does not spell out: a problem's path names each by its id. */
export async function admitRules(
  admission: RuleAdmission,
  change: CollectionChange,
  rules: Pick<KeyedRule, 'id' | 'definition'>[],
  growth: number,
): Promise<void> {
  if (growth > 0) await admission.requireRoom(change, growth);
  const definitions = rules.map(({ definition }) => definition);
  await admission.requireSound(change, definitions, (at) => `rules.${rules[at]?.id ?? at}.`);
}
