import { Injectable } from '@nestjs/common';
import { parseJson } from '@understudy/core';
import {
  type Page,
  type PageQuery,
  type Promotion,
  type PromotionDetail,
  type RuleDifference,
  actorSchema,
  promotionReportSchema,
  promotionSchema,
  promotionSummarySchema,
} from '@understudy/core/api';
import { type CollectionScope, visibleCollections, within } from '../access/scopes';
import { Database } from '../database/database';
import type { Promotion as StoredRow } from '../generated/prisma/client';
import { readCursor, toPage } from '../http/pages';
import { notFound } from '../http/refusals';

export const WITHOUT_DETAIL = { report: true, neededFiles: true } as const;
export type PromotionRow = Omit<StoredRow, keyof typeof WITHOUT_DETAIL>;

type Source = NonNullable<Promotion['source']>;

const VALUE_FIELDS = new Set(['differences']);

@Injectable()
export class PromotionHistoryService {
  constructor(private readonly db: Database) {}

  async list(scope: CollectionScope, query: PageQuery): Promise<Page<Promotion>> {
    const rows = await this.db.promotion.findMany({
      where: { ...within(scope), revision: { lt: readCursor(query, promotionSchema.shape.targetRevision) } },
      omit: WITHOUT_DETAIL,
      orderBy: { revision: 'desc' },
      take: query.limit + 1,
    });
    const sources = await this.visibleSources(scope, rows);
    const promotions = rows.map((row) => presentPromotion(row, sources));
    return toPage(promotions, query.limit, ({ targetRevision }) => targetRevision);
  }

  async get(scope: CollectionScope, id: string): Promise<PromotionDetail> {
    const row = await this.db.promotion.findFirst({ where: { ...within(scope), id } });
    if (!row) throw notFound('promotion', id, 'A promotion is listed on its target.');
    const promotion = await this.present(scope, row);
    const report = promotionReportSchema.parse(parseJson(row.report, { exactUnder: VALUE_FIELDS }));
    const shown = (rule: RuleDifference): RuleDifference =>
      promotion.source ? rule : { ...rule, sourceRuleId: null };
    return { ...promotion, ...report, added: report.added.map(shown), changed: report.changed.map(shown) };
  }

  async present(scope: CollectionScope, row: PromotionRow): Promise<Promotion> {
    return presentPromotion(row, await this.visibleSources(scope, [row]));
  }

  private async visibleSources(scope: CollectionScope, rows: PromotionRow[]): Promise<Map<string, Source>> {
    const sources = await this.db.collection.findMany({
      where: { ...visibleCollections(scope), id: { in: rows.map(({ sourceId }) => sourceId) } },
      select: { id: true, name: true },
    });
    return new Map(sources.map((source) => [source.id, source]));
  }
}

function presentPromotion(row: PromotionRow, sources: Map<string, Source>): Promotion {
  return {
    id: row.id,
    author: actorSchema.parse(JSON.parse(row.author)),
    source: sources.get(row.sourceId) ?? null,
    targetRevision: row.revision,
    ...promotionSummarySchema.parse(JSON.parse(row.summary)),
    createdAt: row.createdAt.getTime(),
    revertible: row.revertible,
    revertedAt: row.revertedAt?.getTime() ?? null,
    revertedBy: row.revertedBy === null ? null : actorSchema.parse(JSON.parse(row.revertedBy)),
  };
}
