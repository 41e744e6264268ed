import { Refusal } from '@understudy/core';
import { type CollectionScope, within } from '../access/scopes';
import type { Transaction } from '../database/database';
import type { Rule as StoredRow } from '../generated/prisma/client';
import { notFound } from '../http/refusals';

export async function findRule(
  tx: Transaction,
  scope: CollectionScope,
  id: string,
  { expectedVersion, evenIfDeleted }: { expectedVersion?: number; evenIfDeleted?: boolean } = {},
): Promise<StoredRow> {
  const row = await tx.rule.findFirst({ where: { ...within(scope), id } });
  if (!row || (row.deletedAt && !evenIfDeleted)) throw notFound('rule', id);
  requireVersion(row, expectedVersion);
  return row;
}

export function requireVersion(row: { version: number }, expectedVersion: number | undefined): void {
  if (expectedVersion !== undefined && expectedVersion !== row.version) {
    throw new Refusal(
      'CONFLICT',
      `The rule is at version ${row.version}, not ${expectedVersion}. Read it again, and repeat your change.`,
    );
  }
}
