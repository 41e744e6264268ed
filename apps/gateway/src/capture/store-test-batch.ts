// A test waits for its traffic before each verification. What tests usually leave, a few whole entries of ephemeral
// sessions, is stored here in one round trip, where the general way takes seven.
import { type Pool, queryPrepared } from '@understudy/platform/database';
import type { Row } from './row';
import { beganAsEphemeral } from '../traces/session-ref';

const MAX_ROWS = 200;
const MAX_BODY_BYTES = 16 * 1024;

/** Each step reads the one before, which makes the locks come in the usual order: the log, then its sessions. */
const STORE = `
  WITH writer AS (
    INSERT INTO traffic_writer (id, batch) VALUES ($1, $2)
    ON CONFLICT (id) DO UPDATE SET batch = $2, "seenAt" = now() WHERE traffic_writer.batch < $2 RETURNING id),
  log AS (
    INSERT INTO traffic_log ("collectionId", "lastSeq") SELECT c.id, $4::int FROM writer, collection c WHERE c.id = $3
    ON CONFLICT ("collectionId") DO UPDATE SET "lastSeq" = traffic_log."lastSeq" + $4
    RETURNING "lastSeq" - $4 AS "seqBefore"),
  used AS (
    UPDATE session SET "lastUsedAt" = now() FROM log, json_to_recordset($5) AS given (name text, epoch int)
    WHERE id = (SELECT id FROM session WHERE "collectionId" = $3 AND name = given.name) AND session.epoch = given.epoch
    RETURNING id, given.name || ' ' || given.epoch AS ref, "seqBefore"),
  entries AS (
    INSERT INTO traffic (id, "collectionId", seq, "sessionId", timestamp, direction, protocol, method, host, path, status,
      "contentType", duration, "ruleId", action, detail, "requestBody", "responseBodySize", "responseBody")
    SELECT t.id, $3, "seqBefore" + seq, used.id, timestamp, direction, protocol, method, host, path, status,
      "contentType", duration, "ruleId", action, detail, "requestBody", "responseBodySize", "responseBody"
    FROM json_populate_recordset(NULL::traffic, $6) AS t JOIN used ON ref = t."sessionId")
  SELECT set_config('synchronous_commit', 'off', true)`;

export function isTestBatch(rows: Row[]): boolean {
  const fits = ({ session, replaces, duration, requestBody, responseBody }: Row): boolean =>
    beganAsEphemeral(session) &&
    session.collectionId === rows[0]?.session.collectionId &&
    !replaces &&
    duration !== undefined &&
    responseBody.hash === undefined &&
    requestBody.bytes.length + responseBody.bytes.length <= MAX_BODY_BYTES;
  return rows.length > 0 && rows.length <= MAX_ROWS && rows.every(fits);
}

/** Exactly once, as any batch. An entry whose session has been reset or closed is left out. */
export async function storeTestBatch(
  pool: Pool,
  writerId: string,
  number: number,
  rows: Row[],
): Promise<void> {
  const refOf = ({ session: { name, epoch } }: Row): string => `${name} ${epoch}`;
  const sessions = new Map(rows.map((row) => [refOf(row), row.session]));
  const entries = rows.map((row, at) => ({
    ...row,
    session: undefined,
    sessionId: refOf(row),
    seq: at + 1,
    timestamp: new Date(row.timestamp),
    requestBody: byteaOf(row.requestBody.bytes),
    responseBodySize: row.responseBody.size,
    responseBody: byteaOf(row.responseBody.bytes),
  }));
  const given = [[...sessions.values()], entries].map((list) => JSON.stringify(list));
  await queryPrepared(pool, STORE, [writerId, number, rows[0]?.session.collectionId, rows.length, ...given]);
}

function byteaOf(bytes: Uint8Array): string | null {
  return bytes.length === 0 ? null : `\\x${Buffer.from(bytes).toString('hex')}`;
}
