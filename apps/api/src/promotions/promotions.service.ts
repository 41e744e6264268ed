import { Injectable } from '@nestjs/common';
import { isDefinitionFile } from '@understudy/core';
import { type PromotionRequest, type PromotionResult, planPromotion, reportOn } from '@understudy/core/api';
import { type CollectionScope, called, visibleCollections } from '../access/scopes';
import { Changes, holdStill } from '../changes/changes';
import { Database } from '../database/database';
import { rolledBack } from '../database/rolled-back';
import { carryFiles } from '../files/carry-files';
import { requireFileRoom } from '../files/file-admission';
import { invalid, notFound } from '../http/refusals';
import { RuleAdmission } from '../rules/rule-admission';
import { nextPosition } from '../rules/write-rules';
import { admitRules } from './admit-rules';
import { applyPromotion } from './apply-promotion';
import { requireKnownRules, requireRevision, requireVariables } from './promotion-checks';
import { readContents } from './read-contents';

@Injectable()
export class PromotionsService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
    private readonly admission: RuleAdmission,
  ) {}

  async promote(source: CollectionScope, request: PromotionRequest): Promise<PromotionResult> {
    const target = await this.enterTarget(source, request.targetCollectionId);
    return this.changes.toCollection(
      target,
      async (change) => {
        const { tx } = change;
        const sourceRevision = (await holdStill(tx, source)).revision;
        const targetRevision = change.collection.revision;
        requireRevision('targetRevision', request, targetRevision);
        requireRevision('sourceRevision', request, sourceRevision);

        const offered = await readContents(tx, source);
        const present = await readContents(tx, target);
        const plan = planPromotion(
          offered,
          { ...present, freePosition: await nextPosition(change) },
          request,
        );
        requireKnownRules(request, offered, plan);

        const report = reportOn(plan);
        const arriving = plan.carried.map((rule) => rule.source);
        await requireVariables(change, arriving);
        // A gRPC rule is checked against the definitions that come with it. They are taken out again, since the
        // notes for a revert must see the files as they were.
        const definitions = plan.files.map(({ to }) => to.path).filter(isDefinitionFile);
        await rolledBack(tx, async () => {
          await carryFiles(change, source, definitions);
          await admitRules(this.admission, change, arriving, report.added.length - report.removed.length);
        });
        await requireFileRoom(
          change,
          plan.files.map(({ to }) => to),
        );

        if (request.dryRun || arriving.length + plan.removed.length === 0)
          return { id: null, targetRevision, sourceRevision, ...report };
        const applied = await applyPromotion(change, source, plan, report);
        return { id: applied.id, targetRevision: change.revision, sourceRevision, ...applied.report };
      },
      { source },
    );
  }

  private async enterTarget(source: CollectionScope, name: string): Promise<CollectionScope> {
    const target = await this.db.collection.findFirst({
      where: { ...visibleCollections(source), ...called(name), deletedAt: null },
      select: { id: true },
    });
    if (!target) throw notFound('collection', name);
    if (target.id === source.collectionId) {
      throw invalid([
        { path: 'targetCollectionId', message: `"${name}" is the source. Name another collection.` },
      ]);
    }
    return { ...source, collectionId: target.id };
  }
}
