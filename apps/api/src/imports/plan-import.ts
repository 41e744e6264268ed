import { readOutline } from '@understudy/core';
import { type PreviewedRule, settleTies } from '@understudy/core/api';
import type { CollectionChange } from '../changes/changes';
import { newId } from '../database/ids';
import type { ArrivingRule } from '../rules/upsert-rules';
import { nextPosition } from '../rules/write-rules';
import type { ReadRule } from './protocol';

export interface PlannedRule extends ReadRule, ArrivingRule {
  change: PreviewedRule['change'];
  /** It is unchanged, and only makes way for another. */
  isShifted: boolean;
}

interface Row {
  id: string;
  key: string;
  position: number;
  isDeleted: boolean;
  outline: string;
  configSha256: string;
}

/** Pairs rules by key, as a promotion does, but compares stored text: parsing thousands would stall the API. */
export async function planImport(change: CollectionChange, rules: ReadRule[]): Promise<PlannedRule[]> {
  const rows = await change.tx.$queryRaw<Row[]>`
    SELECT id, key, position, "deletedAt" IS NOT NULL AS "isDeleted", outline,
      encode(sha256(convert_to(config, 'UTF8')), 'hex') AS "configSha256"
    FROM rule
    WHERE "collectionId" = ${change.scope.collectionId} AND key = ANY(${rules.map(({ summary }) => summary.key)}::text[])`;
  const present = new Map(rows.map((row) => [row.key, row]));

  let freePosition = await nextPosition(change);
  const seats = settleTies(
    rules.map(({ summary: { key }, tie }, sourcePosition) => {
      const row = present.get(key);
      const position = row && !row.isDeleted ? row.position : freePosition++;
      return {
        key,
        tie,
        sourcePosition,
        position,
        standing: position === row?.position ? 'movable' : 'newcomer',
      };
    }),
  );

  return rules.map((rule) => {
    const { key, action } = rule.summary;
    const row = present.get(key);
    const position = seats.get(key)?.position ?? 0;
    const isSame = row?.outline === rule.outline && row.configSha256 === rule.configSha256;
    const change = !row || row.isDeleted ? 'created' : isSame ? 'unchanged' : 'changed';
    return {
      ...rule,
      id: row?.id ?? newId('rule'),
      key,
      position,
      action,
      previousAction: row && row.outline !== rule.outline ? readOutline(row.outline).action : action,
      change,
      isShifted: change === 'unchanged' && position !== row?.position,
    };
  });
}
