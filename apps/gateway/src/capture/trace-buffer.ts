import { type Exchange, escaped } from '../exchange/exchange';
import { Budget } from '../traces/budget';
import { type SessionRef, keyOf } from '../traces/session-ref';
import type { Tally } from './store-batch';
import { Trace, type TraceKeeper } from '../traces/trace';
import { UnmatchedCalls } from './unmatched-calls';
import { watch } from './watch';
import type { CallerStream } from '../wire/stream';

/** A trace with no headers and no bodies. */
const TRACE_BYTES = 900;
const HEADER_TEXT_BYTES = 32;
const GROWTH_MS = 100;
const GROWTH_BYTES_PER_MS = 100;
const MAX_TALLIES = 50_000;
/** Tallies alone are stored no more often, unless someone waits for them. */
const TALLY_INTERVAL_MS = 1000;

/**
 * The traces that are under way or waiting for the database. Bodies have half of the memory, and entries the
 * other, so that large bodies are cut short before any entry is dropped.
 */
export class TraceBuffer implements TraceKeeper {
  readonly bodyBudget: Budget;
  /** Who wants the trace of a replay that is on its way. */
  readonly awaited = new Map<CallerStream, (trace: Trace) => void>();
  readonly unmatched = new UnmatchedCalls();
  /** Set once the gateway, in order to stop, closes connections that are still in use. */
  isCuttingOff = false;
  private readonly entryBudget: Budget;
  private queue: Trace[] = [];
  /** The open gRPC streams with messages that are not stored yet, and when each is next due. */
  private readonly growing = new Map<Trace, number>();
  private held = 0;
  private lastUncaptured: SessionRef | undefined;
  private talliedAt = 0;
  private readonly tallies = new Map<string, Tally>();

  constructor(limitBytes: number) {
    this.bodyBudget = new Budget(limitBytes / 2);
    this.entryBudget = new Budget(limitBytes / 2);
  }

  get isEmpty(): boolean {
    return this.queue.length + this.growing.size === 0 && this.tallies.size === 0 && this.unmatched.isEmpty;
  }

  get hasUnfinished(): boolean {
    return this.held > this.queue.length;
  }

  begin(exchange: Exchange): void {
    if (!exchange.collection.settings.capture) {
      // Its session is made all the same, and notes that its record has a gap.
      const session = exchange.sessionRef;
      if (session !== this.lastUncaptured) this.tally((this.lastUncaptured = session), 0);
      return;
    }
    let bytes = TRACE_BYTES + exchange.onward.pathAndQuery.length;
    for (const text of exchange.onward.headers) bytes += HEADER_TEXT_BYTES + text.length;
    if (!this.entryBudget.take(bytes)) {
      this.tally(exchange.sessionRef, 1);
      return;
    }
    const { id, caller, collection, arrivedAt, hasBody } = exchange;
    const arrival = {
      id,
      session: exchange.sessionRef,
      masking: collection.masking,
      arrivedAt,
      request: escaped(exchange.onward),
      httpVersion: caller.head.version,
      isStream: exchange.rpc?.method !== undefined && exchange.rpc.method.kind !== 'unary',
      hasBody,
    };
    const trace = (exchange.trace = new Trace(this, arrival, exchange.limits.mockBodyBytes, bytes));
    this.held++;
    trace.changed();
    if (this.awaited.size > 0) this.awaited.get(caller)?.(trace);
    watch(exchange, trace, this);
  }

  enqueue(trace: Trace): void {
    this.queue.push(trace);
  }

  /** Each state of an entry is stored whole, so the longer a stream has grown, the less often that is done unasked. */
  grew(trace: Trace): void {
    const bytes = trace.requestBody.size + trace.responseBody.size;
    if (!this.growing.has(trace))
      this.growing.set(trace, performance.now() + GROWTH_MS + bytes / GROWTH_BYTES_PER_MS);
  }

  /** What is due to be stored: all that has ended, and all that has run for `unfinishedAfterMs`. */
  take(unfinishedAfterMs: number): { traces: Trace[]; tallies: Tally[] } {
    for (const [trace, dueAt] of this.growing) {
      if (unfinishedAfterMs > 0 && dueAt > performance.now() && !trace.isFinal) continue;
      this.growing.delete(trace);
      trace.changed();
    }
    const latest = performance.now() - unfinishedAfterMs;
    const isDue = (trace: Trace): boolean => trace.isFinal || trace.arrivedAt <= latest;
    const traces = this.queue.filter(isDue);
    this.queue = this.queue.filter((trace) => !isDue(trace));
    const mayWait =
      unfinishedAfterMs > 0 && traces.length === 0 && latest - this.talliedAt < TALLY_INTERVAL_MS;
    if (mayWait || this.tallies.size === 0) return { traces, tallies: [] };

    const tallies = [...this.tallies.values()];
    this.tallies.clear();
    this.lastUncaptured = undefined;
    this.talliedAt = latest;
    return { traces, tallies };
  }

  release(trace: Trace): void {
    this.held--;
    this.entryBudget.giveBack(trace.borrowedBytes);
    trace.requestBody.release();
    trace.responseBody.release();
  }

  /** With none dropped, it stands for a request that came while capture was off. */
  private tally(session: SessionRef, dropped: number): void {
    const key = `${keyOf(session)} ${session.epoch} ${dropped}`;
    const tally = this.tallies.get(key);
    if (tally) tally.dropped += dropped;
    else if (this.tallies.size < MAX_TALLIES || session.name === '')
      this.tallies.set(key, { ...session, dropped });
    // With no name, it counts for the collection alone.
    else this.tally({ ...session, name: '', epoch: 0 }, dropped);
  }
}
