import type { Pool } from '../database';
import { type Snapshot, type StateOwner, StateStore } from './state-store';

const OWNED = '"collectionId" = $1 AND session = $2 AND epoch = $3';
const PATIENCE_MS = 3000;

interface Row {
  version: string | null;
  values: Record<string, string> | null;
  nowMs: number;
}

export class PostgresState extends StateStore {
  constructor(private readonly pool: Pool) {
    super();
  }

  async read(owner: StateOwner, keys?: string[]): Promise<Snapshot> {
    const { rows } = await this.query(
      `SELECT version, floor(extract(epoch FROM clock_timestamp()) * 1000)::float8 AS "nowMs",
         CASE WHEN $4::text[] IS NULL THEN entries
         ELSE (SELECT jsonb_object_agg(key, entries -> key) FROM unnest($4) AS key WHERE entries ? key) END AS values
       FROM (SELECT) AS always LEFT JOIN rule_state ON ${OWNED}`,
      owner,
      [keys],
    );
    const [row] = rows;
    return {
      version: Number(row?.version),
      values: new Map(Object.entries(row?.values ?? {})),
      nowMs: row?.nowMs ?? 0,
    };
  }

  async write(owner: StateOwner, version: number, changes: ReadonlyMap<string, string>): Promise<boolean> {
    const { rowCount } = await this.query(
      `INSERT INTO rule_state ("collectionId", session, epoch, version, entries) VALUES ($1, $2, $3, $4::bigint + 1, $5)
       ON CONFLICT ("collectionId", session, epoch) DO UPDATE
       SET version = excluded.version, entries = rule_state.entries || excluded.entries, "usedAt" = now()
       WHERE rule_state.version = $4`,
      owner,
      [version, JSON.stringify(Object.fromEntries(changes))],
    );
    return rowCount === 1;
  }

  async clear(owners: StateOwner[]): Promise<void> {
    if (owners.length === 0) return;
    const text = `DELETE FROM rule_state WHERE ("collectionId", session, epoch) IN (
      SELECT * FROM json_to_recordset($1) AS given ("collectionId" text, session text, epoch int))`;
    const query = { text, values: [JSON.stringify(owners)], query_timeout: PATIENCE_MS };
    await this.pool.query(query);
  }

  private query(
    text: string,
    { collectionId, session, epoch }: StateOwner,
    more: unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null }> {
    const query = { text, values: [collectionId, session, epoch, ...more], query_timeout: PATIENCE_MS };
    return this.pool.query<Row>(query);
  }
}
