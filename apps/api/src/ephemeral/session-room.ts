import { Injectable } from '@nestjs/common';
import { DEFAULT_SESSION, Refusal } from '@understudy/core';
import { LRUCache } from 'lru-cache';
import type { CollectionScope } from '../access/scopes';
import { Database, type Statements } from '../database/database';
import { Runtime } from '../runtime';

interface Counts {
  sessions: number;
  scratchRules: number;
}

/** More than other processes are expected to add while a count is trusted. */
const MARGIN = 400;
const TRUSTED_MS = 1000;

const COUNT = `
  SELECT 1 + (SELECT count(*)::int FROM session
    WHERE "collectionId" = $1 AND "deletedAt" IS NULL AND name <> '${DEFAULT_SESSION}') AS sessions,
  (SELECT coalesce(sum((SELECT count(*) FROM scratch_rule WHERE "sessionId" = s.id)), 0)::int FROM session s
    WHERE "collectionId" = $1 AND "ttlMs" IS NOT NULL) AS "scratchRules"`;

/** Keeps a collection's sessions, and their scratch rules, within their limits. */
@Injectable()
export class SessionRoom {
  private readonly recent = new LRUCache<string, Counts>({
    max: 1000,
    ttl: TRUSTED_MS,
    fetchMethod: (collectionId) => count(this.db, collectionId),
  });

  constructor(
    private readonly db: Database,
    private readonly runtime: Runtime,
  ) {}

  /** True far from the limits, where a recent count will do and no lock is needed. */
  async isAmple({ collectionId }: CollectionScope, adding: Counts): Promise<boolean> {
    const { limits } = this.runtime.config;
    const counts = await this.recent.forceFetch(collectionId);
    counts.sessions += adding.sessions;
    counts.scratchRules += adding.scratchRules;
    const fits = (kind: keyof Counts, limit: number): boolean =>
      adding[kind] === 0 || counts[kind] + MARGIN <= limit;
    return fits('sessions', limits.sessions) && fits('scratchRules', limits.rules);
  }

  /** The collection's log must be locked. */
  async require(tx: Statements, { collectionId }: CollectionScope, adding: Counts): Promise<void> {
    const { limits } = this.runtime.config;
    const { sessions, scratchRules } = await count(tx, collectionId);
    if (adding.sessions > 0 && sessions + adding.sessions > limits.sessions) {
      throw new Refusal(
        'CONFLICT',
        `This collection already has ${limits.sessions} sessions (UNDERSTUDY_MAX_SESSIONS). Delete some first.`,
      );
    }
    if (adding.scratchRules > 0 && scratchRules + adding.scratchRules > limits.rules) {
      throw new Refusal(
        'CONFLICT',
        `A collection's ephemeral sessions hold at most ${limits.rules} rules (UNDERSTUDY_MAX_RULES). These have ${scratchRules}, with no room for ${adding.scratchRules} more. Close some first.`,
      );
    }
  }
}

async function count(on: Statements, collectionId: string): Promise<Counts> {
  const [counts = { sessions: 1, scratchRules: 0 }] = await on.rows<Counts>(COUNT, [collectionId]);
  return counts;
}
