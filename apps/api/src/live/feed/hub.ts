import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Refusal } from '@understudy/core';
import { Bus } from '@understudy/platform/bus';
import { type CollectionEvent, collectionEvent, collectionEvents } from '@understudy/platform/live';
import { Feed } from './feed';
import type { Listener } from './listener';
import { readMarks } from './marks';
import { Sources } from './sources';

const POLL_MS = 50;
/** On one API process. */
const MAX_LISTENERS = { collection: 500, person: 200 };
const WARNING_INTERVAL_MS = 10_000;

/** Follows the collections that have a listener on this process, and does nothing for the others. */
@Injectable()
export class Hub implements OnModuleInit, OnModuleDestroy {
  private readonly feeds = new Map<string, Feed>();
  private timer: NodeJS.Timeout | undefined;
  private reading = false;
  private stopped = false;
  private warnedAt = -Infinity;

  constructor(
    private readonly sources: Sources,
    private readonly bus: Bus,
  ) {}

  async onModuleInit(): Promise<void> {
    const hear = (word: CollectionEvent): void => this.feeds.get(word.collectionId)?.hear(word);
    await this.bus.subscribe(collectionEvent, hear);
    await this.bus.subscribe(collectionEvents, (words) => words.forEach(hear));
  }

  onModuleDestroy(): void {
    this.stopped = true;
    for (const listener of this.everyListener()) {
      this.leave(listener);
      listener.end();
    }
  }

  /** Once this resolves, the listener misses nothing. Call `leave` when it is gone, even if this fails. */
  async join(listener: Listener): Promise<void> {
    const { scope } = listener;
    this.requireRoom(listener);
    const feed = this.feeds.get(scope.collectionId) ?? new Feed(this.sources, scope);
    this.feeds.set(scope.collectionId, feed);
    feed.listeners.add(listener);
    this.timer ??= setInterval(() => void this.poll(), POLL_MS);
    await feed.started;
  }

  leave(listener: Listener): void {
    const { collectionId } = listener.scope;
    const feed = this.feeds.get(collectionId);
    feed?.listeners.delete(listener);
    if (feed?.listeners.size === 0) this.feeds.delete(collectionId);
    if (this.feeds.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private requireRoom({ scope }: Listener): void {
    if (this.stopped) throw new Refusal('UNAVAILABLE', 'This server is stopping. Connect again.');
    const counts = {
      collection: this.feeds.get(scope.collectionId)?.listeners.size ?? 0,
      person: this.everyListener().filter((other) => other.scope.actor.id === scope.actor.id).length,
    };
    for (const whose of ['collection', 'person'] as const) {
      if (counts[whose] < MAX_LISTENERS[whose]) continue;
      throw new Refusal(
        'RATE_LIMITED',
        `A ${whose} has at most ${MAX_LISTENERS[whose]} sockets and event streams open. Close one first.`,
      );
    }
  }

  private everyListener(): Listener[] {
    return [...this.feeds.values()].flatMap(({ listeners }) => [...listeners]);
  }

  /** One query for all collections. No feed is waited for, so a busy one holds up no other. */
  private async poll(): Promise<void> {
    if (this.reading) return;
    this.reading = true;
    const [feeds, readAt] = [new Map(this.feeds), performance.now()];
    try {
      const all = await readMarks(this.sources.db, [...feeds.keys()]);
      const byCollection = new Map(all.map((marks) => [marks.collectionId, marks]));
      for (const [id, feed] of feeds) {
        feed.advance(byCollection.get(id), readAt).catch((error: unknown) => this.warn(error));
      }
    } catch (error) {
      this.warn(error);
    } finally {
      this.reading = false;
    }
  }

  private warn(error: unknown): void {
    if (this.stopped || performance.now() - this.warnedAt < WARNING_INTERVAL_MS) return;
    this.warnedAt = performance.now();
    this.sources.runtime.log.warn({ err: error }, 'live events are held up');
  }
}
