import { type Match, type RecordedRequest, trafficDetailSchema } from '@understudy/core';
import { callerValues, stillAllowed, vouchFor } from '../../access/remembered';
import type { CollectionScope } from '../../access/scopes';
import type { Statements } from '../../database/database';
import { Prisma } from '../../generated/prisma/client';

export const PAGE_SIZE = 500;
/** A larger body is read apart, and only if the outcome hangs on it. */
const MAX_BODY_BYTES = 8192;

export interface Candidate extends RecordedRequest {
  id: string;
  protocol: string;
  duration: number | null;
  body?: Buffer | undefined;
}

/** A session at one moment, with some of its entries. */
export interface Page {
  sessionId: string;
  clearedSeq: number;
  dropped: number;
  uncaptured: boolean;
  trimmed: boolean;
  /** The end of the collection's log. */
  lastSeq: number;
  entries: (Candidate & { seq: number })[];
}

/** Lets through all that matches, and little else. Null lets everything through. */
export interface Prefilter {
  methods: string[] | null;
  direction: string | null;
  pathStart: string | null;
}

export function prefilterOf({ method = '*', direction, path }: Match): Prefilter {
  const methods = [method].flat().map((name) => name.toUpperCase());
  const pathStart = typeof path === 'string' ? /^\/[\w/.-]*\w/.exec(path)?.[0] : undefined;
  return {
    methods: methods.includes('*') ? null : methods,
    direction: direction ?? null,
    pathStart: pathStart ?? null,
  };
}

/** An escape or a mask in a path could stand for anything. */
export function passes({ methods, direction, pathStart }: Prefilter): Prisma.Sql {
  return Prisma.sql`coalesce(t.method = ANY(${methods}::text[]), true) AND coalesce(t.direction = ${direction}, true)
    AND (coalesce(starts_with(t.path, ${pathStart}), true) OR t.path ~ '[%*]')`;
}

/** The prefilter takes $1 to $3. A name comes before an id that is spelled the same. */
const READ = `
  SELECT id AS "sessionId", "clearedSeq"::float8, dropped::float8, uncaptured, trimmed,
    coalesce((SELECT "lastSeq"::float8 FROM traffic_log WHERE "collectionId" = $7), 0) AS "lastSeq",
    (SELECT json_agg(page) FROM (
      SELECT id, seq, method, path, direction, protocol, duration, detail, extract(epoch FROM timestamp) * 1000 AS "atMs",
             CASE WHEN $6 AND coalesce(octet_length("requestBody"), 0) <= ${MAX_BODY_BYTES}
          THEN encode(coalesce("requestBody", ''), 'base64') END AS body
      FROM traffic t WHERE "sessionId" = s.id AND seq > greatest(s."clearedSeq", $5) AND ${passes(prefilterOf({})).text}
      ORDER BY seq LIMIT ${PAGE_SIZE}) AS page) AS entries
  FROM session s
  WHERE id = coalesce((SELECT id FROM session WHERE "collectionId" = $7 AND name = $4 AND "deletedAt" IS NULL), $4)
    AND "collectionId" = $7 AND "deletedAt" IS NULL AND ${stillAllowed(7)}`;

type EntryColumns = Omit<Page['entries'][number], 'detail' | 'body' | 'timestamp'> & {
  atMs: number;
  detail: string;
  body: string | null;
};

/** Undefined if the session has no row, or the caller may no longer read it. */
export async function readPage(
  db: Statements,
  scope: CollectionScope,
  { session, afterSeq }: { session: string; afterSeq: number },
  { methods, direction, pathStart }: Prefilter,
  withBodies: boolean,
): Promise<Page | undefined> {
  const values = [methods, direction, pathStart, session, afterSeq, withBodies, ...callerValues(scope)];
  const [row] = await db.rows<Omit<Page, 'entries'> & { entries: EntryColumns[] | null }>(READ, values);
  if (row) vouchFor(scope);
  const entries = (row?.entries ?? []).map(({ detail, body, atMs, ...entry }) => ({
    ...entry,
    timestamp: new Date(atMs),
    detail: trafficDetailSchema.parse(JSON.parse(detail)),
    body: body === null ? undefined : Buffer.from(body, 'base64'),
  }));
  return row && { ...row, entries };
}
