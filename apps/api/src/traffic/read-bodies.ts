import type { Transaction } from '../database/database';
import { Prisma } from '../generated/prisma/client';
import type { Bodies } from './present-entry';
import type { Owner } from './read-entries';

const MAX_BYTES_AT_ONCE = 8 * 1024 * 1024;

type Side = keyof Bodies;

const NO_BYTES = Prisma.sql`NULL::bytea`;

/** Each entry with its bodies, a few megabytes at a time. One that was deleted meanwhile is left out. */
export async function* withBodies<Entry extends { id: string }>(
  db: Transaction,
  { collectionId }: Owner,
  entries: Entry[],
  only?: Side,
): AsyncGenerator<[Entry, Bodies]> {
  const request = only === 'response' ? NO_BYTES : Prisma.sql`t."requestBody"`;
  const response = only === 'request' ? NO_BYTES : Prisma.sql`coalesce(t."responseBody", b.bytes)`;
  const source = (group: { id: string }[]): Prisma.Sql => Prisma.sql`
    FROM traffic t LEFT JOIN traffic_body b ON (b."collectionId", b.hash) = (t."collectionId", t."responseBodyHash")
    WHERE t."collectionId" = ${collectionId} AND t.id = ANY(${group.map(({ id }) => id)}::text[])`;
  if (entries.length === 0) return;

  // The size of a truncated body says nothing of what is stored, so ask.
  const sizes = await db.$queryRaw<{ id: string; bytes: number }[]>`
    SELECT t.id, coalesce(octet_length(${request}), 0) + coalesce(octet_length(${response}), 0) AS bytes
    ${source(entries)}`;
  for (const group of grouped(entries, new Map(sizes.map(({ id, bytes }) => [id, bytes])))) {
    const rows = await db.$queryRaw<({ id: string } & Record<Side, Uint8Array | null>)[]>`
      SELECT t.id, ${request} AS request, ${response} AS response ${source(group)}`;
    const byId = new Map(rows.map((row) => [row.id, row]));
    for (const entry of group) {
      const row = byId.get(entry.id);
      if (row) yield [entry, { request: bufferOf(row.request), response: bufferOf(row.response) }];
    }
  }
}

function* grouped<Entry extends { id: string }>(
  entries: Entry[],
  sizes: Map<string, number>,
): Generator<Entry[]> {
  let [start, bytes] = [0, 0];
  for (const [at, { id }] of entries.entries()) {
    bytes += sizes.get(id) ?? 0;
    if (bytes < MAX_BYTES_AT_ONCE && at < entries.length - 1) continue;
    yield entries.slice(start, at + 1);
    [start, bytes] = [at + 1, 0];
  }
}

function bufferOf(bytes: Uint8Array | null): Buffer {
  return bytes ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : Buffer.alloc(0);
}
