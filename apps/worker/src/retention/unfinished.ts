import type { TrafficDetail } from '@understudy/core';
import type { Pool } from '@understudy/platform/database';
import { ROWS_AT_ONCE, withLogLocked } from './batches';

const STOPPED: TrafficDetail['error'] = {
  code: 'GATEWAY_STOPPED',
  message: 'The gateway stopped before the exchange ended.',
};

/** Ends the entries whose writer has fallen silent. One that was only cut off writes them again later. */
export async function endAbandonedEntries(pool: Pool): Promise<void> {
  const { rows } = await pool.query<{ collectionId: string; ids: string[] }>(
    `SELECT "collectionId", (array_agg(t.id))[1:$1] AS ids
     FROM traffic_open o JOIN traffic t ON t.id = o."trafficId" LEFT JOIN traffic_writer w ON w.id = o."writerId"
     WHERE w.id IS NULL OR w."seenAt" < now() - interval '1 minute' GROUP BY 1`,
    [ROWS_AT_ONCE],
  );
  for (const { collectionId, ids } of rows) {
    await withLogLocked(pool, collectionId, (client) =>
      client.query(
        // The detail is JSON that Postgres may be unable to parse. Of two keys with one name, the last counts.
        `WITH closed AS (DELETE FROM traffic_open WHERE "trafficId" = ANY($2) RETURNING *),
         ended AS (
           UPDATE traffic t SET
             duration = greatest(0, 1000 * date_part('epoch', w."seenAt" - t.timestamp)),
             detail = left(detail, -1) || ',"error":' || $3 || '}'
           FROM closed LEFT JOIN traffic_writer w ON w.id = closed."writerId"
           WHERE t.id = closed."trafficId" RETURNING t.id),
         log AS (
           UPDATE traffic_log SET "lastUpdate" = "lastUpdate" + (SELECT count(*) FROM ended)
           WHERE "collectionId" = $1 RETURNING "lastUpdate")
         INSERT INTO traffic_update ("collectionId", number, "trafficId")
         SELECT $1, "lastUpdate" + 1 - row_number() OVER (), id FROM ended, log`,
        [collectionId, ids, JSON.stringify(STOPPED)],
      ),
    );
  }
}
