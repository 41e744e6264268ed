import { type RuleDefinition, readRule } from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import type { Rule as StoredRow } from '../generated/prisma/client';

/** Parked configs can be as large as the one in use, and only a save needs them. */
export const WITHOUT_PARKED = { parkedConfigs: true } as const;
export type RuleRow = Omit<StoredRow, keyof typeof WITHOUT_PARKED>;

export function presentRule(row: RuleRow, definition: RuleDefinition = readRule(row)): Rule {
  return {
    id: row.id,
    key: row.key,
    ...definition,
    version: row.version,
    isDefault: row.isDefault,
    createdAt: row.createdAt.getTime(),
    updatedAt: row.updatedAt.getTime(),
    ...(row.deletedAt && { deletedAt: row.deletedAt.getTime() }),
  };
}
