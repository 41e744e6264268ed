import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  type Body,
  Call,
  type CallHead,
  NO_RULES,
  type Random,
  SessionRules,
  type TemplateScope,
  withoutOwnHeaders,
} from '@understudy/core';
import type { Trace } from '../capture/trace';
import { type ServedCollection, sessionIn } from '../collections/served-collection';
import type { ServedSession } from '../collections/steering';
import type { Gateway } from '../gateway';
import type { Address } from './address';
import type { Quota } from './quota';
import { newRequestId } from './request-id';

export interface Arrival {
  request: IncomingMessage;
  response: ServerResponse;
  /** The caller sent `Expect: 100-continue`, and has not been told to go on. */
  awaitsContinue: boolean;
  /** It is a CONNECT, or asks for a WebSocket. */
  switching: boolean;
}

/** Ends the work for a caller who is no longer there to be answered. */
export class CallerLeft extends Error {}

/** One request and its answer. It keeps the collection as it was on arrival, from start to end. */
export class Exchange implements Arrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly switching: boolean;
  readonly session: string;
  readonly servedSession: ServedSession;
  /** As it arrived, which is all that rules and breakpoints match. */
  readonly call: Call;
  /** What templates see: the call, with the edits made at a breakpoint. Those of rules may hold secrets. */
  edited: Call;
  /** What goes upstream, with every edit. */
  onward: CallHead;
  /** An uncompressed body to send upstream in place of the caller's. */
  newBody: Uint8Array | undefined = undefined;
  /** The request's body as it was sent, once something has needed it whole. */
  heldBody: Buffer | undefined = undefined;
  awaitsContinue: boolean;
  /** What latency is counted from: the arrival, or the end of the latest wait. */
  resumedAt: number;
  bytesPerSecond = Infinity;
  random: Random = Math.random;
  /** Those in which it has a place. */
  quotas: Quota[] | undefined = undefined;
  /** Undefined when the exchange is not captured. */
  trace: Trace | undefined = undefined;

  private givenId: string | undefined = undefined;
  private overListeners: (() => void)[] | undefined = undefined;
  private over = false;
  private abandonWait: (() => void) | undefined = undefined;

  constructor(
    readonly gateway: Gateway,
    arrival: Arrival,
    /** On the clock of `performance.now()`. */
    readonly arrivedAt: number,
    readonly address: Address,
    readonly collection: ServedCollection,
  ) {
    this.request = arrival.request;
    this.response = arrival.response;
    this.awaitsContinue = arrival.awaitsContinue;
    this.switching = arrival.switching;
    this.resumedAt = arrivedAt;
    this.session = address.session ?? collection.steering.activeSession;
    this.servedSession = sessionIn(collection, this.session);
    this.onward = {
      method: this.request.method ?? 'GET',
      pathAndQuery: address.pathAndQuery,
      headers: withoutOwnHeaders(this.request.rawHeaders),
      direction: address.proxied ? 'out' : 'in',
      target: address.proxied?.target ?? collection.target,
      session: this.session,
      atMs: Date.now(),
    };
    this.call = this.edited = new Call(escaped(this.onward));
  }

  /** Also the id of its traffic entry. */
  get id(): string {
    return (this.givenId ??= newRequestId());
  }

  get rules(): SessionRules {
    const { servedSession } = this;
    return new SessionRules(this.collection.table, servedSession.scratch ?? NO_RULES, servedSession);
  }

  /** The collection's URL as the caller addressed it; through the forward proxy, the origin that it asked for. */
  get baseUrl(): string {
    const {
      request: { headers },
      address,
    } = this;
    if (address.proxied) return address.proxied.target.origin;
    // A proxy in front says it in our own header, if upstreams are not to see it.
    const scheme =
      (headers['x-understudy-proto'] ?? headers['x-forwarded-proto']) === 'https' ? 'https' : 'http';
    return (headers.host === undefined ? '' : `${scheme}://${headers.host}`) + address.pathPrefix;
  }

  get callerLeft(): boolean {
    return this.request.socket.destroyed;
  }

  /** Calls `listener` when the answer has been sent or the caller has left, whichever is first. */
  whenOver(listener: () => void): void {
    if (this.over || this.callerLeft) throw new CallerLeft();
    if (this.overListeners) this.overListeners.push(listener);
    else this.watchForEnd([listener]);
  }

  /** A wait that ends with CallerLeft if the caller does. `begin` gives the way to call it off. One at a time. */
  wait<Result>(begin: (resolve: (result: Result) => void) => () => void): Promise<Result> {
    if (this.over || this.callerLeft) return Promise.reject(new CallerLeft());
    if (!this.overListeners) this.watchForEnd([]);
    return new Promise((resolve, reject) => {
      const callOff = begin(resolve);
      this.abandonWait = () => {
        callOff();
        reject(new CallerLeft());
      };
    });
  }

  /** Ends the connection with a TCP reset. */
  reset(): void {
    if (!this.callerLeft) (this.address.proxied?.carrier ?? this.request.socket).resetAndDestroy();
  }

  inviteBody(): void {
    if (this.awaitsContinue) this.response.writeContinue();
    this.awaitsContinue = false;
  }

  /** For an answer that the gateway makes itself. A socket that nobody reads does not notice its caller leave. */
  drainBody(): void {
    this.inviteBody();
    if (this.hasBody) this.request.resume();
  }

  get hasBody(): boolean {
    const { 'content-length': length, 'transfer-encoding': coding } = this.request.headers;
    return !this.switching && (coding !== undefined || (length !== undefined && Number(length) > 0));
  }

  /** For a template whose result the caller sees. */
  templateScope(responseBody?: Body): TemplateScope {
    return {
      call: this.edited,
      responseBody,
      caller: { baseUrl: this.baseUrl, address: this.request.socket.remoteAddress },
      variables: this.collection.plainVariables,
      nowMs: Date.now(),
      random: this.random,
      maxLength: this.gateway.config.limits.bodyBytes,
    };
  }

  private watchForEnd(listeners: (() => void)[]): void {
    const { response, request } = this;
    this.overListeners = listeners;
    // A pipelined response that is still waiting its turn is not told when the connection closes.
    const queued = !response.socket;
    const end = (): void => {
      if (this.over) return;
      this.over = true;
      if (queued) request.socket.off('close', end);
      this.abandonWait?.();
      for (const listener of listeners) listener();
    };
    response.on('close', end);
    if (queued) request.socket.setMaxListeners(0).on('close', end);
  }
}

const RAW_BYTE = /[\x80-\xff]/;

/** Node reads each byte of the target as one character; to rules, a raw `é` is the same as `%C3%A9`. */
export function escaped(head: CallHead): CallHead {
  if (!RAW_BYTE.test(head.pathAndQuery)) return head;
  const escape = (byte: string): string => `%${byte.charCodeAt(0).toString(16)}`;
  return { ...head, pathAndQuery: head.pathAndQuery.replace(new RegExp(RAW_BYTE, 'g'), escape) };
}
