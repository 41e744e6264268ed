import { setImmediate as yieldTurn } from 'node:timers/promises';
import { type Finding, type Match, type RecordedMatch, closest } from '@understudy/core';
import type { TrafficGap, Verification } from '@understudy/core/api';
import type { Transaction } from '../../database/database';
import { Prisma, type Session } from '../../generated/prisma/client';
import { type StoredEntry, urlOf } from '../present-entry';
import { withBodies } from '../read-bodies';
import { NEWEST_FIRST, readEntries, scanEntries } from '../read-entries';

const { sql } = Prisma;

const MAX_TURN_MS = 10;
const NEAR_MISS_CANDIDATES = 200;

/** Counts the entries of one session that match. Each call reads only what it has not yet settled. */
export class Tally {
  count = 0;
  /** Entries that may or may not match. */
  private readonly unsure = { truncated: 0, masked: 0 };
  /** By id, the findings on requests whose bodies were still arriving. */
  private readonly arriving = new Map<string, keyof Tally['unsure']>();
  private lastSeq = 0n;
  private turnBegan = performance.now();
  private readonly inSession: Prisma.Sql;
  private readonly plausible: Prisma.Sql;

  constructor(
    private readonly db: Transaction,
    readonly session: Session,
    private readonly recorded: RecordedMatch,
    match: Match,
  ) {
    this.inSession = sql`t."sessionId" = ${session.id}`;
    this.plausible = sql`${this.inSession} AND ${prefilter(match)}`;
  }

  get undecided(): number {
    return this.unsure.truncated + this.unsure.masked;
  }

  get gaps(): TrafficGap[] {
    return (['truncated', 'masked'] as const).filter((gap) => this.unsure[gap] > 0);
  }

  async catchUp(): Promise<void> {
    const again = [...this.arriving.keys()];
    for (const finding of this.arriving.values()) this.unsure[finding]--;
    this.arriving.clear();
    if (again.length > 0) await this.read(sql`t.id = ANY(${again}::text[])`);

    const log = await this.db.trafficLog.findUnique({ where: { collectionId: this.session.collectionId } });
    if (!log || log.lastSeq === this.lastSeq) return;
    await this.read(sql`t.seq > ${this.lastSeq} AND t.seq <= ${log.lastSeq} AND ${this.plausible}`);
    this.lastSeq = log.lastSeq;
  }

  /** From among the latest entries, and the latest with the right method and start of the path. */
  async nearMisses(): Promise<Verification['nearMisses']> {
    const candidates = new Map<string, StoredEntry>();
    for (const condition of [this.plausible, this.inSession]) {
      const entries = await readEntries(this.db, this.session, condition, NEWEST_FIRST, NEAR_MISS_CANDIDATES);
      for (const entry of entries) candidates.set(entry.id, entry);
    }
    const misses = [];
    for await (const [entry, body] of this.asNeeded([...candidates.values()])) {
      const miss = this.recorded.miss(entry, body);
      if (miss) misses.push({ entry, ...miss });
    }
    return closest(misses).map(({ entry, field, expected, actual }) => ({
      trafficId: entry.id,
      method: entry.method,
      url: urlOf(entry),
      field,
      expected,
      actual,
    }));
  }

  private async read(condition: Prisma.Sql): Promise<void> {
    for await (const entries of scanEntries(this.db, this.session, condition)) {
      for await (const [entry, body] of this.asNeeded(entries))
        this.note(entry, this.recorded.judge(entry, body));
    }
  }

  private note({ id, detail }: StoredEntry, finding: Finding): void {
    if (finding === 'yes') this.count++;
    if (finding === 'yes' || finding === 'no') return;
    this.unsure[finding]++;
    if (detail.requestUnfinished) this.arriving.set(id, finding);
  }

  /** Each entry, with its body if the outcome hangs on that. */
  private async *asNeeded(entries: StoredEntry[]): AsyncGenerator<[StoredEntry, Buffer?]> {
    const needing = [];
    for (const entry of entries) {
      if (this.recorded.readsBody && this.recorded.judge(entry) !== 'no') needing.push(entry);
      else yield [entry];
      await this.letOthersRun();
    }
    for await (const [entry, { request }] of withBodies(this.db, this.session, needing, 'request')) {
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

/** Lets through all that matches, and little else. An escape or a mask in a path could stand for anything. */
function prefilter({ method = '*', direction, path }: Match): Prisma.Sql {
  const conditions = [sql`true`];
  const methods = [method].flat().map((name) => name.toUpperCase());
  if (!methods.includes('*')) conditions.push(sql`t.method = ANY(${methods}::text[])`);
  if (direction) conditions.push(sql`t.direction = ${direction}`);
  const start = typeof path === 'string' ? /^\/[\w/.-]*\w/.exec(path)?.[0] : undefined;
  if (start) conditions.push(sql`(starts_with(t.path, ${start}) OR t.path ~ '[%*]')`);
  return Prisma.join(conditions, ' AND ');
}
