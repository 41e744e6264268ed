import { setTimeout as sleep } from 'node:timers/promises';

interface BatchOptions<Item> {
  /** The least time from one batch to the next, for work that can spare it. */
  gapMs?: number;
  bytesOf?: (item: Item) => number;
}

interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

const MAX_ITEMS = 200;
const MAX_BYTES = 8 * 1024 * 1024;

/** Group commit: a lone item goes at once, and those that arrive meanwhile go together after it. */
export class Batcher<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private running = false;

  constructor(
    private readonly run: (items: Item[]) => Promise<Result>,
    private readonly options: BatchOptions<Item> = {},
  ) {}

  /** Gives the result of the whole batch that the item went in. */
  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (!this.running) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.running = true;
    while (this.waiting.length > 0) {
      const batch = this.take();
      const gap = this.options.gapMs && this.waiting.length === 0 ? sleep(this.options.gapMs) : undefined;
      try {
        const result = await this.run(batch.map(({ item }) => item));
        for (const { resolve } of batch) resolve(result);
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
      await gap;
    }
    this.running = false;
  }

  private take(): Waiting<Item, Result>[] {
    let bytes = 0;
    const end = this.waiting.findIndex(({ item }, at) => {
      bytes += this.options.bytesOf?.(item) ?? 0;
      return at === MAX_ITEMS || (at > 0 && bytes > MAX_BYTES);
    });
    return this.waiting.splice(0, end < 0 ? this.waiting.length : end);
  }
}
