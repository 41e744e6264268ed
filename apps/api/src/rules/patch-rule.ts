import { type RuleDefinition, type StoredRule, readRule, ruleDefinitionSchema } from '@understudy/core';
import type { RulePatch } from '@understudy/core/api';
import { validate } from '../http/validate';
import { parkedConfig } from './parked-configs';

/** The definition that a patch makes of a rule. A field set to null falls back to its default. */
export function patchRule(
  row: StoredRule & { parkedConfigs: string },
  patch: Omit<RulePatch, 'expectedVersion'>,
): RuleDefinition {
  const current = readRule(row);
  const { action = current.action } = patch;
  const config = action === current.action ? current.config : parkedConfig(row.parkedConfigs, action);
  const fields = Object.entries({ ...current, config, ...patch }).filter(([, value]) => value !== null);
  return validate(ruleDefinitionSchema, Object.fromEntries(fields));
}
