import { randomBytes } from 'node:crypto';
import { DEFAULT_SESSION, defaultSessionId } from '@understudy/core';
import { type Queryable, queryPrepared } from '@understudy/platform/database';
import { type SessionRef, isOutdated, keyOf } from '../traces/session-ref';

export interface StoredSession extends SessionRef {
  id: string;
  deleted: boolean;
}

/** A collection with no room for another session, as it was at this revision of its controls. */
export interface Full {
  names: Set<string>;
  revision: number;
  /** How many of them were ephemeral. */
  ephemeral: number;
}

export interface Settled {
  byKey: Map<string, StoredSession>;
  created: StoredSession[];
  /** By collection id. */
  full: Map<string, Full>;
}

const COLUMNS = 'id, "collectionId", name, epoch, "deletedAt" IS NOT NULL AS deleted';

/** Marks these sessions as used, and makes those that are new. The collections' logs must be locked. */
export async function settleSessions(client: Queryable, refs: SessionRef[], limit: number): Promise<Settled> {
  const rows = await queryPrepared<StoredSession>(
    client,
    `UPDATE session SET "lastUsedAt" = now()
     WHERE id = ANY(ARRAY(SELECT (SELECT id FROM session WHERE ("collectionId", name) = (used.collection, used.name))
       FROM unnest($1::text[], $2::text[]) AS used (collection, name)))
     RETURNING ${COLUMNS}`,
    [refs.map(({ collectionId }) => collectionId), refs.map(({ name }) => name)],
  );
  const settled: Settled = {
    byKey: new Map(rows.map((row) => [keyOf(row), row])),
    created: [],
    full: new Map(),
  };

  const wanted = new Map<string, Set<string>>();
  for (const ref of refs) {
    const stored = settled.byKey.get(keyOf(ref));
    // A request that began before its session was deleted does not bring it back.
    if (stored?.deleted === false || isOutdated(ref, stored)) continue;
    wanted.set(ref.collectionId, (wanted.get(ref.collectionId) ?? new Set<string>()).add(ref.name));
  }
  for (const [collectionId, names] of wanted) await create(client, collectionId, [...names], limit, settled);
  return settled;
}

async function create(
  client: Queryable,
  collectionId: string,
  names: string[],
  limit: number,
  settled: Settled,
): Promise<void> {
  // The default session has its place in the limit whether or not it has a row.
  const named = `FROM session WHERE "collectionId" = $1 AND "deletedAt" IS NULL AND name <> '${DEFAULT_SESSION}'`;
  const counted = await client.query<{ count: number }>(`SELECT count(*)::int ${named}`, [collectionId]);
  let room = limit - 1 - (counted.rows[0]?.count ?? 0);
  const admitted = names.filter((name) => name === DEFAULT_SESSION || room-- > 0);
  const time = Date.now().toString(36).padStart(9, '0');
  const idOf = (name: string): string =>
    name === DEFAULT_SESSION
      ? defaultSessionId(collectionId)
      : `ses_${time}${randomBytes(8).toString('hex')}`;
  const { rows } = await client.query<StoredSession>(
    `INSERT INTO session ("collectionId", id, name) SELECT $1, * FROM unnest($2::text[], $3::text[])
     ON CONFLICT ("collectionId", name)
     DO UPDATE SET id = excluded.id, "deletedAt" = NULL, "createdAt" = now() WHERE session."deletedAt" IS NOT NULL
     RETURNING ${COLUMNS}`,
    [collectionId, admitted.map(idOf), admitted],
  );
  for (const row of rows) settled.byKey.set(keyOf(row), row);
  settled.created.push(...rows.filter(({ name }) => name !== DEFAULT_SESSION));

  if (room > 0) return;
  const all = await client.query<{ names: string[]; revision: number; ephemeral: number }>(
    `SELECT ARRAY(SELECT name ${named}) AS names, "steeringRevision" AS revision,
       (SELECT count("ttlMs")::int ${named}) AS ephemeral FROM collection WHERE id = $1`,
    [collectionId],
  );
  for (const { names: existing, ...full } of all.rows) {
    settled.full.set(collectionId, { ...full, names: new Set([DEFAULT_SESSION, ...existing]) });
  }
}
