import { Injectable } from '@nestjs/common';
import type { TrafficFacets, TrafficFilters, TrafficStats, TrafficStatsQuery } from '@understudy/core/api';
import type { CollectionScope } from '../access/scopes';
import { Propagation } from '../changes/propagation';
import { Database } from '../database/database';
import { Prisma } from '../generated/prisma/client';
import { invalid } from '../http/refusals';
import { conditionOf, select } from './filters';
import { MOCKING_ACTIONS } from './present-entry';
import { visibleEntries } from './read-entries';

const HOUR_MS = 3_600_000;
const MAX_FACET_VALUES = 200;
const PROXYING_ACTIONS = ['proxy', 'map-remote'];

type Totals = Omit<TrafficStats['buckets'][number], 'at'>;

/** A null bucket stands for the whole window. */
type TotalsRow = Totals['statuses'] &
  Pick<Totals, 'total' | 'mocked' | 'proxied'> & { bucket: number | null; percentiles: number[] | null };

@Injectable()
export class StatsService {
  constructor(
    private readonly db: Database,
    private readonly propagation: Propagation,
  ) {}

  async stats(scope: CollectionScope, { buckets, ...filters }: TrafficStatsQuery): Promise<TrafficStats> {
    await this.propagation.collectTraffic(scope);
    const { until = Date.now() + 1, since = Math.max(0, until - HOUR_MS) } = filters;
    if (since >= until)
      throw invalid([{ path: 'since', message: `Must be before \`until\`, which is ${until}.` }]);
    const bucketMs = Math.ceil((until - since) / buckets);
    const { condition, dropped } = await select(this.db, scope, { ...filters, since, until });
    const entries = visibleEntries(scope, condition);
    const [rows, rules] = await Promise.all([this.totals(entries, since, bucketMs), this.ruleHits(entries)]);
    const byBucket = new Map(rows.map((row) => [row.bucket, row]));
    return {
      since,
      until,
      bucketMs,
      ...presentTotals(byBucket.get(null)),
      dropped,
      buckets: Array.from({ length: Math.ceil((until - since) / bucketMs) }, (_, bucket) => ({
        at: since + bucket * bucketMs,
        ...presentTotals(byBucket.get(bucket)),
      })),
      rules,
    };
  }

  async facets(
    scope: CollectionScope,
    { host, contentType, ...others }: TrafficFilters,
  ): Promise<TrafficFacets> {
    await this.propagation.collectTraffic(scope);
    const { condition, dropped } = await select(this.db, scope, others);
    const [ofHost, ofType] = [conditionOf({ host }), conditionOf({ contentType })];
    const commonest = (column: Prisma.Sql, where: Prisma.Sql): Prisma.Sql => Prisma.sql`(
      SELECT coalesce(json_agg(facet), '[]') FROM (
        SELECT ${column} AS value, sum(count) AS count FROM pairs t WHERE ${where} AND ${column} <> ''
        GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MAX_FACET_VALUES}) facet)`;
    const [facets] = await this.db.$queryRaw<Omit<TrafficFacets, 'dropped'>[]>`
      WITH pairs AS (SELECT t.host, t."contentType", count(*) ${visibleEntries(scope, condition)} GROUP BY 1, 2)
      SELECT (SELECT coalesce(sum(count), 0)::int FROM pairs t WHERE ${ofHost} AND ${ofType}) AS total,
        ${commonest(Prisma.sql`t.host`, ofType)} AS hosts,
        ${commonest(Prisma.sql`t."contentType"`, ofHost)} AS "contentTypes"`;
    if (!facets) throw new Error('A query of totals gave no row');
    return { ...facets, dropped };
  }

  private totals(entries: Prisma.Sql, since: number, bucketMs: number): Promise<TotalsRow[]> {
    const classes = [1, 2, 3, 4, 5].map((digit) =>
      Prisma.raw(`count(*) FILTER (WHERE status / 100 = ${digit})::int AS "${digit}xx"`),
    );
    return this.db.$queryRaw<TotalsRow[]>`
      SELECT bucket, count(*)::int AS total, ${Prisma.join(classes)},
        count(*) FILTER (WHERE status IS NULL)::int AS unanswered,
        count(*) FILTER (WHERE action = ANY(${MOCKING_ACTIONS}::text[]))::int AS mocked,
        count(*) FILTER (WHERE action = ANY(${PROXYING_ACTIONS}::text[]))::int AS proxied,
        percentile_disc(ARRAY[0.5, 0.9, 0.95, 0.99, 1]) WITHIN GROUP (ORDER BY duration) AS percentiles
      FROM (
        SELECT ((round(date_part('epoch', t.timestamp) * 1000)::bigint - ${since}) / ${bucketMs})::int AS bucket,
          t.status, t.duration,
          CASE WHEN strpos(t.detail, '"mockedAtBreakpoint":true') > 0 THEN 'mock' ELSE t.action END AS action
        ${entries}) placed
      GROUP BY ROLLUP (bucket)`;
  }

  private async ruleHits(entries: Prisma.Sql): Promise<TrafficStats['rules']> {
    const rows = await this.db.$queryRaw<{ ruleId: string; hits: number; last: Date }[]>`
      SELECT "ruleId", count(*)::int AS hits, max(timestamp) AS last FROM (
        SELECT t."ruleId", t.timestamp ${entries} AND t."ruleId" IS NOT NULL
        UNION ALL
        SELECT (regexp_matches(t.detail, '"ruleId":"([^"]+)"', 'g'))[1], t.timestamp
        ${entries} AND strpos(t.detail, '"modifiers":') > 0) applied
      GROUP BY 1 ORDER BY 2 DESC, 1`;
    return rows.map(({ ruleId, hits, last }) => ({ ruleId, hits, lastHitAt: last.getTime() }));
  }
}

function presentTotals(row: TotalsRow | undefined): Totals {
  const count = (name: Exclude<keyof TotalsRow, 'bucket' | 'percentiles'>): number => row?.[name] ?? 0;
  const [p50 = null, p90 = null, p95 = null, p99 = null, max = null] = row?.percentiles ?? [];
  return {
    total: count('total'),
    statuses: {
      '1xx': count('1xx'),
      '2xx': count('2xx'),
      '3xx': count('3xx'),
      '4xx': count('4xx'),
      '5xx': count('5xx'),
      unanswered: count('unanswered'),
    },
    mocked: count('mocked'),
    proxied: count('proxied'),
    latency: { p50, p90, p95, p99, max },
  };
}
