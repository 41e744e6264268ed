import { DEFAULT_SESSION, readOutline } from '@understudy/core';
import type { Bus } from '@understudy/platform/bus';
import { type Pool, queryPrepared } from '@understudy/platform/database';
import { tellListeners } from '@understudy/platform/live';
import type { StateStore } from '@understudy/platform/state';
import { type Client, withLogLocked } from './batches';

const IDLE = `s."collectionId" = $1 AND s."deletedAt" IS NULL AND s."ttlMs" IS NULL AND s."lastUsedAt" < $2
  AND s.name NOT IN ('${DEFAULT_SESSION}', (SELECT "activeSession" FROM collection WHERE id = $1))`;

/** By then no request is left that began before the deletion. */
const LONG_DELETED = `"deletedAt" < now() - interval '1 day'`;

/** The end of a call that is under way will mark its session as used. */
const LAPSED = `"ttlMs" IS NOT NULL AND "lastUsedAt" + "ttlMs" * interval '1 millisecond' < now()
  AND NOT EXISTS (SELECT FROM traffic_open o JOIN traffic t ON t.id = o."trafficId" WHERE t."sessionId" = session.id)`;

interface Stores {
  pool: Pool;
  bus: Bus;
  state: StateStore;
}

interface Expired {
  id: string;
  name: string;
  epoch: number;
}

/** Deletes the ordinary sessions that were last used before `before`, with their rules. Gateways notice by themselves. */
export async function expireSessions(stores: Stores, collectionId: string, before: Date): Promise<void> {
  const { pool } = stores;
  const idle = await pool.query(`SELECT FROM session s WHERE ${IDLE} LIMIT 1`, [collectionId, before]);
  if (!idle.rowCount) return;
  const expired = await withLogLocked(pool, collectionId, async (client) => {
    const { rows } = await client.query<Expired>(
      `WITH idle AS (SELECT id, dropped, epoch FROM session s WHERE ${IDLE}),
       raised AS (
         UPDATE collection SET "steeringRevision" = "steeringRevision" + 1 WHERE id = $1 RETURNING "steeringRevision"),
       log AS (
         UPDATE traffic_log SET dropped = dropped - (SELECT coalesce(sum(dropped), 0) FROM idle) WHERE "collectionId" = $1)
       UPDATE session SET "deletedAt" = now(), epoch = "steeringRevision", revision = "steeringRevision",
         seed = NULL, dropped = 0, uncaptured = false, trimmed = false,
         strict = false, offline = false, "unmatchedCount" = 0, "unmatchedCalls" = '{}'
       FROM idle, raised WHERE session.id = idle.id RETURNING session.id, name, idle.epoch`,
      [collectionId, before],
    );
    await deleteRules(client, collectionId, new Set(rows.map(({ name }) => name)));
    return rows;
  });
  await tidyAfter(stores, collectionId, expired);
}

/** Deletes the ephemeral sessions that have been idle for their `ttlMs`. Their entries go with the other hidden ones. */
export async function expireEphemeralSessions(stores: Stores): Promise<void> {
  const { pool } = stores;
  const collections = await queryPrepared<{ id: string }>(
    pool,
    `SELECT DISTINCT "collectionId" AS id FROM session WHERE ${LAPSED}`,
  );
  for (const { id: collectionId } of collections) {
    const expired = await withLogLocked(pool, collectionId, async (client) => {
      const { rows } = await client.query<Expired & { hadRules: boolean }>(
        `WITH gone AS (DELETE FROM session WHERE "collectionId" = $1 AND ${LAPSED} RETURNING id, name, epoch, dropped),
         log AS (
           UPDATE traffic_log SET dropped = dropped - (SELECT coalesce(sum(dropped), 0) FROM gone) WHERE "collectionId" = $1)
         SELECT id, name, epoch, EXISTS (SELECT FROM scratch_rule WHERE "sessionId" = gone.id) AS "hadRules" FROM gone`,
        [collectionId],
      );
      await deleteRules(client, collectionId, new Set(rows.map(({ name }) => name)));
      return rows;
    });
    if (expired.some(({ hadRules }) => hadRules))
      tellListeners(stores.bus, { collectionId, type: 'rules:changed', id: collectionId });
    await tidyAfter(stores, collectionId, expired);
  }
}

async function tidyAfter({ bus, state }: Stores, collectionId: string, expired: Expired[]): Promise<void> {
  for (const { id } of expired) tellListeners(bus, { collectionId, type: 'session:deleted', id });
  // State that is missed here lapses by itself.
  await state
    .clear(expired.map(({ name, epoch }) => ({ collectionId, session: name, epoch })))
    .catch(() => undefined);
}

async function deleteRules(client: Client, collectionId: string, sessions: Set<string>): Promise<void> {
  const { rows } = await client.query<{ id: string; outline: string }>(
    `SELECT id, outline FROM rule WHERE "collectionId" = $1 AND "deletedAt" IS NULL AND strpos(outline, '"session":') > 0`,
    [collectionId],
  );
  const ids = rows
    .filter(({ outline }) => sessions.has(readOutline(outline).match.session ?? ''))
    .map(({ id }) => id);
  if (ids.length === 0) return;
  await client.query(
    `WITH raised AS (UPDATE collection SET revision = revision + 1, "updatedAt" = now() WHERE id = $1 RETURNING revision)
     UPDATE rule SET "deletedAt" = now(), "updatedAt" = now(), revision = raised.revision FROM raised WHERE id = ANY($2)`,
    [collectionId, ids],
  );
}

/** Removes the rows that deleted sessions left, and has gateways load the rest anew. */
export async function purgeDeletedSessions(pool: Pool): Promise<void> {
  const { rows } = await pool.query<{ id: string }>(
    `SELECT DISTINCT "collectionId" AS id FROM session WHERE ${LONG_DELETED}`,
  );
  for (const { id } of rows) {
    await withLogLocked(pool, id, (client) =>
      client.query(
        `WITH purged AS (DELETE FROM session WHERE "collectionId" = $1 AND ${LONG_DELETED})
         UPDATE collection SET "steeringRevision" = "steeringRevision" + 1, "sessionsPurgedAt" = "steeringRevision" + 1
         WHERE id = $1`,
        [id],
      ),
    );
  }
}
