// The calls that no rule answered in a strict session. They are kept apart from its traffic, so that a test learns
// of them even if capture is off, the buffer is full or the entries have been cleared.
import { MAX_UNMATCHED_CALLS, type UnmatchedCall } from '@understudy/core';
import { type Queryable, queryPrepared } from '@understudy/platform/database';
import type { Exchange } from '../exchange/exchange';
import { type SessionRef, keyOf } from '../traces/session-ref';

const MAX_PATH_LENGTH = 500;
/** While the database is away, further calls are only counted. */
const MAX_LISTED_IN_ALL = 10_000;

export interface Unmatched extends SessionRef {
  count: number;
  /** Each as JSON. */
  calls: string[];
}

export class UnmatchedCalls {
  private readonly bySession = new Map<string, Unmatched>();
  private listed = 0;

  get isEmpty(): boolean {
    return this.bySession.size === 0;
  }

  note(exchange: Exchange, message: string): void {
    const {
      call,
      collection: { masking },
    } = exchange;
    const session = exchange.sessionRef;
    const key = `${keyOf(session)} ${session.epoch}`;
    const unmatched = this.bySession.get(key) ?? { ...session, count: 0, calls: [] };
    this.bySession.set(key, unmatched);
    if (++unmatched.count > MAX_UNMATCHED_CALLS || ++this.listed > MAX_LISTED_IN_ALL) return;
    const path = masking.text(call.path).slice(0, MAX_PATH_LENGTH);
    unmatched.calls.push(
      JSON.stringify({ method: call.method, path, message: masking.text(message) } satisfies UnmatchedCall),
    );
  }

  take(): Unmatched[] {
    const all = [...this.bySession.values()];
    this.bySession.clear();
    this.listed = 0;
    return all;
  }
}

export async function storeUnmatched(
  client: Queryable,
  { collectionId, name, count, calls }: Unmatched,
): Promise<void> {
  await queryPrepared(
    client,
    `UPDATE session SET "unmatchedCount" = least("unmatchedCount"::bigint + $3, 2147483647),
       "unmatchedCalls" = ("unmatchedCalls" || $4::text[])[1:${MAX_UNMATCHED_CALLS}]
     WHERE "collectionId" = $1 AND name = $2 AND "deletedAt" IS NULL`,
    [collectionId, name, count, calls],
  );
}
