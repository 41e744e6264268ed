import type { TrafficPage, TrafficSort, TrafficSummary } from '@understudy/core/api';
import type { Filters } from '../view';
import { type TrafficRow, passes, rowOf } from './row';
import { RowList } from './row-list';

const FIRST_PAGE_ROWS = 200;
const PAGE_ROWS = 1000;
const DRAW_EVERY_MS = 100;
/** With more waiting to be shown, loading the list again is the cheaper way. */
const MAX_WAITING = 10_000;

type FetchPage = (
  query: Filters & { sort: TrafficSort; limit: number; cursor?: string },
  signal: AbortSignal,
) => Promise<TrafficPage>;

export interface FeedState {
  /** Undefined until the first page has come. */
  rows?: readonly TrafficRow[];
  /** Changes with the filters and the sort that `rows` are of. */
  listKey?: string;
  hasMore: boolean;
  isFull: boolean;
  isPaused: boolean;
  /** Requests that have come since the view was paused. */
  missed: number;
  error?: Error;
}

/** Pages from the API and entries from the stream, as one list. The stream must be open before a page is asked for. */
export class Feed {
  state: FeedState = { hasMore: false, isFull: false, isPaused: false, missed: 0 };

  private list: RowList | undefined;
  private wanted: { filters: Filters; sort: TrafficSort } | undefined;
  private reading: TrafficRow | undefined;
  private loading: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The stream has left something out. */
  private isStale = false;
  private readonly waiting = new Map<string, TrafficRow>();
  private readonly cleared = new Set<string>();
  private readonly listeners = new Set<() => void>();

  constructor(private readonly fetchPage: FetchPage) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  show(filters: Filters, sort: TrafficSort): void {
    this.wanted = { filters, sort };
    this.reading = undefined;
    this.reload();
  }

  /** The last row in sight, unless the table is at its top. A reload goes at least as far. */
  readUpTo(row: TrafficRow | undefined): void {
    this.reading = row;
  }

  hear(entries: TrafficSummary[], kind: 'new' | 'changed'): void {
    const rows = entries.map(rowOf);
    if (this.state.isPaused && kind === 'new') {
      const missed = this.state.missed + rows.filter((row) => passes(row, this.wanted?.filters ?? {})).length;
      this.state = { ...this.state, missed };
    }
    for (const row of rows) this.waiting.set(row.id, row);
    if (this.waiting.size > MAX_WAITING) {
      this.waiting.clear();
      this.isStale = true;
    }
    this.drawSoon();
  }

  clearSession(id: string): void {
    this.cleared.add(id);
    for (const row of this.waiting.values()) if (row.sessionId === id) this.waiting.delete(row.id);
    this.fillGap();
  }

  fillGap(): void {
    this.isStale = true;
    this.drawSoon();
  }

  setPaused(isPaused: boolean): void {
    this.state = { ...this.state, isPaused, missed: 0 };
    this.draw();
  }

  /** The old rows stay in sight until the new ones are there. */
  reload(): void {
    if (!this.wanted) return;
    const list = new RowList(this.wanted.filters, this.wanted.sort);
    this.isStale = false;
    this.waiting.clear();
    this.state = { ...this.state, missed: 0 };
    void this.load(list, () => this.reading !== undefined && !list.reaches(this.reading));
  }

  loadMore(): void {
    if (this.list?.cursor && !this.loading && !this.state.error) void this.load(this.list, () => false);
  }

  stop(): void {
    this.loading?.abort();
    clearTimeout(this.timer);
    this.loading = this.timer = this.wanted = undefined;
  }

  private async load(list: RowList, needsMore: () => boolean): Promise<void> {
    this.loading?.abort();
    const { signal } = (this.loading = new AbortController());
    let error: Error | undefined;
    try {
      do {
        const page = list.cursor ? { cursor: list.cursor, limit: PAGE_ROWS } : { limit: FIRST_PAGE_ROWS };
        list.addPage(await this.fetchPage({ ...list.filters, sort: list.sort, ...page }, signal));
      } while (list.cursor && needsMore());
    } catch (failure) {
      error = failure instanceof Error ? failure : new Error(String(failure));
    }
    if (signal.aborted) return;
    this.loading = undefined;
    if (!error) this.list = list;
    // Rows of other filters must not pass for the answer.
    else if (this.list && keyOf(this.list) !== keyOf(list)) this.list = undefined;
    this.state = { ...this.state, error };
    this.draw();
  }

  private drawSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.draw();
    }, DRAW_EVERY_MS);
  }

  private draw(): void {
    const { list } = this;
    if (this.cleared.size > 0) list?.removeSessions(this.cleared);
    this.cleared.clear();
    // While a page is on its way, what is heard waits: it may belong in that page's stretch of the list.
    if (!this.state.isPaused && !this.loading) {
      if (this.isStale) this.reload();
      else if (this.waiting.size > 0) list?.merge(this.waiting.values());
      this.waiting.clear();
    }
    this.state = {
      ...this.state,
      rows: list?.rows,
      listKey: list && keyOf(list),
      hasMore: Boolean(list?.cursor),
      isFull: list?.isFull ?? false,
    };
    for (const listener of this.listeners) listener();
  }
}

const keyOf = ({ filters, sort }: RowList): string => JSON.stringify([filters, sort]);
