import { Refusal } from '@understudy/core';
import type { Exchange } from './exchange';

/** Bounds how many exchanges of one collection may be in some state at once. */
export class Quota {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly limit: number,
    private readonly state: string,
  ) {}

  /** Takes a place until the exchange is over. */
  take(exchange: Exchange): void {
    const { id } = exchange.collection;
    const count = this.counts.get(id) ?? 0;
    if (count >= this.limit) {
      throw new Refusal(
        'OVERLOADED',
        `This collection already has ${this.limit} requests ${this.state} (UNDERSTUDY_MAX_HELD_REQUESTS).`,
      );
    }
    exchange.whenOver(() => {
      const left = (this.counts.get(id) ?? 1) - 1;
      if (left === 0) this.counts.delete(id);
      else this.counts.set(id, left);
    });
    this.counts.set(id, count + 1);
  }
}
