import { Refusal } from '@understudy/core';
import type { CollectionEvent } from '@understudy/platform/live';
import type { CollectionScope } from '../../access/scopes';
import { HitWatch } from './hit-watch';
import type { Listener, LiveEvent } from './listener';
import type { Marks } from './marks';
import { RELAYED } from './relayed';
import { RevisionWatch } from './revision-watch';
import type { Sources } from './sources';
import { TrafficRound } from './traffic-round';

/** How often credentials and hits are looked at when nothing points to them. */
const REVIEW_MS = 1000;
/** Words pile up while the database is down and Redis is not. */
const MAX_WORDS = 10_000;
/** Only traffic can be held back. A listener that takes nothing else either is let go. */
const MAX_UNSENT_BYTES = 64 * 1024 * 1024;

/** All that happens in one collection, for its listeners on this process. */
export class Feed {
  readonly listeners = new Set<Listener>();
  readonly started: Promise<void>;
  private readonly hits: HitWatch;
  private readonly revisions: RevisionWatch;
  private readonly words: { word: CollectionEvent; heardAt: number }[] = [];
  private busy = true;
  private reviewedAt = performance.now();
  private audited: number | undefined;

  constructor(
    private readonly sources: Sources,
    scope: CollectionScope,
  ) {
    const broadcast = (event: LiveEvent): void => this.broadcast(event);
    this.hits = new HitWatch(sources.db, scope.collectionId, broadcast);
    this.revisions = new RevisionWatch(sources, scope, broadcast);
    this.started = Promise.all([this.hits.start(), this.revisions.start()]).then(() => {
      this.busy = false;
    });
  }

  hear(word: CollectionEvent): void {
    if (this.words.length < MAX_WORDS) this.words.push({ word, heardAt: performance.now() });
  }

  /** Tells all that happened before `readAt`, when the marks were read. There are none of a collection that is gone. */
  async advance(marks: Marks | undefined, readAt: number): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    try {
      const isDue = readAt - this.reviewedAt >= REVIEW_MS;
      // First, so that whoever was removed hears nothing of what came after.
      if (isDue || marks?.audited !== this.audited) await this.readmitAll();
      this.audited = marks?.audited;
      if (!marks) return;
      await this.revisions.catchUp(marks.revision);
      await this.relayWords(readAt);
      await new TrafficRound(this.sources.db, marks).serve([...this.listeners]);
      if (!isDue) return;
      this.reviewedAt = performance.now();
      await this.hits.sweep();
    } finally {
      this.busy = false;
    }
  }

  private async readmitAll(): Promise<void> {
    const verdicts = new Map<string, Refusal | undefined>();
    for (const listener of [...this.listeners]) {
      const { credential } = listener;
      if (!verdicts.has(credential)) verdicts.set(credential, await refusalOf(listener));
      const refusal = verdicts.get(credential);
      if (refusal) this.dismiss(listener, refusal);
    }
  }

  private async relayWords(until: number): Promise<void> {
    for (let next = this.words[0]; next && next.heardAt <= until; next = this.words[0]) {
      this.words.shift();
      await this.hits.hear(next.word);
      const told = await RELAYED[next.word.type]?.(this.sources.db, next.word);
      for (const event of [told ?? []].flat()) this.broadcast(event);
    }
  }

  private broadcast(event: LiveEvent): void {
    for (const listener of this.listeners) {
      if (listener.unsentBytes > MAX_UNSENT_BYTES) this.dismiss(listener);
      else listener.send(event);
    }
  }

  private dismiss(listener: Listener, reason?: Refusal): void {
    this.listeners.delete(listener);
    listener.end(reason);
  }
}

async function refusalOf(listener: Listener): Promise<Refusal | undefined> {
  try {
    await listener.readmit();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
