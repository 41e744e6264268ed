// Rules' rows say what has changed, whichever way it did. The audit log adds the steps that a row has since
// overwritten, so that a rule made, edited and deleted between two polls is three events.
import { z } from 'zod';
import type { Transaction } from '../../database/database';

/** Beyond either, listeners are told to list the rules again. */
const MAX_STEPS = 100;
const MAX_BYTES = 32 * 1024 * 1024;

export interface RuleStep {
  name: 'rule:created' | 'rule:updated' | 'rule:toggled' | 'rule:deleted';
  id: string;
  version: number;
}

export type Step = RuleStep | { name: 'rules:reordered' | 'rules:changed' | 'paused-or-resumed' };

/** How far a collection's changes have been told. */
export interface Told {
  revision: number;
  auditId: bigint;
}

interface Note {
  action: string;
  targetId: string;
  details: string;
}

interface ChangedRow {
  id: string;
  version: number;
  deleted: boolean;
  bytes: number;
}

const RULE_EVENTS: Partial<Record<string, RuleStep['name']>> = {
  'rule.created': 'rule:created',
  'rule.restored': 'rule:created',
  'rule.updated': 'rule:updated',
  'rule.rolled-back': 'rule:updated',
  'rule.deleted': 'rule:deleted',
};

const detailsSchema = z.object({ version: z.int().default(1), fields: z.array(z.string()).default([]) });

/** `tx` must see one moment. */
export async function stepsSince(tx: Transaction, collectionId: string, told: Told): Promise<Step[]> {
  const notes = await tx.auditEntry.findMany({
    where: {
      collectionId,
      id: { gt: told.auditId },
      action: { in: [...Object.keys(RULE_EVENTS), 'rules.reordered', 'collection.updated'] },
    },
    orderBy: { id: 'asc' },
    take: MAX_STEPS + 1,
  });
  const noted = notes.flatMap(stepsOf);
  // A reordering sends every rule, so only those that came or went need events of their own.
  const reordered = noted.some(({ name }) => name === 'rules:reordered');
  const rows = await tx.$queryRaw<ChangedRow[]>`
    SELECT id, version, "deletedAt" IS NOT NULL AS deleted, octet_length(config) AS bytes FROM rule
    WHERE "collectionId" = ${collectionId} AND revision > ${told.revision}
      AND (NOT ${reordered} OR version = 1 OR "deletedAt" IS NOT NULL)
    ORDER BY revision, position LIMIT ${MAX_STEPS + 1}`;

  const bytes = rows.reduce((sum, row) => sum + row.bytes, 0);
  if (Math.max(notes.length, rows.length) > MAX_STEPS || bytes > MAX_BYTES)
    return [{ name: 'rules:changed' }];
  return [...noted, ...rows.filter((row) => !isTold(row, noted)).map(stepTo)];
}

function stepsOf({ action, targetId: id, details }: Note): Step[] {
  if (action === 'rules.reordered') return [{ name: 'rules:reordered' }];
  const { version, fields } = detailsSchema.parse(JSON.parse(details));
  const name = RULE_EVENTS[action];
  if (!name) return fields.includes('settings.paused') ? [{ name: 'paused-or-resumed' }] : [];
  return [{ name: fields.join() === 'enabled' ? 'rule:toggled' : name, id, version }];
}

function isTold({ id, version, deleted }: ChangedRow, steps: Step[]): boolean {
  const last = steps.filter((step) => 'id' in step).findLast((step) => step.id === id);
  return last?.version === version && (last.name === 'rule:deleted') === deleted;
}

function stepTo({ id, version, deleted }: ChangedRow): RuleStep {
  if (deleted) return { name: 'rule:deleted', id, version };
  return { name: version === 1 ? 'rule:created' : 'rule:updated', id, version };
}
