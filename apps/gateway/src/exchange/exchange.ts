import {
  type Body,
  Call,
  type CallHead,
  type Limits,
  NO_RULES,
  type Random,
  Refusal,
  type Rpc,
  SessionRules,
  type TemplateScope,
  rpcOf,
  timeoutMsOf,
  withoutOwnHeaders,
} from '@understudy/core';

import { type ServedCollection, sessionIn } from '../collections/served-collection';
import type { ServedSession } from '../collections/controls';
import { type SessionRef, sessionRef } from '../traces/session-ref';
import type { Trace } from '../traces/trace';
import { newRequestId } from '../wire/error-reply';
import type { CallerStream } from '../wire/stream';
import type { Address } from './address';
import type { Holder, Quota } from './quota';

/** Node runs a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** What bounds an exchange at every stage. */
export interface Bounds {
  limits: Limits;
  /** Of the exchanges that wait on purpose. */
  held: Quota;
}

/** Ends the work for a caller who is no longer there to be answered. */
export class CallerLeft extends Error {}

/** One request and its answer. It keeps the collection as it was on arrival, from start to end. */
export class Exchange implements Holder {
  readonly limits: Limits;
  readonly held: Quota;
  readonly session: string;
  readonly servedSession: ServedSession;
  /** As it arrived, which is all that rules and breakpoints match. */
  readonly call: Call;
  /** Set for a call over gRPC, gRPC-Web or Connect. */
  readonly rpc: Rpc | undefined;

  /** What templates see: the call, with the edits made at a breakpoint. Those of rules may hold secrets. */
  edited: Call;
  /** What goes upstream, with every edit. */
  onward: CallHead;
  /** An uncompressed body to send upstream in place of the caller's. */
  newBody: Uint8Array | undefined = undefined;
  /** The request's body as it was sent, once something has needed it whole. */
  heldBody: Buffer | undefined = undefined;
  /** What has been read of a body that must go on streaming. */
  bodyStart: Buffer | undefined = undefined;

  /** What latency is counted from: the arrival, or the end of the latest wait. */
  resumedAt: number;
  bytesPerSecond = Infinity;
  random: Random = Math.random;

  quotas: Quota[] | undefined = undefined;
  /** Undefined when the exchange is not captured. */
  trace: Trace | undefined = undefined;

  private givenId: string | undefined = undefined;
  private overListeners: (() => void)[] | undefined = undefined;
  private over = false;
  private abandonWait: (() => void) | undefined = undefined;

  constructor(
    readonly caller: CallerStream,
    /** On the clock of `performance.now()`. */
    readonly arrivedAt: number,
    readonly address: Address,
    readonly collection: ServedCollection,
    bounds: Bounds,
  ) {
    this.limits = bounds.limits;
    this.held = bounds.held;
    this.resumedAt = arrivedAt;
    this.session = address.session ?? collection.controls.activeSession;
    this.servedSession = sessionIn(collection, this.session);
    this.onward = {
      method: caller.head.method,
      pathAndQuery: address.pathAndQuery,
      headers: withoutOwnHeaders(caller.head.headers),
      direction: address.proxied ? 'out' : 'in',
      target: address.proxied?.target ?? collection.target,
      session: this.session,
      atMs: Date.now(),
    };
    this.call = this.edited = new Call(escaped(this.onward));
    this.rpc = caller.head.method === 'POST' ? rpcOf(caller, this.call.path, collection.services) : undefined;
  }

  /** Also the id of its traffic entry. */
  get id(): string {
    return (this.givenId ??= newRequestId());
  }

  /** When a gRPC caller stops waiting, on the clock of `performance.now()`. */
  get deadlineAt(): number {
    return this.rpc ? this.arrivedAt + timeoutMsOf(this.caller) : Infinity;
  }

  get sessionRef(): SessionRef {
    return sessionRef(this.collection.id, this.session, this.servedSession.epoch);
  }

  get rules(): SessionRules {
    const { servedSession } = this;
    return new SessionRules(this.collection.table, servedSession.scratch ?? NO_RULES, servedSession);
  }

  /** The collection's URL as the caller addressed it; through the forward proxy, the origin that it asked for. */
  get baseUrl(): string {
    const { caller, address } = this;
    if (address.proxied) return address.proxied.target.origin;
    // A proxy in front says it in our own header, if upstreams are not to see it.
    const scheme =
      (caller.header('x-understudy-proto') ?? caller.header('x-forwarded-proto')) === 'https'
        ? 'https'
        : 'http';
    const host = caller.header('host');
    return (host === undefined ? '' : `${scheme}://${host}`) + address.pathPrefix;
  }

  get callerLeft(): boolean {
    return this.caller.isGone;
  }

  /** The answer has been sent, or the caller has left. */
  get isOver(): boolean {
    return this.over || this.callerLeft;
  }

  /** Calls `listener` when the answer has been sent or the caller has left, whichever is first. */
  whenOver(listener: () => void): void {
    if (this.isOver) throw new CallerLeft();
    if (this.overListeners) this.overListeners.push(listener);
    else this.watchForEnd([listener]);
  }

  /**
   * A wait that ends with CallerLeft if the caller does, and with a refusal at the deadline. `begin` gives the way to
   * call it off. One at a time.
   */
  wait<Result>(begin: (resolve: (result: Result) => void) => () => void): Promise<Result> {
    if (this.isOver) return Promise.reject(new CallerLeft());
    if (!this.overListeners) this.watchForEnd([]);
    return new Promise((resolve, reject) => {
      const callOffDeadline = this.atDeadline((refusal) => abandon(refusal));
      const callOff = begin((result) => {
        callOffDeadline?.();
        resolve(result);
      });
      const abandon = (error: Error): void => {
        callOffDeadline?.();
        callOff();
        reject(error);
      };
      this.abandonWait = () => abandon(new CallerLeft());
    });
  }

  /** Gives the way to call it off, if there is a deadline. */
  atDeadline(listener: (refusal: Refusal) => void): (() => void) | undefined {
    const { deadlineAt } = this;
    if (deadlineAt === Infinity) return undefined;
    const leftMs = Math.min(MAX_TIMER_MS, Math.max(0, Math.ceil(deadlineAt - performance.now())));
    const timer = setTimeout(
      () => listener(new Refusal('DEADLINE_EXCEEDED', "The call's deadline passed while a rule held it.")),
      leftMs,
    );
    return () => clearTimeout(timer);
  }

  /** For an answer that the gateway makes itself. A socket that nobody reads does not notice its caller leave. */
  drainBody(): void {
    this.caller.inviteBody();
    if (this.hasBody) this.caller.body.resume();
  }

  get hasBody(): boolean {
    return this.caller.head.hasBody;
  }

  /** For a template whose result the caller sees. */
  templateScope(responseBody?: Body): TemplateScope {
    return {
      call: this.edited,
      responseBody,
      caller: { baseUrl: this.baseUrl, address: this.caller.connection.remoteAddress },
      variables: this.collection.plainVariables,
      nowMs: Date.now(),
      random: this.random,
      maxLength: this.limits.bodyBytes,
    };
  }

  private watchForEnd(listeners: (() => void)[]): void {
    this.overListeners = listeners;
    this.caller.onOver(() => {
      if (this.over) return;
      this.over = true;
      this.abandonWait?.();
      for (const listener of listeners) listener();
    });
  }
}

const RAW_BYTE = /[\x80-\xff]/;

/** Node reads each byte of the target as one character; to rules, a raw `é` is the same as `%C3%A9`. */
export function escaped(head: CallHead): CallHead {
  if (!RAW_BYTE.test(head.pathAndQuery)) return head;
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16)}`;
  return { ...head, pathAndQuery: head.pathAndQuery.replace(new RegExp(RAW_BYTE, 'g'), escape) };
}
