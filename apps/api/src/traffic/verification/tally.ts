import { setImmediate as yieldTurn } from 'node:timers/promises';
import { type Finding, type Match, type RecordedMatch, closest, presentMiss } from '@understudy/core';
import type { TrafficGap, Verification } from '@understudy/core/api';
import type { CollectionScope } from '../../access/scopes';
import type { Database } from '../../database/database';
import { Prisma } from '../../generated/prisma/client';
import { type StoredEntry, urlOf } from '../present-entry';
import { withBodies } from '../read-bodies';
import { NEWEST_FIRST, readEntries, readEntriesById } from '../read-entries';
import {
  type Candidate,
  PAGE_SIZE,
  type Page,
  type Prefilter,
  passes,
  prefilterOf,
  readPage,
} from './read-page';

const NONE_UNSURE = { truncated: 0, masked: 0, unreadable: 0 };
const MAX_TURN_MS = 10;
const NEAR_MISS_CANDIDATES = 200;

/** Counts the entries of one session that match. Each call reads only what it has not yet settled. */
export class Tally {
  count = 0;
  /** As it was when the latest entries were read. Whoever removes some says so first. */
  session: Page | undefined;
  /** An entry went between the reading of its head and of its body. */
  lostOne = false;
  /** Entries that may or may not match. */
  private unsure = { ...NONE_UNSURE };
  /** By id, the findings on requests whose bodies were still arriving. */
  private readonly arriving = new Map<string, keyof Tally['unsure']>();
  private lastSeq = 0;
  private turnBegan = performance.now();
  private readonly prefilter: Prefilter;

  constructor(
    private readonly db: Database,
    private readonly scope: CollectionScope,
    private readonly name: string,
    private readonly recorded: RecordedMatch,
    match: Match,
  ) {
    this.prefilter = prefilterOf(match);
  }

  get undecided(): number {
    return this.unsure.truncated + this.unsure.masked + this.unsure.unreadable;
  }

  get gaps(): TrafficGap[] {
    return (['truncated', 'masked', 'unreadable'] as const).filter((gap) => this.unsure[gap] > 0);
  }

  async catchUp(): Promise<void> {
    const again = [...this.arriving.keys()];
    for (const finding of this.arriving.values()) this.unsure[finding]--;
    this.arriving.clear();
    if (again.length > 0) await this.judge(await readEntriesById(this.db, this.scope, again));

    // What arrives meanwhile is left for the next call, or a busy session would keep this one from ending.
    for (let end = Infinity; this.lastSeq < end;) {
      const place = { session: this.name, afterSeq: this.lastSeq };
      const page = await readPage(this.db, this.scope, place, this.prefilter, this.recorded.readsBody);
      const wasCleared = this.lastSeq > 0 && !isSameRun(this.session, page);
      this.session = page;
      if (wasCleared) this.startAgain();
      if (!page) return;
      if (wasCleared) continue;
      await this.judge(page.entries);
      this.lastSeq = page.entries[PAGE_SIZE - 1]?.seq ?? page.lastSeq;
      end = Math.min(end, page.lastSeq);
    }
  }

  /** From among the latest entries, and the latest with the right method and start of the path. */
  async nearMisses(): Promise<Verification['nearMisses']> {
    const candidates = new Map<string, StoredEntry>();
    const inSession = Prisma.sql`t."sessionId" = ${this.session?.sessionId ?? ''}`;
    for (const condition of [Prisma.sql`${inSession} AND ${passes(this.prefilter)}`, inSession]) {
      const entries = await readEntries(this.db, this.scope, condition, NEWEST_FIRST, NEAR_MISS_CANDIDATES);
      for (const entry of entries) candidates.set(entry.id, entry);
    }
    const misses = [];
    for await (const [entry, body] of this.asNeeded([...candidates.values()])) {
      const miss = this.recorded.miss(entry, body);
      if (miss) misses.push({ entry, ...miss });
    }
    return closest(misses).map(({ entry, ...miss }) => ({
      trafficId: entry.id,
      method: entry.method,
      url: urlOf(entry),
      ...presentMiss(miss),
    }));
  }

  private startAgain(): void {
    [this.count, this.lastSeq, this.lostOne, this.unsure] = [0, 0, false, { ...NONE_UNSURE }];
    this.arriving.clear();
  }

  private async judge(entries: Candidate[]): Promise<void> {
    let judged = 0;
    for await (const [entry, body] of this.asNeeded(entries)) {
      this.note(entry, this.recorded.judge(entry, body));
      judged++;
    }
    if (judged < entries.length) this.lostOne = true;
  }

  private note({ id, detail }: Candidate, finding: Finding): void {
    if (finding === 'yes') this.count++;
    if (finding === 'yes' || finding === 'no') return;
    this.unsure[finding]++;
    if (detail.requestUnfinished) this.arriving.set(id, finding);
  }

  /** Each entry, with its body if the outcome hangs on that. */
  private async *asNeeded<Entry extends Candidate>(
    entries: Entry[],
  ): AsyncGenerator<[Entry, Buffer | undefined]> {
    const needing = [];
    for (const entry of entries) {
      if (this.recorded.readsBody && !entry.body && this.recorded.judge(entry) !== 'no') needing.push(entry);
      else yield [entry, entry.body];
      await this.letOthersRun();
    }
    for await (const [entry, { request }] of withBodies(this.db, this.scope, needing, 'request')) {
      yield [entry, request];
      await this.letOthersRun();
    }
  }

  private async letOthersRun(): Promise<void> {
    if (performance.now() - this.turnBegan < MAX_TURN_MS) return;
    await yieldTurn();
    this.turnBegan = performance.now();
  }
}

function isSameRun(a: Page | undefined, b: Page | undefined): boolean {
  return a?.sessionId === b?.sessionId && a?.clearedSeq === b?.clearedSeq;
}
