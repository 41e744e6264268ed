import {
  type PageQuery,
  type TrafficColumn,
  type TrafficSort,
  type TrafficSummary,
  TRAFFIC_COLUMNS,
  storableText,
} from '@understudy/core/api';
import { z } from 'zod';
import { Prisma } from '../generated/prisma/client';
import { readCursor } from '../http/pages';
import { NEWEST_FIRST, OLDEST_FIRST } from './read-entries';

const { sql, raw } = Prisma;

/** Text is ordered by its start alone, so that a cursor stays short. */
const MAX_KEY_LENGTH = 400;

interface SortKey {
  /** Never null, as a cursor could not be compared with that. */
  expression: Prisma.Sql;
  schema: z.ZodType<string | number>;
  of(entry: TrafficSummary): string | number;
}

function byText(
  column: 'direction' | 'method' | 'host' | 'path' | 'contentType' | 'protocol' | 'ruleId',
): SortKey {
  return {
    expression: raw(`left(coalesce(t."${column}", ''), ${MAX_KEY_LENGTH}) COLLATE "C"`),
    schema: storableText,
    of: (entry) =>
      Array.from(entry[column] ?? '')
        .slice(0, MAX_KEY_LENGTH)
        .join(''),
  };
}

function byNumber(expression: string, of: (entry: TrafficSummary) => number | null): SortKey {
  return {
    expression: raw(`coalesce(${expression}, -1)::float8`),
    schema: z.number(),
    of: (entry) => of(entry) ?? -1,
  };
}

const KEYS: Record<Exclude<TrafficColumn, 'seq'>, SortKey> = {
  timestamp: byNumber(`round(date_part('epoch', t.timestamp) * 1000)`, ({ timestamp }) => timestamp),
  direction: byText('direction'),
  method: byText('method'),
  status: byNumber('t.status', ({ status }) => status),
  host: byText('host'),
  path: byText('path'),
  contentType: byText('contentType'),
  size: byNumber('t."responseBodySize"', ({ responseBodySize }) => responseBodySize),
  duration: byNumber('t.duration', ({ duration }) => duration),
  protocol: byText('protocol'),
  ruleId: byText('ruleId'),
};

export interface Ordering {
  order: Prisma.Sql;
  /** What comes after the cursor. */
  following: Prisma.Sql;
  keyOf: (entry: TrafficSummary) => unknown;
}

/** Ties are settled by `seq`. A cursor names its sort, so that it is refused under another. */
export function orderingOf(sort: TrafficSort, page: PageQuery): Ordering {
  const column = z.enum(TRAFFIC_COLUMNS).parse(sort.replace('-', ''));
  const [direction, beyond] = sort === column ? [sql`ASC`, sql`>`] : [sql`DESC`, sql`<`];
  if (column === 'seq') {
    const cursor = readCursor(page, z.tuple([z.literal(sort), z.int()]));
    return {
      order: sort === column ? OLDEST_FIRST : NEWEST_FIRST,
      following: cursor ? sql`t.seq ${beyond} ${cursor[1]}` : sql`true`,
      keyOf: ({ seq }) => [sort, seq],
    };
  }
  const key = KEYS[column];
  const cursor = readCursor(page, z.tuple([z.literal(sort), key.schema, z.int()]));
  return {
    order: sql`${key.expression} ${direction}, t.seq ${direction}`,
    following: cursor ? sql`(${key.expression}, t.seq) ${beyond} (${cursor[1]}, ${cursor[2]})` : sql`true`,
    keyOf: (entry) => [sort, key.of(entry), entry.seq],
  };
}
