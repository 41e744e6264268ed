import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Body, Call, type TemplateScope } from '@understudy/core';
import type { ServedCollection } from '../collections/served-collection';
import type { Gateway } from '../gateway';
import type { Address } from './address';
import { withoutOwnHeaders } from './own-headers';

export interface Arrival {
  request: IncomingMessage;
  response: ServerResponse;
  /** The caller sent `Expect: 100-continue`, and has not been told to go on. */
  awaitsContinue: boolean;
}

/** Ends the work for a caller who is no longer there to be answered. */
export class CallerLeft extends Error {}

/** One request and its answer. It keeps the collection as it was on arrival, from start to end. */
export class Exchange implements Arrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly call: Call;
  awaitsContinue: boolean;
  /** The request's body as it was sent, once a rule has needed it whole. */
  heldBody: Buffer | undefined;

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
    this.call = new Call({
      method: this.request.method ?? 'GET',
      pathAndQuery: escapeRawBytes(address.pathAndQuery),
      headers: withoutOwnHeaders(this.request.rawHeaders),
      direction: 'in',
      target: collection.target,
    });
  }

  get callerLeft(): boolean {
    return this.request.socket.destroyed;
  }

  /** Calls `listener` when the answer has been sent or the caller has left, whichever is first. */
  whenOver(listener: () => void): void {
    if (this.callerLeft) throw new CallerLeft();
    const { response, request } = this;
    if (response.socket) {
      response.once('close', listener);
      return;
    }
    // A pipelined response that is still waiting its turn is not told when the connection closes.
    const over = (): void => {
      response.off('close', over);
      request.socket.off('close', over);
      listener();
    };
    response.once('close', over);
    request.socket.setMaxListeners(0).once('close', over);
  }

  inviteBody(): void {
    if (this.awaitsContinue) this.response.writeContinue();
    this.awaitsContinue = false;
  }

  /** For a template whose result the caller sees. */
  templateScope(responseBody?: Body): TemplateScope {
    return {
      call: this.call,
      responseBody,
      variables: this.collection.plainVariables,
      nowMs: Date.now(),
      random: Math.random,
      maxLength: this.gateway.config.limits.bodyBytes,
    };
  }
}

/** Node reads each byte of the target as one character; to rules, a raw `é` is the same as `%C3%A9`. */
function escapeRawBytes(target: string): string {
  return target.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
}
