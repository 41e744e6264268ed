import { type RuleDefinition, type StoredRule, readRule } from '@understudy/core';
import type { Rule } from '@understudy/core/api';

/** Parked configs can be as large as the one in use, and only a save needs them. */
export const WITHOUT_PARKED = { parkedConfigs: true } as const;

/** Of the table of rules, or of scratch rules. */
export interface RuleRow extends StoredRule {
  id: string;
  key: string;
  version: number;
  createdAt: Date;
  updatedAt: Date;
  isDefault?: boolean;
  deletedAt?: Date | null;
}

export function presentRule(row: RuleRow, definition: RuleDefinition = readRule(row)): Rule {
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
