import { Injectable } from '@nestjs/common';
import { Refusal, type StoredRule, readRule } from '@understudy/core';
import { type CollectionScope, within } from '../access/scopes';
import { Changes, type CollectionChange } from '../changes/changes';
import { restoreFiles } from '../files/carry-files';
import { requireFileRoom } from '../files/file-admission';
import { notFound } from '../http/refusals';
import { restoreRules } from '../rules/carry-rules';
import { RuleAdmission } from '../rules/rule-admission';
import { admitRules } from './admit-rules';
import { type PromotionRow, WITHOUT_DETAIL } from './promotion-history.service';
import { requireUndisturbed } from './revert-conflicts';
import { REVERTIBLE_PROMOTIONS, dropNotes } from './revert-notes';

@Injectable()
export class RevertService {
  constructor(
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
  ) {}

  revert(scope: CollectionScope, id: string): Promise<PromotionRow> {
    return this.changes.toCollection(scope, async (change) => {
      const { tx } = change;
      const promotion = await tx.promotion.findFirst({
        where: { ...within(scope), id },
        omit: WITHOUT_DETAIL,
      });
      if (!promotion) throw notFound('promotion', id, 'A promotion is reverted on its target.');
      requireRevertible(promotion);
      await requireUndisturbed(change, promotion);

      await restoreFiles(change, id);
      await requireFileRoom(change, []);
      await this.admitReturning(change, id);
      await restoreRules(change, id);
      await dropNotes(change, id);
      await change.record({ action: 'promotion.reverted', targetId: id });
      const data = { revertedAt: new Date(), revertedBy: JSON.stringify(scope.actor) };
      return tx.promotion.update({ where: { id }, data, omit: WITHOUT_DETAIL });
    });
  }

  private async admitReturning(change: CollectionChange, promotionId: string): Promise<void> {
    const rows = await change.tx.$queryRaw<({ id: string } & StoredRule)[]>`
      SELECT "ruleId" AS id, outline, config FROM promoted_rule JOIN rule_version USING ("ruleId", version)
      WHERE "promotionId" = ${promotionId} AND fate <> 'shifted' AND "deletedAt" IS NULL`;
    const leaving = await change.tx.promotedRule.count({ where: { promotionId, fate: 'carried' } });
    const rules = rows.map((row) => ({ id: row.id, definition: readRule(row) }));
    await admitRules(this.admission, change, rules, rules.length - leaving);
  }
}

function requireRevertible({ revertible, revertedAt }: PromotionRow): void {
  if (revertible) return;
  throw new Refusal(
    'CONFLICT',
    revertedAt
      ? 'This promotion is already reverted. To bring it back, promote again.'
      : `Only the latest ${REVERTIBLE_PROMOTIONS} promotions can be reverted. Roll back its rules one by one.`,
  );
}
