import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Limits } from '@understudy/core';
import type { Bus } from '@understudy/platform/bus';
import type { Pool } from '@understudy/platform/database';
import { tellListeners } from '@understudy/platform/live';
import type { Logger } from '@understudy/platform/logging';
import pg from 'pg';
import { countEntries } from '../metrics/counters';
import { type Row, rowOf } from './row';
import type { SessionLimit } from './session-limit';
import { type Batch, type Tally, storeBatch } from './store-batch';
import type { Trace } from '../traces/trace';
import type { TraceBuffer } from './trace-buffer';

const INTERVAL_MS = 50;
const RETRY_MS = 250;
/** Most exchanges end sooner than this, and are so written only once. */
const UNFINISHED_AFTER_MS = 100;
/** While it has unfinished entries, a writer shows this often that it is alive. */
const HEARTBEAT_MS = 5000;
const MAX_BATCH_ROWS = 2000;
const MAX_BATCH_BYTES = 8 * 1024 * 1024;

interface Surroundings {
  pool: Pool;
  bus: Bus;
  log: Logger;
  limits: Limits;
  sessionLimit: SessionLimit;
}

/** Moves traces from the buffer to the database, one batch at a time, for as long as the gateway runs. */
export class Recorder {
  private readonly writerId = randomUUID();
  private batches = 0;
  private storedAt = 0;
  private waiting: (() => void)[] = [];
  private wake: (() => void) | undefined;

  constructor(
    private readonly buffer: TraceBuffer,
    private readonly around: Surroundings,
  ) {
    void this.run();
  }

  /** Resolves once every request that has arrived is stored, answered or not. */
  flush(): Promise<void> {
    if (this.buffer.isEmpty && this.wake) return Promise.resolve();
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.wake?.();
    });
  }

  private async run(): Promise<never> {
    for (;;) {
      if (this.waiting.length === 0) await this.rest();
      const waiting = this.waiting.splice(0);
      const { traces, tallies } = this.buffer.take(waiting.length > 0 ? 0 : UNFINISHED_AFTER_MS);
      await this.storeAll(traces, tallies);
      for (const resolve of waiting) resolve();
    }
  }

  private async rest(): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, INTERVAL_MS);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.wake = undefined;
  }

  private async storeAll(traces: Trace[], tallies: Tally[]): Promise<void> {
    let rows: Row[] = [];
    let ended: Trace[] = [];
    let bytes = 0;
    const unmatched = this.buffer.unmatched.take();
    const store = async (): Promise<void> => {
      await this.store({
        writerId: this.writerId,
        number: ++this.batches,
        rows,
        tallies: tallies.splice(0),
        unmatched: unmatched.splice(0),
      });
      this.storedAt = performance.now();
      for (const trace of ended) this.buffer.release(trace);
      [rows, ended, bytes] = [[], [], 0];
    };

    for (const trace of traces) {
      if (trace.isFinal) ended.push(trace);
      trace.isQueued = false;
      const making = rowOf(trace, this.around.limits.mockBodyBytes);
      trace.wasStored = true;
      const row = making instanceof Promise ? await making : making;
      rows.push(row);
      bytes += row.detail.length + row.requestBody.bytes.length;
      if (row.responseBody.hash === undefined) bytes += row.responseBody.bytes.length;
      if (rows.length >= MAX_BATCH_ROWS || bytes >= MAX_BATCH_BYTES) await store();
    }
    const heartbeat = this.buffer.hasUnfinished && performance.now() - this.storedAt > HEARTBEAT_MS;
    if (rows.length + tallies.length + unmatched.length > 0 || heartbeat) await store();
  }

  private async store(given: Batch): Promise<void> {
    const { pool, bus, log, limits, sessionLimit } = this.around;
    let batch = given;
    for (let attempt = 1; ; attempt++) {
      try {
        const sessions = await storeBatch(pool, batch, limits.sessions);
        sessionLimit.learn(sessions?.full);
        for (const { collectionId, id } of sessions?.created ?? []) {
          tellListeners(bus, { collectionId, type: 'session:created', id });
        }
        countEntries('stored', batch.rows.filter(({ replaces }) => !replaces).length);
        for (const { dropped } of batch.tallies) countEntries('dropped', dropped);
        if (attempt > 1) log.info('traffic is being stored again');
        return;
      } catch (error) {
        if (attempt === 1) log.warn({ err: error }, 'traffic cannot be stored just now');
        if (isRefusalOfData(error)) batch = asDropped(batch);
        await sleep(RETRY_MS);
      }
    }
  }
}

/** The classes "data exception", "integrity violation" and "limit exceeded": no retry would do better. */
function isRefusalOfData(error: unknown): boolean {
  return error instanceof pg.DatabaseError && /^(22|23|54)/.test(error.code ?? '');
}

function asDropped({ rows, tallies, unmatched, ...identity }: Batch): Batch {
  const lost = rows.filter(({ replaces }) => !replaces).map(({ session }) => ({ ...session, dropped: 1 }));
  return {
    ...identity,
    rows: [],
    tallies: rows.length > 0 ? [...tallies, ...lost] : [],
    unmatched: rows.length > 0 ? unmatched : [],
  };
}
