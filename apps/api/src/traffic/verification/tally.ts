import { setImmediate as yieldTurn } from 'node:timers/promises';
import {
  type Finding,
  type Match,
  type RecordedMatch,
  type SocketMessages,
  closest,
  presentMiss,
} from '@understudy/core';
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
import { socketMessages } from './socket-messages';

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
  /** By id, the findings on requests whose bodies or messages were still arriving. */
  private readonly arriving = new Map<string, Finding[]>();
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
    for (const findings of this.arriving.values()) this.add(findings, -1);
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

  private note(entry: Candidate, findings: Finding[]): void {
    this.add(findings, 1);
    const isArriving = isSocket(entry) ? entry.duration === null : entry.detail.requestUnfinished;
    if (isArriving && this.mayMatchBody(entry)) this.arriving.set(entry.id, findings);
  }

  private add(findings: Finding[], change: 1 | -1): void {
    for (const finding of findings) {
      if (finding === 'yes') this.count += change;
      else if (finding !== 'no') this.unsure[finding] += change;
    }
  }

  private mayMatchBody(entry: Candidate): boolean {
    return this.recorded.readsBody && !this.recorded.judge(entry).includes('no');
  }

  /** Each entry, with its body if the outcome hangs on that. */
  private async *asNeeded<Entry extends Candidate>(
    entries: Entry[],
  ): AsyncGenerator<[Entry, Buffer | SocketMessages | undefined]> {
    const needing = [];
    for (const entry of entries) {
      if (isSocket(entry) && this.mayMatchBody(entry)) yield [entry, await socketMessages(this.db, entry.id)];
      else if (!entry.body && this.mayMatchBody(entry)) needing.push(entry);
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

function isSocket({ protocol }: Candidate): boolean {
  return protocol.startsWith('ws');
}
