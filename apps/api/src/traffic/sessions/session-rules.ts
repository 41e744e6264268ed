import {
  type RuleDefinition,
  type RuleOutline,
  isModifier,
  priorityInSession,
  readOutline,
  ruleDefinitionSchema,
  stringifyJson,
} from '@understudy/core';
import type { SessionRule } from '@understudy/core/api';
import { z } from 'zod';
import { within } from '../../access/scopes';
import type { CollectionChange } from '../../changes/changes';
import { invalid } from '../../http/refusals';
import { validate } from '../../http/validate';
import { reviseOutlines } from '../../rules/write-rules';

export interface NewSessionRule {
  definition: RuleDefinition;
  /** Its priority is still to be raised by the number of rules that the session was given before. */
  isRanked: boolean;
}

const definitionsSchema = z.object({ rules: z.array(ruleDefinitionSchema) });

export const placeInRules = (at: number): string => `rules.${at}.`;

/** Confines the rules to the session, and gives those that have no priority their place in it. */
export function rulesFor(session: string, given: SessionRule[]): NewSessionRule[] {
  const stray = given.findIndex(({ match }) => (match.session ?? session) !== session);
  if (stray >= 0) throw otherSession(`${placeInRules(stray)}match.session`, session);
  const rules = given.map(({ priority, ...rule }, at) => ({
    ...rule,
    priority: priority ?? priorityInSession(rule.action, at),
    match: { ...rule.match, session },
  }));
  return validate(definitionsSchema, { rules }).rules.map((definition, at) => ({
    definition,
    isRanked: given[at]?.priority === undefined && !isModifier(definition.action),
  }));
}

export function otherSession(path: string, session: string): Error {
  return invalid([{ path, message: `The rule belongs to the session "${session}". Leave this out.` }]);
}

export function ranked({ definition, isRanked }: NewSessionRule, earlierRules: number): RuleDefinition {
  return isRanked ? { ...definition, priority: definition.priority + earlierRules } : definition;
}

export async function deleteRulesOf(change: CollectionChange, name: string): Promise<void> {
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

export async function moveRulesOf(change: CollectionChange, name: string, session: string): Promise<void> {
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
  { tx, scope }: CollectionChange,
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
