import type {
  CallHead,
  CompiledRule,
  HeaderList,
  Plan,
  ReplyHead,
  Timings,
  TlsDetail,
  TrafficDetail,
} from '@understudy/core';

import { BodyCopy } from './body-copy';
import type { Budget } from './budget';
import type { Masking } from './masking';
import { type SessionRef, beganAsEphemeral } from './session-ref';

const MAX_CHUNKS = 10_000;
const CHUNK_NOTE_BYTES = 48;
const MAX_UNSHARED_BYTES = 4096;

export type AppliedRule = NonNullable<TrafficDetail['modifiers']>[number];

export interface TraceKeeper {
  bodyBudget: Budget;
  /** Told when a trace that was up to date in the database no longer is. */
  enqueue(trace: Trace): void;
  /** Told when a stream has another message. */
  grew(trace: Trace): void;
}

/** What is known of an exchange from its start. */
export interface Arrival {
  id: string;
  session: SessionRef;
  masking: Masking;
  arrivedAt: number;
  request: CallHead;
  httpVersion: string;
  hasBody: boolean;
  /** Its messages are looked at, and verified, while it is still open. */
  isStream: boolean;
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
  responseTrailers: HeaderList | undefined = undefined;
  answer: AppliedRule | undefined = undefined;
  modifiers: AppliedRule[] | undefined = undefined;
  error: TrafficDetail['error'] = undefined;
  timings: Partial<Timings> | undefined = undefined;
  tls: TlsDetail | undefined = undefined;
  upstreamHttpVersion: string | undefined = undefined;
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
  private readonly isStream: boolean;

  constructor(
    private readonly keeper: TraceKeeper,
    arrival: Arrival,
    maxBodyBytes: number,
    readonly borrowedBytes: number,
  ) {
    this.id = arrival.id;
    this.session = arrival.session;
    this.masking = arrival.masking;
    this.arrivedAt = arrival.arrivedAt;
    this.request = arrival.request;
    this.httpVersion = arrival.httpVersion;
    this.requestBody = new BodyCopy(keeper.bodyBudget, maxBodyBytes);
    this.responseBody = new BodyCopy(keeper.bodyBudget, maxBodyBytes);
    this.requestUnfinished = arrival.hasBody;
    this.isStream = arrival.isStream;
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

  addRequestPiece(piece: Uint8Array): void {
    if (this.isStream && !this.requestBody.truncated) this.keeper.grew(this);
    this.requestBody.add(piece);
  }

  addResponsePiece(piece: Uint8Array): void {
    if (this.isStream && !this.responseBody.truncated) this.keeper.grew(this);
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
