import { type Pool, type Queryable, inTransaction, queryPrepared } from '@understudy/platform/database';
import type { PoolClient } from 'pg';
import type { Row } from './row';
import { type SessionRef, isOutdated, keyOf } from '../traces/session-ref';
import { type PlacedRow, copyRows, noteUnfinished, storeSharedBodies } from './store-rows';
import { type Settled, settleSessions } from './store-sessions';
import { isTestBatch, storeTestBatch } from './store-test-batch';
import { type Unmatched, storeUnmatched } from './unmatched-calls';

/** A session that was used with no entry to show for it. With none dropped, that is because capture was off. */
export interface Tally extends SessionRef {
  dropped: number;
}

export interface Batch {
  writerId: string;
  /** Counts up for each writer. */
  number: number;
  rows: Row[];
  tallies: Tally[];
  unmatched: Unmatched[];
}

/** Stores a batch exactly once, however often it is called. Undefined means that there was nothing new. */
export async function storeBatch(
  pool: Pool,
  batch: Batch,
  sessionLimit: number,
): Promise<Settled | undefined> {
  const { writerId, number, rows, tallies, unmatched } = batch;
  if (tallies.length + unmatched.length === 0 && isTestBatch(rows)) {
    await storeTestBatch(pool, writerId, number, rows);
    return undefined;
  }
  return inTransaction(pool, async (client) => {
    // A connection can be lost between a commit and the word of it.
    const [isNew] = await queryPrepared(
      client,
      `INSERT INTO traffic_writer (id, batch) VALUES ($1, $2)
       ON CONFLICT (id) DO UPDATE SET batch = $2, "seenAt" = now() WHERE traffic_writer.batch < $2 RETURNING id`,
      [writerId, number],
    );
    const hasContent = rows.length + tallies.length + unmatched.length > 0;
    return isNew && hasContent ? write(client, batch, sessionLimit) : undefined;
  });
}

async function write(
  client: PoolClient,
  { writerId, rows, tallies, unmatched }: Batch,
  sessionLimit: number,
): Promise<Settled> {
  const logs = await lockLogs(client, rows, [...tallies, ...unmatched]);
  const refs = new Set([...rows.map(({ session }) => session), ...tallies, ...unmatched]);
  const living = [...refs].filter(({ collectionId, name }) => name !== '' && logs.has(collectionId));
  const sessions = await settleSessions(client, living, sessionLimit);
  const earlier = await takeEarlierStates(client, rows);

  const resolved = new Map(living.map((ref) => [ref, sessions.byKey.get(keyOf(ref))]));
  const isStale = (ref: SessionRef): boolean => isOutdated(ref, resolved.get(ref));
  const placed: PlacedRow[] = [];
  const updates: { collectionId: string; number: number; id: string }[] = [];
  const lost = tallies.filter((tally) => !isStale(tally));
  for (const row of rows) {
    const { collectionId } = row.session;
    const [log, session] = [logs.get(collectionId), resolved.get(row.session)];
    if (!log) continue;
    if (row.replaces) {
      // An entry keeps its session and number, so one that was cleared while its exchange ran stays gone.
      const place = earlier.get(row.id);
      if (!place) continue;
      placed.push({ row, ...place });
      updates.push({ collectionId, number: ++log.update, id: row.id });
    } else if (!isStale(row.session)) {
      if (session && !session.deleted) placed.push({ row, sessionId: session.id, seq: ++log.seq });
      else lost.push({ ...row.session, dropped: 1 });
    }
  }

  await storeSharedBodies(client, placed);
  await copyRows(client, placed);
  await noteUnfinished(client, writerId, placed);
  if (updates.length > 0) {
    await client.query(
      `INSERT INTO traffic_update ("collectionId", number, "trafficId")
       SELECT * FROM json_to_recordset($1) AS given ("collectionId" text, number bigint, id text)`,
      [JSON.stringify(updates)],
    );
  }
  if (lost.length > 0) await countDropped(client, lost);
  for (const calls of unmatched) if (!isStale(calls)) await storeUnmatched(client, calls);
  return sessions;
}

/**
 * Reserves numbers in each collection's log, and gives the last ones before them. The lock is held until the
 * commit, so a reader that has seen one number has seen all below it. A collection that is gone has no log.
 */
async function lockLogs(
  client: Queryable,
  rows: Row[],
  others: SessionRef[],
): Promise<Map<string, { seq: number; update: number }>> {
  const wanted = new Map(others.map(({ collectionId: id }) => [id, { id, entries: 0, updates: 0 }]));
  for (const { session, replaces } of rows) {
    let counts = wanted.get(session.collectionId);
    if (!counts)
      wanted.set(session.collectionId, (counts = { id: session.collectionId, entries: 0, updates: 0 }));
    if (replaces) counts.updates++;
    else counts.entries++;
  }
  const logs = await queryPrepared<{ id: string; lastSeq: bigint; lastUpdate: bigint }>(
    client,
    `INSERT INTO traffic_log ("collectionId", "lastSeq", "lastUpdate")
     SELECT id, entries, updates FROM json_to_recordset($1) AS given (id text, entries int, updates int)
     JOIN collection USING (id) ORDER BY id FOR KEY SHARE OF collection
     ON CONFLICT ("collectionId") DO UPDATE SET
       "lastSeq" = traffic_log."lastSeq" + excluded."lastSeq",
       "lastUpdate" = traffic_log."lastUpdate" + excluded."lastUpdate"
     RETURNING "collectionId" AS id, "lastSeq", "lastUpdate"`,
    [JSON.stringify([...wanted.values()])],
  );
  return new Map(
    logs.map(({ id, lastSeq, lastUpdate }) => {
      const { entries = 0, updates = 0 } = wanted.get(id) ?? {};
      return [id, { seq: Number(lastSeq) - entries, update: Number(lastUpdate) - updates }];
    }),
  );
}

/** An entry is completed by writing it again in its old place, so that there is one way to write. */
async function takeEarlierStates(
  client: Queryable,
  rows: Row[],
): Promise<Map<string, Omit<PlacedRow, 'row'>>> {
  const ids = rows.filter(({ replaces }) => replaces).map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const taken = await client.query<{ id: string; seq: string; sessionId: string }>(
    `WITH noted AS (DELETE FROM traffic_open WHERE "trafficId" = ANY($1))
     DELETE FROM traffic WHERE id = ANY($1) RETURNING id, seq, "sessionId"`,
    [ids],
  );
  return new Map(taken.rows.map(({ id, seq, sessionId }) => [id, { seq: Number(seq), sessionId }]));
}

async function countDropped(client: Queryable, lost: Tally[]): Promise<void> {
  await client.query(
    `WITH lost AS (SELECT * FROM json_to_recordset($1) AS given ("collectionId" text, name text, dropped int)),
     sessions AS (
       UPDATE session SET dropped = session.dropped + lost.dropped, uncaptured = uncaptured OR lost.off
       FROM (SELECT "collectionId", name, sum(dropped) AS dropped, bool_or(dropped = 0) AS off FROM lost GROUP BY 1, 2) AS lost
       WHERE (session."collectionId", session.name) = (lost."collectionId", lost.name) AND "deletedAt" IS NULL)
     UPDATE traffic_log SET dropped = traffic_log.dropped + lost.dropped
     FROM (SELECT "collectionId", sum(dropped) AS dropped FROM lost GROUP BY 1) AS lost
     WHERE traffic_log."collectionId" = lost."collectionId"`,
    [JSON.stringify(lost)],
  );
  // A tally with no name could belong to any of its collection's sessions.
  const unsure = lost.filter(({ name }) => name === '').map(({ collectionId }) => collectionId);
  if (unsure.length === 0) return;
  await client.query(
    'UPDATE session SET uncaptured = true WHERE "collectionId" = ANY($1) AND "deletedAt" IS NULL',
    [unsure],
  );
}
