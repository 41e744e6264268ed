import type { StoredRule } from '@understudy/core';
import { type RuleWrite, appendVersions } from './write-rules';

/** A rule that comes from outside the database, with the row that it goes to. */
export interface ArrivingRule extends StoredRule {
  /** A row that is not there is made, and one that was deleted comes back. */
  id: string;
  key: string;
  position: number;
  action: string;
  /** That of the row as it is; `action` if the row is new. */
  previousAction: string;
}

/** Other callers are answered between batches. */
const BATCH_RULES = 1000;
const BATCH_LENGTH = 4 * 1024 * 1024;

/** Gives each rule its next version. One whose action changes keeps the config that it had. */
export async function upsertRules(write: RuleWrite, rules: ArrivingRule[]): Promise<void> {
  const { tx, scope, revision } = write;
  const now = new Date();
  for (const batch of inBatches(rules)) {
    const switching = batch.filter(({ action, previousAction }) => action !== previousAction);
    await tx.$executeRaw`
      UPDATE rule
      SET "parkedConfigs" = (("parkedConfigs"::jsonb || jsonb_build_object(given.was, config)) - given.action)::text
      FROM unnest(
        ${switching.map(({ id }) => id)}::text[],
        ${switching.map(({ previousAction }) => previousAction)}::text[],
        ${switching.map(({ action }) => action)}::text[]) AS given (id, was, action)
      WHERE rule.id = given.id`;
    await tx.$executeRaw`
      INSERT INTO rule ("collectionId", "isDefault", revision, "createdAt", "updatedAt", id, key, position, outline, config)
      SELECT ${scope.collectionId}, false, ${revision}, ${now}, ${now}, * FROM unnest(
        ${batch.map(({ id }) => id)}::text[],
        ${batch.map(({ key }) => key)}::text[],
        ${batch.map(({ position }) => position)}::int[],
        ${batch.map(({ outline }) => outline)}::text[],
        ${batch.map(({ config }) => config)}::text[])
      ON CONFLICT (id) DO UPDATE
      SET outline = excluded.outline, config = excluded.config, position = excluded.position, "deletedAt" = NULL,
        version = rule.version + 1, revision = excluded.revision, "updatedAt" = excluded."updatedAt"`;
    await appendVersions(write, batch);
  }
}

function* inBatches(rules: ArrivingRule[]): Generator<ArrivingRule[]> {
  let batch: ArrivingRule[] = [];
  let length = 0;
  for (const rule of rules) {
    batch.push(rule);
    length += rule.config.length;
    if (batch.length < BATCH_RULES && length < BATCH_LENGTH) continue;
    yield batch;
    [batch, length] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
