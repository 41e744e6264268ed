// What every test does to its session. Each is one statement, for any number of tests, that locks only their sessions.
import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { stringifyJson } from '@understudy/core';
import type { Rule } from '@understudy/core/api';
import { stillAllowed } from '../access/remembered';
import type { CollectionScope } from '../access/scopes';
import { Database, type Statements } from '../database/database';
import { newId } from '../database/ids';
import type { Session } from '../generated/prisma/client';
import { presentScratchRule } from '../rules/present-rule';
import { type NewSessionRule, ranked } from '../traffic/sessions/session-rules';
import { type Change, GroupCommit } from './group-commit';

/** Retention deletes the rest. */
const MAX_ENTRIES_DELETED = 5000;

/** Spelled so that Postgres does not take the index of all ephemeral sessions to find one by its name. */
const IS_EPHEMERAL = 'coalesce("ttlMs", 0) > 0';

/** A request is admitted before its body arrives. Whoever was removed meanwhile changes nothing. */
const STILL_ALLOWED = stillAllowed(2);

/** The ephemeral sessions that $1 names, locked. */
const named = (columns: string, lock: string): string => `
  SELECT found.id, given.* FROM json_to_recordset($1) AS given (${columns}), LATERAL (
    SELECT id FROM session WHERE "collectionId" = $2 AND name = given.name AND ${IS_EPHEMERAL} ${lock}) AS found
  WHERE ${STILL_ALLOWED}`;

/** For the sessions `s`. A rank is known only here, so the outline comes without its priority. */
const INSERT_RULES = `
  INSERT INTO scratch_rule ("sessionId", revision, id, key, config, outline)
  SELECT s.id, "scratchRevision", rule.id, key, config,
    '{"priority":' || priority + CASE WHEN "isRanked" THEN "earlierRules" ELSE 0 END || ',' || substr(outline, 2)
  FROM s, json_to_recordset(rules) AS rule (id text, key text, priority bigint, "isRanked" boolean, outline text, config text)`;

/** Each is given how to lock, and ends in the select list for the sessions `s` that it has changed. */
const STATEMENTS = {
  create: (): string => `
    WITH given AS (SELECT * FROM json_to_recordset($1) AS given (
      id text, name text, seed text, strict boolean, offline boolean, "ttlMs" int, epoch int, dormant boolean, rules json)),
    made AS (
      INSERT INTO session ("collectionId", id, name, seed, strict, offline, "ttlMs", epoch, dormant, "rulesAdded")
      SELECT $2, id, name, seed, strict, offline, "ttlMs", epoch, dormant, json_array_length(rules) FROM given
      WHERE ${STILL_ALLOWED} ORDER BY name ON CONFLICT DO NOTHING RETURNING id, "scratchRevision", "lastUsedAt"),
    s AS (SELECT *, 0 AS "earlierRules" FROM made JOIN given USING (id)),
    rules AS (${INSERT_RULES})
    SELECT name, "earlierRules", "lastUsedAt", dormant`,
  addRules: (lock: string): string => `
    WITH s AS (
      UPDATE session SET "rulesAdded" = "rulesAdded" + json_array_length(rules),
        "scratchRevision" = "scratchRevision" + 1, "lastUsedAt" = now()
      FROM (${named('name text, rules json', lock)}) AS given WHERE session.id = given.id
      RETURNING given.*, "rulesAdded" - json_array_length(rules) AS "earlierRules", "scratchRevision", "lastUsedAt", dormant),
    rules AS (${INSERT_RULES})
    SELECT name, "earlierRules", "lastUsedAt", dormant`,
  close: (lock: string): string => `
    WITH s AS (
      DELETE FROM session WHERE id = ANY(ARRAY(SELECT id FROM (${named('name text', lock)}) AS given)) AND dropped = 0
        AND NOT EXISTS (
          SELECT FROM rule WHERE "collectionId" = $2 AND "deletedAt" IS NULL AND strpos(outline, '"session":') > 0
            AND strpos(outline, '"session":"' || session.name || '"') > 0)
      RETURNING id, name, epoch, dormant),
    entries AS (
      DELETE FROM traffic WHERE ctid = ANY(ARRAY(
        SELECT entry.ctid FROM s, LATERAL (SELECT ctid FROM traffic WHERE "sessionId" = s.id LIMIT ${MAX_ENTRIES_DELETED}) AS entry))),
    lines AS (DELETE FROM log_line WHERE "sessionId" = ANY(ARRAY(SELECT id FROM s)))
    SELECT name, id, epoch, dormant, to_json(ARRAY(SELECT id FROM scratch_rule WHERE "sessionId" = s.id)) AS "ruleIds"`,
};

interface Added extends Change {
  earlierRules: number;
  lastUsedAt: Date;
  dormant: boolean;
}

export type Closed = Pick<Session, 'name' | 'id' | 'epoch' | 'dormant'> & { ruleIds: string[] };
export type NewEphemeralSession = Pick<
  Session,
  'id' | 'name' | 'seed' | 'strict' | 'offline' | 'epoch' | 'dormant'
> & {
  ttlMs: number;
};

export interface Stored {
  rules: Rule[];
  at: Date;
  dormant: boolean;
}

/** No two runs under one name share their state or their traffic, and no ordinary session has a negative one. */
export function newEpoch(): number {
  return -randomInt(1, 2 ** 31);
}

@Injectable()
export class EphemeralStore {
  private readonly creations: GroupCommit<Added>;
  private readonly additions: GroupCommit<Added>;
  private readonly closings: GroupCommit<Closed>;

  constructor(private readonly db: Database) {
    this.creations = new GroupCommit(db, STATEMENTS.create);
    this.additions = new GroupCommit(db, STATEMENTS.addRules);
    this.closings = new GroupCommit(db, STATEMENTS.close);
  }

  /** Undefined if the name has a row already, even that of a deleted session. */
  create(
    scope: CollectionScope,
    session: NewEphemeralSession,
    given: NewSessionRule[],
  ): Promise<Stored | undefined> {
    return withRules(given, (rules) => this.creations.make(scope, { ...session, ...rules }));
  }

  /** Undefined if there is no such ephemeral session. */
  addRules(
    scope: CollectionScope,
    name: string,
    given: NewSessionRule[],
    tx?: Statements,
  ): Promise<Stored | undefined> {
    return withRules(given, (rules) => this.additions.make(scope, { name, ...rules }, tx));
  }

  /** Also undefined where closing takes the collection's locks: to mend its count of dropped entries, or to delete its rules. */
  close(scope: CollectionScope, name: string): Promise<Closed | undefined> {
    return this.closings.make(scope, { name });
  }

  async has({ collectionId }: CollectionScope, name: string): Promise<boolean> {
    const text = `SELECT 1 AS found FROM session WHERE "collectionId" = $1 AND name = $2 AND ${IS_EPHEMERAL}`;
    return (await this.db.rows(text, [collectionId, name])).length > 0;
  }
}

async function withRules(
  given: NewSessionRule[],
  store: (columns: { rules: object[] }) => Promise<Added | undefined>,
): Promise<Stored | undefined> {
  const identified = given.map((rule) => ({ rule, id: newId('rule'), key: newId('key') }));
  const rows = identified.map(
    ({
      rule: {
        definition: { priority, config, ...outline },
        isRanked,
      },
      id,
      key,
    }) => ({
      id,
      key,
      priority,
      isRanked,
      outline: stringifyJson(outline),
      config: stringifyJson(config),
    }),
  );
  const added = await store({ rules: rows });
  if (!added) return undefined;
  const { earlierRules, lastUsedAt: at, dormant } = added;
  const rules = identified.map(({ rule, id, key }) =>
    presentScratchRule({ id, key, version: 1, createdAt: at, updatedAt: at }, ranked(rule, earlierRules)),
  );
  return { rules, at, dormant };
}
