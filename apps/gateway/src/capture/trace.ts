import type {
  CallHead,
  CompiledRule,
  Plan,
  ReplyHead,
  Timings,
  TlsDetail,
  TrafficDetail,
} from '@understudy/core';
import { type Exchange, escaped } from '../exchange/exchange';
import { BodyCopy } from './body-copy';
import type { Budget } from './budget';
import type { Masking } from './masking';
import { type SessionRef, beganAsEphemeral, sessionRefOf } from './session-ref';

const MAX_CHUNKS = 10_000;
const CHUNK_NOTE_BYTES = 48;
const MAX_UNSHARED_BYTES = 4096;

export type AppliedRule = NonNullable<TrafficDetail['modifiers']>[number];

export interface TraceKeeper {
  bodyBudget: Budget;
  /** Told when a trace that was up to date in the database no longer is. */
  enqueue(trace: Trace): void;
}

/** What is known of one exchange. It holds no socket and no rule, as it may wait long for the database. */
export class Trace {
  readonly id: string;
  readonly session: SessionRef;
  readonly masking: Masking;
  readonly timestamp = Date.now();
  readonly arrivedAt: number;
  readonly request: CallHead;
  readonly httpVersion: string;
  readonly requestBody: BodyCopy;
  readonly responseBody: BodyCopy;
  /** In place of `responseBody`, for bytes that are sent to every caller. */
  sharedBody: Uint8Array | undefined = undefined;
  response: ReplyHead | undefined = undefined;
  answer: AppliedRule | undefined = undefined;
  modifiers: AppliedRule[] | undefined = undefined;
  error: TrafficDetail['error'] = undefined;
  timings: Partial<Timings> | undefined = undefined;
  tls: TlsDetail | undefined = undefined;
  chunks: [number, number][] | undefined = undefined;
  replayOf: string | undefined = undefined;
  redirectBase: string | undefined = undefined;
  isBreakpointed = false;
  mockedAtBreakpoint = false;
  requestUnfinished: boolean;
  /** Set once the answer has been sent, or the caller has left. */
  durationMs: number | undefined = undefined;
  /** Nothing more will be learned. */
  isFinal = false;
  /** Whether it waits in the keeper's queue, and whether an earlier state of it has left for the database. */
  isQueued = false;
  wasStored = false;

  constructor(
    private readonly keeper: TraceKeeper,
    exchange: Exchange,
    readonly borrowedBytes: number,
  ) {
    const { mockBodyBytes } = exchange.gateway.config.limits;
    this.id = exchange.id;
    this.session = sessionRefOf(exchange);
    this.masking = exchange.collection.masking;
    this.arrivedAt = exchange.arrivedAt;
    this.request = escaped(exchange.onward);
    this.httpVersion = exchange.request.httpVersion;
    this.requestBody = new BodyCopy(keeper.bodyBudget, mockBodyBytes);
    this.responseBody = new BodyCopy(keeper.bodyBudget, mockBodyBytes);
    this.requestUnfinished = exchange.hasBody;
  }

  /** The time in which the gateway was waiting on purpose. */
  get idleMs(): number {
    return (this.timings?.injected ?? 0) + (this.timings?.paused ?? 0);
  }

  follow({ answer, modifiers }: Plan): void {
    this.answer = answer && appliedRule(answer);
    if (modifiers.length > 0) this.modifiers = modifiers.map(appliedRule);
    this.changed();
  }

  spend(phase: keyof Timings, ms: number): void {
    const timings = (this.timings ??= {});
    timings[phase] = Math.round(((timings[phase] ?? 0) + ms) * 1000) / 1000;
  }

  respond(head: ReplyHead): void {
    this.response = head;
    this.changed();
  }

  shareResponseBody(bytes: Uint8Array): void {
    // A test's own mock is called a few times. Stored in its entries, a small body goes with them.
    if (beganAsEphemeral(this.session) && bytes.length <= MAX_UNSHARED_BYTES) this.responseBody.add(bytes);
    else if (bytes.length > 0) this.sharedBody = bytes;
  }

  addResponsePiece(piece: Uint8Array): void {
    this.responseBody.add(piece);
    const chunks = (this.chunks ??= []);
    if (chunks.length < MAX_CHUNKS && this.responseBody.borrow(CHUNK_NOTE_BYTES)) {
      chunks.push([Math.round(performance.now() - this.arrivedAt), piece.length]);
    }
  }

  changed(): void {
    if (this.isQueued || this.isFinal) return;
    this.isQueued = true;
    this.keeper.enqueue(this);
  }

  finish(): void {
    this.changed();
    this.isFinal = true;
  }
}

function appliedRule({ id, version, action }: CompiledRule): AppliedRule {
  return { ruleId: id, ruleVersion: version, action: action.kind };
}
