import { Refusal } from '@understudy/core';
import type { Exchange } from './exchange';

/** Bounds how many exchanges of one collection may be in some state at once. */
export class Quota {
  private readonly holders = new Map<string, Set<Exchange>>();

  constructor(
    private readonly limit: number,
    /** The state, and the setting that bounds it. */
    private readonly state: string,
  ) {}

  /** In all collections. */
  get taken(): number {
    return [...this.holders.values()].reduce((sum, { size }) => sum + size, 0);
  }

  /** Takes a place until the exchange is over, unless it has one. */
  take(exchange: Exchange): void {
    const { id } = exchange.collection;
    const holders = this.holders.get(id) ?? new Set();
    if (holders.has(exchange)) return;
    if (holders.size >= this.limit) {
      throw new Refusal('OVERLOADED', `This collection already has ${this.limit} requests ${this.state}.`);
    }
    exchange.whenOver(() => this.release(exchange));
    this.holders.set(id, holders.add(exchange));
  }

  release(exchange: Exchange): void {
    const { id } = exchange.collection;
    const holders = this.holders.get(id);
    if (holders?.delete(exchange) && holders.size === 0) this.holders.delete(id);
  }
}
