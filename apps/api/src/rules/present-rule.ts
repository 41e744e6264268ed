import { type RuleDefinition, type StoredRule, readRule } from '@understudy/core';
import type { Rule } from '@understudy/core/api';

/** Parked configs can be as large as the one in use, and only a save needs them. */
export const WITHOUT_PARKED = { parkedConfigs: true } as const;

interface Identity extends Pick<Rule, 'id' | 'key' | 'version'> {
  createdAt: Date;
  updatedAt: Date;
  isDefault?: boolean;
  deletedAt?: Date | null;
}

export function presentRule(row: Identity & StoredRule, definition: RuleDefinition = readRule(row)): Rule {
  return ruleOf(row, definition);
}

export function presentScratchRule(row: Identity, definition: RuleDefinition): Rule {
  return { ...ruleOf(row, definition), scratch: true };
}

function ruleOf(row: Identity, definition: RuleDefinition): Rule {
  return {
    id: row.id,
    key: row.key,
    ...definition,
    version: row.version,
    isDefault: row.isDefault ?? false,
    createdAt: row.createdAt.getTime(),
    updatedAt: row.updatedAt.getTime(),
    ...(row.deletedAt && { deletedAt: row.deletedAt.getTime() }),
  };
}
