import { Injectable } from '@nestjs/common';
import { Refusal, type Resolution, checkResolution, stringifyJson } from '@understudy/core';
import { type Hit, type Page, type PageQuery, type Resolved, idSchema } from '@understudy/core/api';
import { Bus } from '@understudy/platform/bus';
import { tellListeners } from '@understudy/platform/live';
import { type CollectionScope, within } from '../../access/scopes';
import { Database } from '../../database/database';
import { readCursor, toPage } from '../../http/pages';
import { invalid, notFound } from '../../http/refusals';
import { fittingCount } from '../../rules/page-budget';
import { Runtime } from '../../runtime';
import { inBase64, phaseSchema, presentHit } from './present-hit';

@Injectable()
export class HitsService {
  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
    private readonly bus: Bus,
  ) {}

  async list(scope: CollectionScope, query: PageQuery): Promise<Page<Hit>> {
    const sizes = await this.db.$queryRaw<{ id: string; bytes: number }[]>`
      SELECT id, coalesce(octet_length("requestBody"), 0) + coalesce(octet_length("responseBody"), 0) AS bytes
      FROM breakpoint_hit
      WHERE "collectionId" = ${scope.collectionId} AND id > ${readCursor(query, idSchema) ?? ''}
        AND resolution IS NULL AND "expiresAt" > now()
      ORDER BY id LIMIT ${query.limit + 1}`;
    const { items, nextCursor } = toPage(sizes, fittingCount(sizes, query.limit), ({ id }) => id);
    const rows = await this.db.breakpointHit.findMany({
      where: { ...within(scope), id: { in: items.map(({ id }) => id) }, resolution: null },
      orderBy: { id: 'asc' },
    });
    return { items: rows.map((row) => inBase64(presentHit(row))), nextCursor };
  }

  async resolve(scope: CollectionScope, id: string, resolution: Resolution): Promise<Resolved> {
    const hit = await this.db.breakpointHit.findFirst({
      where: { ...within(scope), id },
      select: { type: true },
    });
    if (!hit) throw notFound('breakpoint hit', id, 'It may have been resolved, or have timed out.');
    const { bodyBytes } = this.runtime.config.limits;
    const problems = checkResolution(resolution, phaseSchema.parse(hit.type), bodyBytes);
    if (problems.length > 0) throw invalid(problems);

    const won = await this.db.$executeRaw`
      UPDATE breakpoint_hit SET resolution = ${stringifyJson(resolution)}
      WHERE id = ${id} AND resolution IS NULL AND "expiresAt" > now()`;
    if (won === 0)
      throw new Refusal('CONFLICT', `The hit "${id}" has been resolved already, or has timed out.`);
    // This also wakes the gateway that holds the exchange.
    tellListeners(this.bus, { ...within(scope), type: 'breakpoint:resumed', id });
    return { id, action: resolution.action };
  }
}
