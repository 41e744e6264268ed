import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Queryable } from '@understudy/platform/database';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { CopyWriter } from './copy-writer';
import type { Row } from './row';

export interface PlacedRow {
  row: Row;
  seq: number;
  sessionId: string;
}

const COLUMNS = [
  ...[
    'id',
    'collectionId',
    'seq',
    'sessionId',
    'timestamp',
    'direction',
    'protocol',
    'method',
    'host',
    'path',
  ],
  ...['status', 'contentType', 'duration', 'ruleId', 'action', 'detail'],
  ...['requestBody', 'responseBodySize', 'responseBody', 'responseBodyHash'],
];
const COPY = `COPY traffic ("${COLUMNS.join('", "')}") FROM STDIN (FORMAT binary)`;

export async function copyRows(client: PoolClient, rows: PlacedRow[]): Promise<void> {
  if (rows.length === 0) return;
  const out = new CopyWriter();
  for (const { row, seq, sessionId } of rows) {
    const { requestBody, responseBody } = row;
    out.row(COLUMNS.length);
    out.text(row.id);
    out.text(row.session.collectionId);
    out.bigint(seq);
    out.text(sessionId);
    out.timestamp(row.timestamp);
    out.text(row.direction);
    out.text(row.protocol);
    out.text(row.method);
    out.text(row.host);
    out.text(row.path);
    out.int(row.status);
    out.text(row.contentType);
    out.double(row.duration);
    out.text(row.ruleId);
    out.text(row.action);
    out.text(row.detail);
    out.bytes(requestBody.bytes.length > 0 ? requestBody.bytes : undefined);
    out.bigint(responseBody.size);
    out.bytes(responseBody.bytes.length > 0 && !responseBody.hash ? responseBody.bytes : undefined);
    out.text(responseBody.hash);
  }
  await pipeline(Readable.from(out.end()), client.query(copyFrom(COPY)));
}

/** So that the worker can end these entries if their writer is never heard from again. */
export async function noteUnfinished(client: Queryable, writerId: string, rows: PlacedRow[]): Promise<void> {
  const ids = rows.filter(({ row }) => row.duration === undefined).map(({ row }) => row.id);
  if (ids.length === 0) return;
  await client.query('INSERT INTO traffic_open ("trafficId", "writerId") SELECT unnest($1::text[]), $2', [
    ids,
    writerId,
  ]);
}

/** Stores each body that rows share, unless it is there already. Marking it as used keeps retention off it. */
export async function storeSharedBodies(client: Queryable, rows: PlacedRow[]): Promise<void> {
  const bodies = new Map<string, { collectionId: string; hash: string; bytes: Uint8Array }>();
  let previous: Row | undefined;
  for (const { row } of rows) {
    const { hash, bytes } = row.responseBody;
    const { collectionId } = row.session;
    const repeated = previous?.responseBody.hash === hash && previous?.session.collectionId === collectionId;
    if (hash !== undefined && !repeated) bodies.set(collectionId + hash, { collectionId, hash, bytes });
    previous = row;
  }
  if (bodies.size === 0) return;

  const keys = (): string[][] => [
    [...bodies.values()].map(({ collectionId }) => collectionId),
    [...bodies.values()].map(({ hash }) => hash),
  ];
  const present = await client.query<{ key: string }>(
    `UPDATE traffic_body SET "usedAt" = now()
     WHERE ("collectionId", hash) IN (SELECT * FROM unnest($1::text[], $2::text[]))
     RETURNING "collectionId" || hash AS key`,
    keys(),
  );
  for (const { key } of present.rows) bodies.delete(key);
  if (bodies.size === 0) return;
  await client.query(
    'INSERT INTO traffic_body ("collectionId", hash, bytes) SELECT * FROM unnest($1::text[], $2::text[], $3::bytea[])',
    [
      ...keys(),
      [...bodies.values()].map(({ bytes }) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    ],
  );
}
