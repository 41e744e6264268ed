import { type RuleOutline, readOutline, stringifyJson } from '@understudy/core';
import { within } from '../../access/scopes';
import { reviseOutlines } from '../../rules/write-rules';
import type { SessionChange } from './session-changes';

export async function deleteRulesOf(change: SessionChange, name: string): Promise<void> {
  const { tx, scope, revision } = change;
  const now = new Date();
  for (const { id, version, outline } of await rulesOf(change, name)) {
    await tx.rule.updateMany({
      where: { ...within(scope), id },
      data: { deletedAt: now, updatedAt: now, revision },
    });
    await change.record({ action: 'rule.deleted', targetId: id, details: { name: outline.name, version } });
  }
}

export async function moveRulesOf(change: SessionChange, name: string, session: string): Promise<void> {
  const rules = await rulesOf(change, name);
  await reviseOutlines(
    change,
    rules.map(({ id, outline }) => ({
      id,
      outline: stringifyJson({ ...outline, match: { ...outline.match, session } }),
    })),
  );
  for (const { id, version, outline } of rules) {
    const details = { name: outline.name, version: version + 1, fields: ['match'] };
    await change.record({ action: 'rule.updated', targetId: id, details });
  }
}

async function rulesOf(
  { tx, scope }: SessionChange,
  name: string,
): Promise<{ id: string; version: number; outline: RuleOutline }[]> {
  const rows = await tx.rule.findMany({
    where: { ...within(scope), deletedAt: null, outline: { contains: `"session":"${name}"` } },
    select: { id: true, version: true, outline: true },
  });
  return rows
    .map((row) => ({ ...row, outline: readOutline(row.outline) }))
    .filter(({ outline }) => outline.match.session === name);
}
