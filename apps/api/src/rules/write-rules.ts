// Every write to a rule's row is here or in carry-rules.ts. Each stamps the row with the collection's revision,
// since gateways load only the rows that are newer than their copy.
import { DEFAULT_RULE, type RuleDefinition, readRule, storeRule } from '@understudy/core';
import { DEFAULT_RULE_KEY, type Rule } from '@understudy/core/api';
import { within } from '../access/scopes';
import { changedFields } from '../changes/changed-fields';
import type { AuditNote } from '../audit/write-audit';
import type { CollectionChange } from '../changes/changes';
import { newId } from '../database/ids';
import type { Rule as StoredRow } from '../generated/prisma/client';
import { afterSwitch } from './parked-configs';
import { presentRule } from './present-rule';

export type RuleWrite = Pick<CollectionChange, 'tx' | 'scope' | 'revision'>;

export async function insertDefaultRule(write: RuleWrite): Promise<void> {
  await insertRules(write, [DEFAULT_RULE], { isDefault: true });
}

export async function insertRules(
  write: RuleWrite,
  definitions: RuleDefinition[],
  { isDefault = false } = {},
): Promise<Rule[]> {
  const { tx, scope, revision } = write;
  const now = new Date();
  const shared = { isDefault, version: 1, createdAt: now, updatedAt: now };
  const rows = definitions.map((definition) => ({
    ...shared,
    ...storeRule(definition),
    id: newId('rule'),
    key: isDefault ? DEFAULT_RULE_KEY : newId('key'),
  }));
  await tx.$executeRaw`
    WITH made AS (
      INSERT INTO rule ("collectionId", "isDefault", revision, "createdAt", "updatedAt", id, key, outline, config, position)
      SELECT ${scope.collectionId}, ${isDefault}, ${revision}, ${now}, ${now}, id, key, outline, config,
        number + (SELECT coalesce(max(position), -1) FROM rule WHERE "collectionId" = ${scope.collectionId})
      FROM unnest(
        ${rows.map(({ id }) => id)}::text[],
        ${rows.map(({ key }) => key)}::text[],
        ${rows.map(({ outline }) => outline)}::text[],
        ${rows.map(({ config }) => config)}::text[]) WITH ORDINALITY AS given (id, key, outline, config, number)
      RETURNING *)
    INSERT INTO rule_version ("ruleId", version, author, outline, config, "createdAt")
    SELECT id, version, ${JSON.stringify(scope.actor)}, outline, config, "updatedAt" FROM made`;
  return rows.map((row, at) => presentRule(row, definitions[at]));
}

/** Saves a definition as the rule's next version. With no field changed, it writes nothing. */
export async function reviseRule(
  write: RuleWrite,
  row: StoredRow,
  definition: RuleDefinition,
): Promise<{ rule: Rule; fields: string[] }> {
  const current = readRule(row);
  const fields = changedFields(current, definition);
  if (fields.length === 0) return { rule: presentRule(row, current), fields };
  const revised = await updateRow(write, row, {
    ...storeRule(definition),
    parkedConfigs: afterSwitch(row, current.action, definition.action),
    version: row.version + 1,
  });
  await appendVersions(write, [row]);
  return { rule: presentRule(revised, definition), fields };
}

/** Gives many rules their next version at once, without reading their configs. */
export async function reviseOutlines(
  write: RuleWrite,
  rules: { id: string; outline: string }[],
): Promise<void> {
  await write.tx.$executeRaw`
    UPDATE rule
    SET outline = given.outline, version = version + 1, revision = ${write.revision}, "updatedAt" = ${new Date()}
    FROM unnest(${rules.map(({ id }) => id)}::text[], ${rules.map(({ outline }) => outline)}::text[]) AS given (id, outline)
    WHERE rule.id = given.id AND "collectionId" = ${write.scope.collectionId}`;
  await appendVersions(write, rules);
}

export async function setDeleted(write: RuleWrite, row: StoredRow, deleted: boolean): Promise<Rule> {
  return presentRule(await updateRow(write, row, { deletedAt: deleted ? new Date() : null }));
}

/** The default rule takes position 0. */
export async function nextPosition({ tx, scope }: RuleWrite): Promise<number> {
  const last = await tx.rule.findFirst({
    where: within(scope),
    orderBy: { position: 'desc' },
    select: { position: true },
  });
  return last ? last.position + 1 : 0;
}

async function updateRow(
  { tx, scope, revision }: RuleWrite,
  row: StoredRow,
  fields: Partial<StoredRow>,
): Promise<StoredRow> {
  const data = { ...fields, revision, updatedAt: new Date() };
  await tx.rule.updateMany({ where: { ...within(scope), id: row.id }, data });
  return { ...row, ...data };
}

export async function appendVersions({ tx, scope }: RuleWrite, rules: { id: string }[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO rule_version ("ruleId", version, author, outline, config, "createdAt")
    SELECT id, version, ${JSON.stringify(scope.actor)}, outline, config, "updatedAt"
    FROM rule WHERE id = ANY(${rules.map(({ id }) => id)}::text[])`;
}

export function noteOn(
  { id, name, version }: Rule,
  action: AuditNote['action'],
  fields?: string[],
): AuditNote {
  return { action, targetId: id, details: { name, version, fields } };
}
