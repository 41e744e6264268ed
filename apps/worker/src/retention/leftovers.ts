import type { Pool } from '@understudy/platform/database';
import { STATE_LIFETIME_MS } from '@understudy/platform/state';
import { deleteInBatches } from './batches';

/** By table, the rows that nothing needs any more. */
const LEFTOVERS = {
  // Every entry was stored after the first of its collection arrived. The margin is for clocks that differ.
  traffic_body: `"usedAt" < coalesce(
      (SELECT timestamp FROM traffic t WHERE t."collectionId" = traffic_body."collectionId" ORDER BY seq LIMIT 1),
      now()) - interval '10 minutes'`,
  traffic_update: `"createdAt" < now() - interval '1 hour'`,
  traffic_open: 'NOT EXISTS (SELECT FROM traffic WHERE id = "trafficId")',
  // Far longer than a gateway would go on retrying one batch.
  traffic_writer: `"seenAt" < now() - interval '7 days'`,
  traffic_replay: `"createdAt" < now() - interval '1 minute'`,
  // A connection may be stored a moment before its entry.
  websocket: `"openedAt" < now() - interval '1 minute' AND NOT EXISTS (SELECT FROM traffic WHERE id = "trafficId")`,
  log_line: `NOT EXISTS (SELECT FROM session WHERE id = "sessionId" AND "deletedAt" IS NULL)`,
  rule_state: `"usedAt" < now() - interval '${STATE_LIFETIME_MS} milliseconds'`,
  breakpoint_hit: `"expiresAt" < now() - interval '1 minute'`,
};

export async function deleteLeftovers(pool: Pool): Promise<void> {
  for (const [table, condition] of Object.entries(LEFTOVERS)) await deleteInBatches(pool, table, condition);
}
