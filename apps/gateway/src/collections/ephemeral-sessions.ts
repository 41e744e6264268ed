import { type CompiledRule, RuleTable, compileScratchRule, readRule } from '@understudy/core';
import { type Queryable, queryPrepared } from '@understudy/platform/database';
import { bytesOfRule, inTurns } from './compiling';
import type { ServedSession } from './controls';

export interface EphemeralSession extends ServedSession {
  id: string;
  revision: number;
  scratch: RuleTable;
  /** By rule id, a guess at the memory that each rule takes. */
  ruleBytes: ReadonlyMap<string, number>;
  bytes: number;
}

/** By name. They have no common revision, as that would make every test wait for the others. */
export type EphemeralSessions = ReadonlyMap<string, EphemeralSession>;

export const NO_SESSIONS: EphemeralSessions = new Map();

/** For the collection `c`. With each session's epoch drawn at random, it differs after any change. */
export const CHECKSUM = `(SELECT coalesce(sum(epoch::bigint + "scratchRevision"), 0)::float8 FROM session
  WHERE "collectionId" = c.id AND "ttlMs" IS NOT NULL AND NOT dormant)`;

export function checksumOf(sessions: EphemeralSessions): number {
  let sum = 0;
  for (const { epoch, revision } of sessions.values()) sum += epoch + revision;
  return sum;
}

interface RuleColumns {
  id: string;
  key: string;
  version: number;
  position: number;
  /** Both are null for a rule that is in hand. */
  outline: string | null;
  config: string | null;
}

interface SessionColumns extends ServedSession {
  id: string;
  name: string;
  revision: number;
  dormant: boolean;
  rules: RuleColumns[] | null;
}

export interface SessionChanges {
  names: string[];
  /** Those of the names that are ephemeral sessions. */
  found: SessionColumns[];
}

/** It also wakes those that are dormant, unless one is being changed: its rules would be newer than what is read here. */
const READ = `
  WITH wanted AS (
    SELECT s.*, held.id AS "heldId", held.revision AS "heldRevision"
    FROM json_to_recordset($2) AS held (name text, id text, revision int), LATERAL (
      SELECT id, name, epoch, seed, strict, offline, "scratchRevision" AS revision, dormant, "ttlMs"
      FROM session WHERE "collectionId" = $1 AND name = held.name LIMIT 1) AS s
    WHERE "ttlMs" IS NOT NULL),
  woken AS (
    UPDATE session SET dormant = false, "lastUsedAt" = now() WHERE id = ANY(ARRAY(
      SELECT (SELECT id FROM session WHERE id = wanted.id AND "scratchRevision" = wanted.revision AND "ttlMs" IS NOT NULL
        FOR UPDATE SKIP LOCKED)
      FROM wanted WHERE dormant))
    RETURNING id, set_config('synchronous_commit', 'off', true))
  SELECT revision, "steeringRevision", (SELECT json_agg(found) FROM (
    SELECT id, name, epoch, seed, strict, offline, revision, dormant AND id NOT IN (SELECT id FROM woken) AS dormant,
      (SELECT json_agg(rules) FROM (
        SELECT id, key, version, position, CASE WHEN "isNew" THEN outline END AS outline, CASE WHEN "isNew" THEN config END AS config
        FROM scratch_rule r, LATERAL (SELECT "heldId" <> wanted.id OR r.revision > "heldRevision" AS "isNew") AS age
        WHERE "sessionId" = wanted.id) AS rules) AS rules
    FROM wanted) AS found) AS found
  FROM collection WHERE id = $1`;

/** With the collection's revisions at the same moment, which are unset if it is gone. From here on, changes to these sessions are announced. */
export async function readSessions(
  database: Queryable,
  collectionId: string,
  names: string[],
  inHand: EphemeralSessions,
): Promise<SessionChanges & { revision?: number; steeringRevision?: number }> {
  const held = names.map((name) => ({
    name,
    id: inHand.get(name)?.id ?? '',
    revision: inHand.get(name)?.revision ?? 0,
  }));
  const [row] = await queryPrepared<{
    revision: number;
    steeringRevision: number;
    found: SessionColumns[] | null;
  }>(database, READ, [collectionId, JSON.stringify(held)]);
  const found = row?.found ?? [];
  const busy = found.filter(({ dormant }) => dormant);
  if (busy.length === 0) return { ...row, names, found };
  // One at a time, as the API locks several sessions too, and waiting for one while holding another could deadlock.
  for (const { id } of busy)
    await queryPrepared(database, 'UPDATE session SET dormant = false WHERE id = $1', [id]);
  return readSessions(database, collectionId, names, inHand);
}

/** The names under which the database has something else than is in hand. */
export async function staleNames(
  database: Queryable,
  collectionId: string,
  inHand: EphemeralSessions,
): Promise<string[]> {
  const rows = await queryPrepared<{ name: string; id: string; revision: number }>(
    database,
    'SELECT name, id, "scratchRevision" AS revision FROM session WHERE "collectionId" = $1 AND "ttlMs" IS NOT NULL AND NOT dormant',
    [collectionId],
  );
  const stale = new Set(inHand.keys());
  for (const { name, id, revision } of rows) {
    const held = inHand.get(name);
    if (held?.id === id && held.revision === revision) stale.delete(name);
    else stale.add(name);
  }
  return [...stale];
}

export async function withChanges(
  inHand: EphemeralSessions,
  { names, found }: SessionChanges,
): Promise<EphemeralSessions> {
  const sessions = new Map(inHand);
  const pause = inTurns();
  for (const name of names) sessions.delete(name);
  for (const { name, rules, dormant, ...session } of found) {
    const before = inHand.get(name);
    const known = new Map(before?.scratch.rules.map((rule) => [rule.id, rule]));
    const [compiled, ruleBytes]: [CompiledRule[], Map<string, number>] = [[], new Map<string, number>()];
    for (const { outline, config, ...identity } of rules ?? []) {
      const stored = outline !== null && config !== null ? { outline, config } : undefined;
      const rule = stored ? compileScratchRule(readRule(stored), identity) : known.get(identity.id);
      if (!rule) throw new Error(`The scratch rule ${identity.id} is neither in hand nor new`);
      compiled.push(rule);
      ruleBytes.set(rule.id, stored ? bytesOfRule(stored) : (before?.ruleBytes.get(rule.id) ?? 0));
      if (stored) await pause();
    }
    const bytes = [...ruleBytes.values()].reduce((a, b) => a + b, 0);
    sessions.set(name, { ...session, scratch: new RuleTable(compiled), ruleBytes, bytes });
  }
  return sessions;
}
