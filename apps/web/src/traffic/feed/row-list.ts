import type { TrafficPage, TrafficSort } from '@understudy/core/api';
import type { Filters } from '../view';
import { type Order, orderOf } from './order';
import { type TrafficRow, passes, rowOf } from './row';

export const MAX_ROWS = 100_000;

/** The start of a filtered and sorted list, with no holes: what sorts after the last page is left to the next. */
export class RowList {
  rows: readonly TrafficRow[] = [];
  cursor: string | null = null;
  /** Rows were let go at its end, and no cursor leads back to them. */
  isFull = false;

  private readonly order: Order;
  /** Where it ends, unless it holds all there is. */
  private edge: TrafficRow | undefined;

  constructor(
    readonly filters: Filters,
    readonly sort: TrafficSort,
    private readonly maxRows = MAX_ROWS,
  ) {
    this.order = orderOf(sort);
  }

  reaches(row: TrafficRow): boolean {
    return !this.edge || this.order(row, this.edge) <= 0;
  }

  addPage({ items, nextCursor }: Pick<TrafficPage, 'items' | 'nextCursor'>): void {
    if (this.isFull) return;
    const rows = items.map(rowOf);
    this.cursor = nextCursor;
    this.edge = nextCursor === null ? undefined : rows.at(-1);
    this.merge(rows);
  }

  /** Adds, replaces, moves or removes each, as it now belongs. */
  merge(changed: Iterable<TrafficRow>): void {
    const latest = new Map(Array.from(changed, (row) => [row.id, row]));
    const kept = this.rows.filter((row) => {
      // A page and the stream may overtake each other.
      if (row.isComplete && latest.get(row.id)?.isComplete === false) latest.delete(row.id);
      return !latest.has(row.id);
    });
    const added = [...latest.values()].filter((row) => passes(row, this.filters) && this.reaches(row));
    // The engine's sort finds the run that is in order already, so this takes linear time.
    const rows = kept.concat(added).sort(this.order);
    if (rows.length > this.maxRows) {
      rows.length = this.maxRows;
      this.isFull = true;
      this.cursor = null;
      this.edge = rows.at(-1);
    }
    this.rows = rows;
  }

  removeSessions(ids: ReadonlySet<string>): void {
    this.rows = this.rows.filter((row) => !ids.has(row.sessionId));
  }
}
