import { Refusal } from '@understudy/core';
import type { Pool } from '@understudy/platform/database';
import { LRUCache } from 'lru-cache';

interface Pending {
  count: number;
  bytes: number;
}

const MAX_PENDING = 100_000;
const MAX_PENDING_MIB = 1024;
const RECOUNT_MS = 2000;

/** Bounds what a collection has waiting. Between counts, a gateway sees only what it has added itself. */
export class Backlog {
  private readonly pending: LRUCache<string, Pending>;

  constructor(pool: Pool) {
    this.pending = new LRUCache({
      max: 10_000,
      ttl: RECOUNT_MS,
      ignoreFetchAbort: true,
      async fetchMethod(collectionId) {
        const { rows } = await pool.query<Pending>(
          `SELECT count(*)::int, coalesce(sum(octet_length("sealedLetter")), 0)::float AS bytes
           FROM delivery WHERE "collectionId" = $1 AND "finishedAt" IS NULL`,
          [collectionId],
        );
        return rows[0];
      },
    });
  }

  async makeRoom(collectionId: string, count: number, bytes: number): Promise<void> {
    const pending = await this.pending.forceFetch(collectionId);
    if (pending.count + count > MAX_PENDING || pending.bytes + bytes > MAX_PENDING_MIB * 1024 * 1024) {
      throw new Refusal(
        'OVERLOADED',
        `A collection may have ${MAX_PENDING} webhooks waiting, of ${MAX_PENDING_MIB} MiB in all. Let some go, or cancel them.`,
      );
    }
    pending.count += count;
    pending.bytes += bytes;
  }
}
