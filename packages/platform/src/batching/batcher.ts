import { setTimeout as sleep } from 'node:timers/promises';

interface BatchOptions<Item> {
  /** The least time from one batch to the next, for work that can spare it. */
  gapMs?: number;
  /** How long the next batch gathers once items come side by side. One after another, they never wait. */
  lingerMs?: number;
  /** A batch that takes longer than this no longer holds up the next. Unset, batches never overlap. */
  overlapAfterMs?: number;
  maxItems?: number;
  bytesOf?: (item: Item) => number;
}

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

const MAX_ITEMS = 200;
const MAX_BYTES = 8 * 1024 * 1024;

/**
 * Group commit: the items of one turn of the event loop go together, and those that arrive meanwhile go after them.
 * A batch always starts after its items were added, so it may stand for a fresh read by each of them.
 */
export class Batcher<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private running = false;

  constructor(
    private readonly run: (items: Item[]) => Promise<Result>,
    private readonly options: BatchOptions<Item> = {},
    private readonly onIdle?: () => void,
  ) {}

  /** Gives the result of the whole batch that the item went in. */
  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (this.running) return;
      this.running = true;
      setImmediate(() => void this.drain());
    });
  }

  private async drain(): Promise<void> {
    const { gapMs, lingerMs, overlapAfterMs } = this.options;
    while (this.waiting.length > 0) {
      const batch = this.take();
      const gap = gapMs && this.waiting.length === 0 ? sleep(gapMs) : undefined;
      const settled = this.settle(batch);
      await (overlapAfterMs === undefined ? settled : atMost(overlapAfterMs, settled));
      await gap;
      if (lingerMs && batch.length + this.waiting.length > 2) await sleep(lingerMs);
    }
    this.running = false;
    this.onIdle?.();
  }

  private async settle(batch: Waiting<Item, Result>[]): Promise<void> {
    try {
      const result = await this.run(batch.map(({ item }) => item));
      for (const { resolve } of batch) resolve(result);
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  private take(): Waiting<Item, Result>[] {
    const { maxItems = MAX_ITEMS, bytesOf } = this.options;
    let bytes = 0;
    const end = this.waiting.findIndex(({ item }, at) => {
      bytes += bytesOf?.(item) ?? 0;
      return at === maxItems || (at > 0 && bytes > MAX_BYTES);
    });
    return this.waiting.splice(0, end < 0 ? this.waiting.length : end);
  }
}

/** A batcher for each key that is in use. */
export class KeyedBatcher<Item, Result> {
  private readonly batchers = new Map<string, Batcher<Item, Result>>();

  constructor(
    private readonly run: (key: string, items: Item[]) => Promise<Result>,
    private readonly options: BatchOptions<Item> = {},
  ) {}

  add(key: string, item: Item): Promise<Result> {
    let batcher = this.batchers.get(key);
    if (!batcher) {
      batcher = new Batcher(
        (items) => this.run(key, items),
        this.options,
        () => this.batchers.delete(key),
      );
      this.batchers.set(key, batcher);
    }
    return batcher.add(item);
  }
}

function atMost(ms: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    void work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
