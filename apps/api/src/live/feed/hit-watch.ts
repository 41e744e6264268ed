import type { CollectionEvent } from '@understudy/platform/live';
import type { Database } from '../../database/database';
import { presentHit } from '../breakpoints/present-hit';
import type { Broadcast } from './listener';

type Ending = 'breakpoint:resumed' | 'breakpoint:timeout';

interface Watched {
  expiresAt: number;
  ended: boolean;
  /** When a sweep first missed its row. */
  goneAt?: number;
}

interface Standing {
  id: string;
  expiresAt: Date;
  resolved: boolean;
  expired: boolean;
}

/** Tells of each hit once, and of its end once, whether the word comes by the bus or a sweep has to find out. */
export class HitWatch {
  private readonly watched = new Map<string, Watched>();

  constructor(
    private readonly db: Database,
    private readonly collectionId: string,
    private readonly broadcast: Broadcast,
  ) {}

  async start(): Promise<void> {
    for (const { id, expiresAt, resolved, expired } of await this.read()) {
      this.watched.set(id, { expiresAt: expiresAt.getTime(), ended: resolved || expired });
    }
  }

  async hear({ type, id }: CollectionEvent): Promise<void> {
    if (type === 'breakpoint:hit') await this.announce(id);
    else if (type === 'breakpoint:resumed' || type === 'breakpoint:timeout') this.end(id, type);
  }

  /** For messages that were lost, and for the hits of a gateway that was killed. */
  async sweep(): Promise<void> {
    const unseen = new Map(this.watched);
    for (const { id, resolved, expired } of await this.read()) {
      unseen.delete(id);
      await this.announce(id);
      if (resolved || expired) this.end(id, resolved ? 'breakpoint:resumed' : 'breakpoint:timeout');
    }
    for (const [id, hit] of unseen) {
      // The gateway's own word may still be on its way, so it gets until the next sweep.
      if (hit.goneAt === undefined) {
        hit.goneAt = Date.now();
      } else {
        this.end(id, hit.goneAt < hit.expiresAt ? 'breakpoint:resumed' : 'breakpoint:timeout');
        this.watched.delete(id);
      }
    }
  }

  private async announce(id: string): Promise<void> {
    if (this.watched.has(id)) return;
    const row = await this.db.breakpointHit.findFirst({
      where: { collectionId: this.collectionId, id },
      omit: { resolution: true },
    });
    if (!row) return;
    this.watched.set(id, { expiresAt: row.expiresAt.getTime(), ended: false });
    this.broadcast({ name: 'breakpoint:hit', payload: presentHit(row) });
  }

  private end(id: string, name: Ending): void {
    if (this.watched.get(id)?.ended) return;
    this.watched.set(id, { expiresAt: 0, ended: true });
    this.broadcast({ name, payload: id });
  }

  private read(): Promise<Standing[]> {
    return this.db.$queryRaw<Standing[]>`
      SELECT id, "expiresAt", resolution IS NOT NULL AS resolved, "expiresAt" <= now() AS expired
      FROM breakpoint_hit WHERE "collectionId" = ${this.collectionId} ORDER BY id`;
  }
}
