import { Refusal } from '@understudy/core';
/** An exchange, as far as a quota knows it. */
export interface Holder {
  readonly collection: { id: string };
  /** Those in which it has a place. */
  quotas: Quota[] | undefined;
  whenOver(listener: () => void): void;
}

/**
 * Bounds how many exchanges of one collection may be in some state at once. It only counts them: a long-lived Set
 * would keep each one from the quick collections of garbage, which costs proxying a quarter of its speed.
 */
export class Quota {
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly limit: number,
    /** The state, and the setting that bounds it. */
    private readonly state: string,
  ) {}

  /** In all collections. */
  get taken(): number {
    return [...this.counts.values()].reduce((sum, count) => sum + count, 0);
  }

  /** Takes a place until the exchange is over, unless it has one. */
  take(exchange: Holder): void {
    if (exchange.quotas?.includes(this)) return;
    const { id } = exchange.collection;
    const count = this.counts.get(id) ?? 0;
    if (count >= this.limit) {
      throw new Refusal('OVERLOADED', `This collection already has ${this.limit} requests ${this.state}.`);
    }
    exchange.whenOver(() => this.release(exchange));
    (exchange.quotas ??= []).push(this);
    this.counts.set(id, count + 1);
  }

  release({ collection: { id }, quotas = [] }: Holder): void {
    const at = quotas.indexOf(this);
    if (at < 0) return;
    quotas.splice(at, 1);
    const left = (this.counts.get(id) ?? 1) - 1;
    if (left === 0) this.counts.delete(id);
    else this.counts.set(id, left);
  }
}
