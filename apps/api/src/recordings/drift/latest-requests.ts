import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { Call, RuleTable } from '@understudy/core';
import { callOf, rulesMatching } from '@understudy/core/api';
import type { Transaction } from '../../database/database';
import { Prisma } from '../../generated/prisma/client';
import type { StoredEntry } from '../../traffic/present-entry';
import { withBodies } from '../../traffic/read-bodies';
import { NEWEST_FIRST, type Owner, readEntries, visibleEntries } from '../../traffic/read-entries';

const RECENT_ENTRIES = 5000;
const MAX_ENTRIES = 30_000;
const MAX_BODY_BYTES = 64 * 1024 * 1024;
const ENTRIES_A_TURN = 200;

export interface LatestRequest {
  entry: StoredEntry;
  call: Call;
}

interface Search {
  /** Of the mocks alone. */
  table: RuleTable;
  wanted: ReadonlySet<string>;
  methods: string[];
  maxJsonDepth: number;
}

/**
 * By rule id: the latest request that the mock answered, or would answer now. One that was just recorded has
 * answered none, and its request is among those that were proxied.
 */
export async function latestRequests(
  db: Transaction,
  owner: Owner,
  { table, wanted, methods, maxJsonDepth }: Search,
): Promise<Map<string, LatestRequest>> {
  const sendable = Prisma.sql`t.method = ANY(${methods}::text[]) AND t.protocol IN ('http', 'https') AND t.method <> 'CONNECT'`;
  const all = visibleEntries(owner, sendable);
  // However busy one path is, it must not push the others out of sight.
  const candidates = Prisma.sql`t.seq IN (
    (SELECT t.seq ${all} ORDER BY t.seq DESC LIMIT ${RECENT_ENTRIES})
    UNION (SELECT max(t.seq) ${all} GROUP BY t."ruleId")
    UNION (SELECT max(t.seq) ${all} GROUP BY t.method, t.host, t.path ORDER BY 1 DESC LIMIT ${RECENT_ENTRIES}))`;
  const entries = await readEntries(db, owner, candidates, NEWEST_FIRST, MAX_ENTRIES);

  const latest = new Map<string, LatestRequest>();
  let [count, bytes] = [0, 0];
  for await (const [entry, { request }] of withBodies(db, owner, entries, 'request')) {
    const call = callOf(entry, request, maxJsonDepth);
    // A rule that has answered may match on a header whose value is masked here.
    const answered =
      entry.action === 'mock' && entry.ruleId !== null && wanted.has(entry.ruleId) ? [entry.ruleId] : [];
    for (const id of [...answered, ...firstAnswering(table, call)]) {
      if (wanted.has(id) && !latest.has(id)) latest.set(id, { entry, call });
    }
    bytes += request.length;
    if (latest.size === wanted.size || bytes > MAX_BODY_BYTES) break;
    if (++count % ENTRIES_A_TURN === 0) await yieldTurn();
  }
  return latest;
}

function firstAnswering(table: RuleTable, call: Call): string[] {
  const ids: string[] = [];
  for (const { id, mayPass } of rulesMatching(table, call)) {
    ids.push(id);
    if (!mayPass) break;
  }
  return ids;
}
