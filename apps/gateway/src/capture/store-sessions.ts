import { randomBytes } from 'node:crypto';
import type { Pool } from '@understudy/platform/database';
import { type SessionRef, keyOf } from './session-ref';

export type Client = Pick<Pool, 'query'>;

export interface StoredSession extends SessionRef {
  id: string;
  deleted: boolean;
}

export interface Settled {
  byKey: Map<string, StoredSession>;
  created: StoredSession[];
  /** By collection id, the names of all its sessions, for each that has no room for another. */
  full: Map<string, Set<string>>;
}

const COLUMNS = 'id, "collectionId", name, epoch, "deletedAt" IS NOT NULL AS deleted';

/** Marks these sessions as used, and makes those that are new. The collections' logs must be locked. */
export async function settleSessions(client: Client, refs: SessionRef[], limit: number): Promise<Settled> {
  const { rows } = await client.query<StoredSession>(
    `UPDATE session SET "lastUsedAt" = now()
     WHERE ("collectionId", name) IN (SELECT * FROM unnest($1::text[], $2::text[])) RETURNING ${COLUMNS}`,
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
    if (stored && (!stored.deleted || ref.epoch < stored.epoch)) continue;
    wanted.set(ref.collectionId, (wanted.get(ref.collectionId) ?? new Set<string>()).add(ref.name));
  }
  for (const [collectionId, names] of wanted) await create(client, collectionId, [...names], limit, settled);
  return settled;
}

async function create(
  client: Client,
  collectionId: string,
  names: string[],
  limit: number,
  settled: Settled,
): Promise<void> {
  const live = 'FROM session WHERE "collectionId" = $1 AND "deletedAt" IS NULL';
  const counted = await client.query<{ count: number }>(`SELECT count(*)::int ${live}`, [collectionId]);
  const room = Math.max(0, limit - (counted.rows[0]?.count ?? 0));
  const admitted = names.slice(0, room);
  const time = Date.now().toString(36).padStart(9, '0');
  const { rows } = await client.query<StoredSession>(
    `INSERT INTO session ("collectionId", id, name) SELECT $1, * FROM unnest($2::text[], $3::text[])
     ON CONFLICT ("collectionId", name)
     DO UPDATE SET id = excluded.id, "deletedAt" = NULL, "createdAt" = now() RETURNING ${COLUMNS}`,
    [collectionId, admitted.map(() => `ses_${time}${randomBytes(8).toString('hex')}`), admitted],
  );
  for (const row of rows) settled.byKey.set(keyOf(row), row);
  settled.created.push(...rows);

  if (names.length < room) return;
  const all = await client.query<{ name: string }>(`SELECT name ${live}`, [collectionId]);
  settled.full.set(collectionId, new Set(all.rows.map(({ name }) => name)));
}
