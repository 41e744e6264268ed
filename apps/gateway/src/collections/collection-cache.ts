import { Refusal, subdomainSchema } from '@understudy/core';
import type { ChangeFollower, CollectionChange } from '@understudy/platform/propagation';
import { LRUCache } from 'lru-cache';
import type { CollectionStore } from './collection-store';
import type { ServedCollection } from './served-collection';

const MAX_COLLECTIONS = 5000;
const MAX_BYTES = 1024 ** 3;
const MAX_UNKNOWN_NAMES = 10_000;
/** Announcements end this memory at once; the time limit is for one that was missed. */
const UNKNOWN_FOR_MS = 2000;
const MAX_LOADS = 1000;

type Loaded = ServedCollection | undefined;

interface Load {
  done: Promise<Loaded>;
  /** The load that follows this one, shared by all the changes that this one may have missed. */
  next?: Promise<Loaded>;
}

/** The collections in memory. A copy is dropped only for a newer one, so it serves on while the database is down. */
export class CollectionCache implements ChangeFollower {
  private readonly served = new LRUCache<string, ServedCollection>({
    max: MAX_COLLECTIONS,
    maxSize: MAX_BYTES,
    // Capped, because an entry past the limit would not be kept at all.
    sizeCalculation: (collection) => Math.min(MAX_BYTES / 2, sizeOf(collection)),
  });
  private readonly unknown = new LRUCache<string, true>({ max: MAX_UNKNOWN_NAMES, ttl: UNKNOWN_FOR_MS });
  private latest: { subdomain: string; collection: Loaded } | undefined;
  private readonly loads = new Map<string, Load>();

  constructor(private readonly store: Pick<CollectionStore, 'load' | 'revisions'>) {}

  cached(subdomain: string): ServedCollection | undefined {
    // Calls come in runs, and comparing two names is quicker than hashing one.
    if (subdomain !== this.latest?.subdomain)
      this.latest = { subdomain, collection: this.served.get(subdomain) };
    return this.latest.collection;
  }

  /** For a collection that is not cached. */
  async fetch(subdomain: string): Promise<ServedCollection> {
    if (!subdomainSchema.safeParse(subdomain).success || this.unknown.has(subdomain))
      throw notFound(subdomain);
    if (this.loads.size >= MAX_LOADS && !this.loads.has(subdomain)) {
      throw new Refusal('OVERLOADED', `More than ${MAX_LOADS} collections are being loaded. Try again.`);
    }
    const collection = await this.load(subdomain).catch((cause: unknown) => {
      throw new Refusal('OVERLOADED', 'The collection cannot be loaded just now. Try again.', { cause });
    });
    if (!collection) throw notFound(subdomain);
    return collection;
  }

  async apply({ subdomain }: CollectionChange): Promise<void> {
    this.unknown.delete(subdomain);
    const running = this.loads.get(subdomain);
    if (running) {
      const again = (): Promise<Loaded> => this.load(subdomain);
      await (running.next ??= running.done.then(again, again));
    } else if (this.served.has(subdomain)) {
      await this.load(subdomain);
    }
  }

  async catchUp(): Promise<void> {
    const held = [...this.served.entries()];
    if (held.length === 0) return;
    const current = await this.store.revisions(held.map(([subdomain]) => subdomain));
    const stale = held.filter(([subdomain, { id, revision, steering }]) => {
      const stored = current.get(subdomain);
      return (
        stored?.id !== id || stored.revision !== revision || stored.steeringRevision !== steering.revision
      );
    });
    await Promise.all(stale.map(([subdomain]) => this.load(subdomain)));
  }

  private load(subdomain: string): Promise<Loaded> {
    const running = this.loads.get(subdomain);
    if (running) return running.done;
    const done = this.swap(subdomain).finally(() => this.loads.delete(subdomain));
    this.loads.set(subdomain, { done });
    return done;
  }

  private async swap(subdomain: string): Promise<Loaded> {
    const collection = await this.store.load(subdomain, this.served.peek(subdomain));
    // Setting undefined deletes.
    this.served.set(subdomain, collection);
    this.latest = undefined;
    this.unknown.set(subdomain, collection ? undefined : true);
    return collection;
  }
}

function sizeOf({ ruleBytes, files }: ServedCollection): number {
  const sizes = [...ruleBytes.values(), ...[...files.values()].map(({ bytes }) => bytes.length)];
  return sizes.reduce((a, b) => a + b, 1);
}

function notFound(subdomain: string): Refusal {
  return new Refusal('COLLECTION_NOT_FOUND', `There is no collection named "${subdomain.slice(0, 63)}".`);
}
