// Reads and changes of scratch rules, other than adding them. A change needs its session's row locked.
import {
  FIRST_SESSION_PRIORITY,
  isModifier,
  priorityInSession,
  type RuleDefinition,
  readRule,
  storeRule,
} from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { changedFields } from '../changes/changed-fields';
import type { CollectionChange } from '../changes/changes';
import type { Transaction } from '../database/database';
import type { Prisma, ScratchRule, Session } from '../generated/prisma/client';
import { afterSwitch } from '../rules/parked-configs';
import { WITHOUT_PARKED, presentScratchRule } from '../rules/present-rule';
import { upsertRules } from '../rules/upsert-rules';
import { nextPosition } from '../rules/write-rules';
import type { SessionChange, SessionWork } from '../traffic/sessions/session-changes';
import { newsOfRules } from './follow-ups';

type Owner = Pick<CollectionScope, 'collectionId'>;

export function scratchRulesOf({ collectionId }: Owner, name?: string): Prisma.ScratchRuleWhereInput {
  return { session: { collectionId, name, ttlMs: { not: null } } };
}

export function findScratchRule(tx: Transaction, owner: Owner, id: string): Promise<ScratchRule | null> {
  return tx.scratchRule.findFirst({ where: { ...scratchRulesOf(owner), id } });
}

export async function ephemeralAmong(
  tx: Transaction,
  { collectionId }: Owner,
  names: string[],
): Promise<string[]> {
  const where = { collectionId, name: { in: names }, ttlMs: { not: null } };
  return (await tx.session.findMany({ where, select: { name: true } })).map(({ name }) => name);
}

export function presentScratch(row: Omit<ScratchRule, keyof typeof WITHOUT_PARKED>): Rule {
  return presentScratchRule(row, readRule(row));
}

/** Has gateways load the session again. Gives the revision for the rows that change. */
export async function raiseScratchRevision(tx: Transaction, id: string): Promise<number> {
  const data = { scratchRevision: { increment: 1 }, lastUsedAt: new Date() };
  return (await tx.session.update({ where: { id }, data, select: { scratchRevision: true } }))
    .scratchRevision;
}

/** A rule that turns from modifier to answer, or back, is placed as a new one would be, unless its author has placed it. */
export async function priorityAfterEdit(
  tx: Transaction,
  { id, rulesAdded }: Session,
  before: RuleDefinition,
  { action, priority }: RuleDefinition,
): Promise<number> {
  const wasPlacedBySession = priority === before.priority && priority >= FIRST_SESSION_PRIORITY;
  if (!wasPlacedBySession || isModifier(action) === isModifier(before.action)) return priority;
  await tx.session.updateMany({ where: { id }, data: { rulesAdded: { increment: 1 } } });
  return priorityInSession(action, rulesAdded);
}

export async function reviseScratchRule(
  { tx, tell }: SessionWork,
  row: ScratchRule,
  definition: RuleDefinition,
): Promise<Rule> {
  const current = readRule(row);
  const data = {
    ...storeRule(definition),
    parkedConfigs: afterSwitch(row, current.action, definition.action),
    version: row.version + 1,
    revision: await raiseScratchRevision(tx, row.sessionId),
    updatedAt: new Date(),
  };
  await tx.scratchRule.updateMany({ where: { id: row.id }, data });
  tell({
    type: changedFields(current, definition).join() === 'enabled' ? 'rule:toggled' : 'rule:updated',
    id: row.id,
  });
  return presentScratchRule({ ...row, ...data }, definition);
}

export async function renameInScratchRules(
  change: SessionWork,
  session: Session,
  name: string,
): Promise<void> {
  for (const row of await change.tx.scratchRule.findMany({ where: { sessionId: session.id } })) {
    const definition = readRule(row);
    await reviseScratchRule(change, row, { ...definition, match: { ...definition.match, session: name } });
  }
}

/** Moves them into the collection, with the ids and keys that traffic and state know them by. Gives how many. */
export async function keepScratchRules(change: SessionChange, { id: sessionId }: Session): Promise<number> {
  const { tx } = change;
  const rows = await tx.scratchRule.findMany({
    where: { sessionId },
    orderBy: { position: 'asc' },
    omit: WITHOUT_PARKED,
  });
  const firstPosition = await nextPosition(change);
  const arriving = rows.map((row, at) => {
    const definition = readRule(row);
    const { action } = definition;
    return {
      id: row.id,
      key: row.key,
      position: firstPosition + at,
      action,
      previousAction: action,
      ...storeRule(definition),
    };
  });
  await upsertRules(change, arriving);
  await tx.$executeRaw`
    WITH moved AS (DELETE FROM scratch_rule WHERE "sessionId" = ${sessionId} RETURNING id, "parkedConfigs")
    UPDATE rule SET "parkedConfigs" = moved."parkedConfigs" FROM moved WHERE rule.id = moved.id`;
  // Their versions start again, which a listener that has a later one would take for old news.
  if (rows.length > 0) change.tell({ type: 'rules:changed', id: '' });
  return rows.length;
}

export async function tellOfDeletion({ tx, tell }: SessionWork, { id: sessionId }: Session): Promise<void> {
  const rows = await tx.scratchRule.findMany({ where: { sessionId }, select: { id: true } });
  tell(
    ...newsOfRules(
      'rule:deleted',
      rows.map(({ id }) => id),
    ),
  );
}

/** As part of a change to the collection, after which gateways look at all of its sessions. */
export async function reprioritizeScratchRules(
  { tx, scope }: CollectionChange,
  rules: { id: string; outline: string }[],
): Promise<void> {
  if (rules.length === 0) return;
  // Whoever locks several sessions takes the log first.
  await tx.$executeRaw`SELECT FROM traffic_log WHERE "collectionId" = ${scope.collectionId} FOR UPDATE`;
  await tx.$executeRaw`
    WITH given AS (
      SELECT * FROM unnest(${rules.map(({ id }) => id)}::text[], ${rules.map(({ outline }) => outline)}::text[]) AS given (id, outline)),
    s AS (
      UPDATE session SET "scratchRevision" = "scratchRevision" + 1
      WHERE id IN (SELECT "sessionId" FROM scratch_rule JOIN given USING (id)) RETURNING id, "scratchRevision")
    UPDATE scratch_rule r SET outline = given.outline, version = version + 1, revision = "scratchRevision", "updatedAt" = now()
    FROM given, s WHERE r.id = given.id AND s.id = r."sessionId"`;
}
