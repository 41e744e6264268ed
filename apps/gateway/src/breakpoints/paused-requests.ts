import { randomBytes } from 'node:crypto';
import { type HitDetail, type Phase, type Resolution, readResolution } from '@understudy/core';
import type { Bus } from '@understudy/platform/bus';
import type { Pool } from '@understudy/platform/database';
import { collectionEvent, tellListeners } from '@understudy/platform/live';
import type { Logger } from '@understudy/platform/logging';
import type { Exchange } from '../exchange/exchange';
import type { Quota } from '../exchange/quota';

export interface Hit {
  breakpointId: string;
  phase: Phase;
  detail: HitDetail;
  requestBody: Uint8Array | undefined;
  responseBody?: Uint8Array;
}

/** For a resolution whose message was missed. */
const POLL_MS = 1000;
const SWEEP_MS = 60_000;
const UNCHANGED: Resolution = { action: 'continue' };

/** Paused exchanges are rows in the database, so that any API process can show and resolve them. */
export class PausedRequests {
  private readonly wakers = new Map<string, () => void>();
  private stopping = false;

  constructor(
    private readonly pool: Pool,
    private readonly bus: Bus,
    private readonly log: Logger,
    private readonly quota: Quota,
  ) {}

  async listen(): Promise<void> {
    setInterval(() => void this.poll().catch(() => undefined), POLL_MS).unref();
    setInterval(() => void this.sweep().catch(() => undefined), SWEEP_MS).unref();
    await this.bus.subscribe(collectionEvent, ({ type, id }) => {
      if (type === 'breakpoint:resumed') this.wakers.get(id)?.();
    });
  }

  /** Lets every paused exchange go on, as at its timeout, and pauses no more. */
  releaseAll(): void {
    this.stopping = true;
    for (const wake of this.wakers.values()) wake();
  }

  /** Without the database nobody could see the hit, so the exchange goes on. */
  async pause(exchange: Exchange, hit: Hit): Promise<Resolution> {
    if (this.stopping) return UNCHANGED;
    this.quota.take(exchange);
    if (exchange.trace) exchange.trace.isBreakpointed = true;
    exchange.trace?.changed();
    const { id: collectionId, settings } = exchange.collection;
    const id = `hit_${Date.now().toString(36).padStart(9, '0')}${randomBytes(8).toString('hex')}`;
    const woken = new Promise<void>((resolve) => this.wakers.set(id, resolve));
    try {
      await this.insert(id, exchange, hit);
      tellListeners(this.bus, { collectionId, type: 'breakpoint:hit', id });
      const waiting = exchange.wait<undefined>((resolve) => {
        const timer = setTimeout(() => resolve(undefined), settings.breakpointTimeout);
        void woken.then(() => {
          clearTimeout(timer);
          resolve(undefined);
        });
        return () => clearTimeout(timer);
      });
      // Whether the caller has left is for the next stage to find; the row goes either way.
      await waiting.catch(() => undefined);
      const resolution = await this.take(id);
      if (!resolution) tellListeners(this.bus, { collectionId, type: 'breakpoint:timeout', id });
      return resolution ?? UNCHANGED;
    } catch (error) {
      this.log.warn({ err: error, collectionId }, 'a request could not be paused');
      return UNCHANGED;
    } finally {
      this.wakers.delete(id);
      this.quota.release(exchange);
    }
  }

  private async insert(id: string, { id: trafficId, collection }: Exchange, hit: Hit): Promise<void> {
    await this.pool.query(
      `INSERT INTO breakpoint_hit
         (id, "collectionId", "breakpointId", "trafficId", type, detail, "requestBody", "responseBody", "expiresAt")
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, now() + $9 * interval '1 millisecond')`,
      [
        ...[id, collection.id, hit.breakpointId, trafficId, hit.phase, JSON.stringify(hit.detail)],
        ...[hit.requestBody, hit.responseBody, collection.settings.breakpointTimeout],
      ],
    );
  }

  /** Deleting the row settles the race with a resolution: one that is not in it is too late. */
  private async take(id: string): Promise<Resolution | undefined> {
    const { rows } = await this.pool.query<{ resolution: string | null }>(
      'DELETE FROM breakpoint_hit WHERE id = $1 RETURNING resolution',
      [id],
    );
    const stored = rows[0]?.resolution;
    return stored ? readResolution(stored) : undefined;
  }

  /** A gateway that was killed leaves its rows behind. */
  private async sweep(): Promise<void> {
    await this.pool.query(`DELETE FROM breakpoint_hit WHERE "expiresAt" < now() - interval '1 minute'`);
  }

  private async poll(): Promise<void> {
    if (this.wakers.size === 0) return;
    const { rows } = await this.pool.query<{ id: string }>(
      'SELECT id FROM breakpoint_hit WHERE id = ANY($1) AND resolution IS NOT NULL',
      [[...this.wakers.keys()]],
    );
    for (const { id } of rows) this.wakers.get(id)?.();
  }
}
