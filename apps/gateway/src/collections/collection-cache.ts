import { Refusal, isGeneratedSessionName, subdomainSchema } from '@understudy/core';
import type { CollectionChange } from '@understudy/platform/propagation';
import { LRUCache } from 'lru-cache';
import type { CollectionStore, Wanted } from './collection-store';
import { checksumOf } from './ephemeral-sessions';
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
  /** What those changes named. */
  missed: { all: boolean; sessions: Set<string> };
}

const ALL: Wanted = { all: true, sessions: [] };

/** The collections in memory. A copy is dropped only for a newer one, so it serves on while the database is down. */
export class CollectionCache {
  private readonly served = new LRUCache<string, ServedCollection>({
    max: MAX_COLLECTIONS,
    maxSize: MAX_BYTES,
    // Capped, because an entry past the limit would not be kept at all.
    sizeCalculation: (collection) => Math.min(MAX_BYTES / 2, sizeOf(collection)),
  });
  private readonly unknown = new LRUCache<string, true>({ max: MAX_UNKNOWN_NAMES, ttl: UNKNOWN_FOR_MS });
  private latest: { subdomain: string; collection: Loaded } | undefined;
  private readonly loads = new Map<string, Load>();
  /** By collection id and name. The API never generates a name that has been used, so these stay absent. */
  private readonly absentSessions = new LRUCache<string, true>({ max: MAX_UNKNOWN_NAMES });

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
    const collection = await this.load(subdomain, ALL).catch((cause: unknown) => {
      throw new Refusal('OVERLOADED', 'The collection cannot be loaded just now. Try again.', { cause });
    });
    if (!collection) throw notFound(subdomain);
    return collection;
  }

  /** Whether the session may be one that no gateway has loaded yet. */
  mayLack({ id, ephemeral, controls }: ServedCollection, session: string): boolean {
    if (ephemeral.has(session) || controls.sessions.has(session)) return false;
    return isGeneratedSessionName(session) && !this.absentSessions.has(`${id} ${session}`);
  }

  /** Gives the collection with that session in it, if there is such a session. */
  async fetchSession(subdomain: string, session: string): Promise<ServedCollection> {
    const loaded = await this.loadAfresh(subdomain, { all: false, sessions: [session] }).catch(
      (cause: unknown) => {
        throw new Refusal('OVERLOADED', 'The session cannot be loaded just now. Try again.', { cause });
      },
    );
    if (!loaded) throw notFound(subdomain);
    if (!loaded.ephemeral.has(session)) this.absentSessions.set(`${loaded.id} ${session}`, true);
    return loaded;
  }

  async apply({ subdomain, sessions, closedIds }: CollectionChange): Promise<void> {
    this.unknown.delete(subdomain);
    const [held, isLoading] = [this.served.peek(subdomain), this.loads.has(subdomain)];
    if (held && closedIds && !isLoading) {
      const open = [...held.ephemeral].filter(([, { id }]) => !closedIds.includes(id));
      this.keep(subdomain, { ...held, ephemeral: new Map(open) });
    } else if (held ?? isLoading) await this.loadAfresh(subdomain, sessions ? { all: false, sessions } : ALL);
  }

  async catchUp(): Promise<void> {
    const held = [...this.served.entries()];
    if (held.length === 0) return;
    const current = await this.store.revisions(held.map(([subdomain]) => subdomain));
    const stale = held.filter(([subdomain, { id, revision, controls, ephemeral }]) => {
      const stored = current.get(subdomain);
      return (
        stored?.id !== id ||
        stored.revision !== revision ||
        stored.steeringRevision !== controls.revision ||
        stored.checksum !== checksumOf(ephemeral)
      );
    });
    await Promise.all(stale.map(([subdomain]) => this.loadAfresh(subdomain, ALL)));
  }

  /** With a load that begins after this call. */
  private loadAfresh(subdomain: string, wanted: Wanted): Promise<Loaded> {
    const running = this.loads.get(subdomain);
    if (!running) return this.load(subdomain, wanted);
    const { missed } = running;
    missed.all ||= wanted.all;
    for (const name of wanted.sessions) missed.sessions.add(name);
    const again = (): Promise<Loaded> =>
      this.loadAfresh(subdomain, { all: missed.all, sessions: [...missed.sessions] });
    return (running.next ??= running.done.then(again, again));
  }

  private load(subdomain: string, wanted: Wanted): Promise<Loaded> {
    const running = this.loads.get(subdomain);
    if (running) return running.done;
    const done = this.store
      .load(subdomain, this.served.peek(subdomain), wanted)
      .then((collection) => this.keep(subdomain, collection))
      .finally(() => this.loads.delete(subdomain));
    this.loads.set(subdomain, { done, missed: { all: false, sessions: new Set() } });
    return done;
  }

  private keep(subdomain: string, collection: Loaded): Loaded {
    // Setting undefined deletes.
    this.served.set(subdomain, collection);
    this.latest = undefined;
    this.unknown.set(subdomain, collection ? undefined : true);
    return collection;
  }
}

function sizeOf({ bytes, ephemeral }: ServedCollection): number {
  let size = 1 + bytes;
  for (const session of ephemeral.values()) size += session.bytes;
  return size;
}

function notFound(subdomain: string): Refusal {
  return new Refusal('COLLECTION_NOT_FOUND', `There is no collection named "${subdomain.slice(0, 63)}".`);
}
