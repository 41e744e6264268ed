import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { methodSchema } from '../http/schemas';
import { idSchema, storableText, timeSchema } from './fields';
import { pageQuerySchema } from './page';
import { directionSchema } from './traffic-entry';

const MAX_BUCKETS = 500;

const wholeNumber = (error: string): z.ZodType<number, string> =>
  z
    .string()
    .regex(/^\d{1,14}$/, error)
    .transform(Number)
    .pipe(z.int());
const timeFilter = wholeNumber('Must be a time in epoch milliseconds.');

export const sessionFilterSchema = sessionNameSchema.optional().describe('A name or an id. All if omitted.');

export const trafficFiltersSchema = z.strictObject({
  session: sessionFilterSchema,
  method: methodSchema.toUpperCase().optional(),
  status: z
    .string()
    .regex(/^[1-9](\d\d|xx)$/i, 'Must be a status such as 404, or a class such as 4xx.')
    .toLowerCase()
    .optional(),
  host: storableText.max(300).toLowerCase().optional().describe('With no port, any port will do'),
  q: storableText.max(1000).optional().describe('Text in the host and path, in any letter case'),
  contentType: storableText.max(200).optional().describe("Text in the response's type, such as `json`"),
  direction: directionSchema.optional(),
  ruleId: idSchema.optional().describe('The rule that answered, or one that modified'),
  since: timeFilter.optional().describe('Epoch milliseconds: at this time or later'),
  until: timeFilter.optional().describe('Epoch milliseconds: before this time'),
  afterSeq: wholeNumber('Must be the `seq` of an entry.').optional(),
});
export type TrafficFilters = z.output<typeof trafficFiltersSchema>;

export const TRAFFIC_COLUMNS = [
  'seq',
  'timestamp',
  'direction',
  'method',
  'status',
  'host',
  'path',
  'contentType',
  'size',
  'duration',
  'protocol',
  'ruleId',
] as const;
export type TrafficColumn = (typeof TRAFFIC_COLUMNS)[number];

const sortSchema = z.enum([...TRAFFIC_COLUMNS, ...TRAFFIC_COLUMNS.map((column) => `-${column}` as const)]);
export type TrafficSort = z.output<typeof sortSchema>;

export const trafficQuerySchema = pageQuerySchema.extend({
  ...trafficFiltersSchema.shape,
  sort: sortSchema.default('-seq').describe("A minus puts the greatest first. `size` is the response's."),
});
export type TrafficQuery = z.output<typeof trafficQuerySchema>;

const bucketsError = `Must be a whole number from 1 to ${MAX_BUCKETS}.`;

export const statsQuerySchema = trafficFiltersSchema.extend({
  buckets: wholeNumber(bucketsError)
    .pipe(z.int().min(1, bucketsError).max(MAX_BUCKETS, bucketsError))
    .default(60),
});
export type TrafficStatsQuery = z.output<typeof statsQuerySchema>;

export const droppedSchema = z.int().describe('Requests that a gateway had no room to record');

const percentile = z.number().nullable();
const latencySchema = z
  .object({ p50: percentile, p90: percentile, p95: percentile, p99: percentile, max: percentile })
  .describe('Durations in milliseconds; null where no exchange has ended');

const totals = {
  total: z.int(),
  statuses: z.object({
    '1xx': z.int(),
    '2xx': z.int(),
    '3xx': z.int(),
    '4xx': z.int(),
    '5xx': z.int(),
    unanswered: z.int(),
  }),
  mocked: z.int(),
  proxied: z.int(),
  latency: latencySchema,
};

export const trafficStatsSchema = z
  .object({
    since: timeSchema,
    until: timeSchema,
    bucketMs: z.int(),
    ...totals,
    dropped: droppedSchema,
    buckets: z.array(z.object({ at: timeSchema, ...totals })).describe('Oldest first, the empty ones too'),
    rules: z
      .array(z.object({ ruleId: idSchema, hits: z.int(), lastHitAt: timeSchema }))
      .describe('Each rule that answered or modified, the busiest first'),
  })
  .meta({ id: 'TrafficStats' });
export type TrafficStats = z.output<typeof trafficStatsSchema>;

const facetSchema = z
  .array(z.object({ value: z.string(), count: z.int() }))
  .describe('The 200 commonest, under every filter but its own');

export const trafficFacetsSchema = z
  .object({ total: z.int(), dropped: droppedSchema, hosts: facetSchema, contentTypes: facetSchema })
  .meta({ id: 'TrafficFacets' });
export type TrafficFacets = z.output<typeof trafficFacetsSchema>;
