import {
  type CompiledBreakpoint,
  type Moment,
  type Phase,
  Refusal,
  type Resolution,
  type ResponseChanges,
  asRpcReply,
  changeRequest,
  changeResponse,
  headerValue,
  mockedReply,
  withoutEchoes,
} from '@understudy/core';
import { Undecodable } from '../bodies/content-coding';
import { holdRequestBody, reviseSeenRequest } from '../exchange/request-body';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { Draft } from '../replies/draft';
import { TimedReply } from '../replies/timed-reply';
import { WholeReply } from '../replies/whole-reply';
import type { Hit, PausedRequests } from './paused-requests';

/** Gives an answer if whoever resumed the request made one. */
export async function pauseRequest(exchange: Exchange, paused: PausedRequests): Promise<Draft | undefined> {
  const { call } = exchange;
  const breakpoint = await firstHit(exchange, 'request', { call });
  const mayHitLater = ({ phases, match }: CompiledBreakpoint): boolean =>
    phases.includes('response') && match.onHead.every((condition) => condition.holds(call));
  // By the time of the response, a body that was not held has streamed away.
  if (breakpoint ?? exchange.collection.controls.breakpoints.some(mayHitLater))
    await holdRequestBody(exchange);
  if (!breakpoint) return undefined;

  const { action, modifications } = await pause(exchange, paused, {
    breakpointId: breakpoint.id,
    phase: 'request',
  });
  if (action === 'mock') return mockDraft(exchange, modifications?.mock);
  if (modifications?.request) {
    const { head, body } = changeRequest(exchange.onward, modifications.request);
    await reviseSeenRequest(exchange, head, body);
  }
  return undefined;
}

export async function pauseResponse(
  exchange: Exchange,
  paused: PausedRequests,
  draft: Draft,
): Promise<Draft> {
  const { call, arrivedAt } = exchange;
  const response = { head: draft.head, durationMs: performance.now() - arrivedAt };
  const breakpoint = await firstHit(exchange, 'response', { call, response }, draft);
  if (!breakpoint) return draft;

  const { action, modifications } = await pause(
    exchange,
    paused,
    { breakpointId: breakpoint.id, phase: 'response' },
    draft,
  );
  if (action === 'mock') return mockDraft(exchange, modifications?.mock);
  if (modifications?.response) await draft.revise(changeResponse(draft.head, modifications.response));
  return draft;
}

/** Reads a body only when a breakpoint cannot be judged without it. */
async function firstHit(
  exchange: Exchange,
  phase: Phase,
  moment: Moment,
  draft?: Draft,
): Promise<CompiledBreakpoint | undefined> {
  for (const breakpoint of exchange.collection.controls.breakpoints) {
    if (!breakpoint.phases.includes(phase)) continue;
    if (breakpoint.judge(moment) === 'needs-request-body') await holdRequestBody(exchange);
    if (breakpoint.judge(moment) === 'needs-response-body' && moment.response && draft) {
      moment.response.text = (await unlessUndecodable(draft.body()))?.text ?? '';
    }
    if (breakpoint.judge(moment) === true) return breakpoint;
  }
  return undefined;
}

async function pause(
  exchange: Exchange,
  paused: PausedRequests,
  at: Pick<Hit, 'breakpointId' | 'phase'>,
  draft?: Draft,
): Promise<Resolution> {
  const { collection, edited: call, trace } = exchange;
  const { masking } = collection;

  const responseBody = draft && (await unlessUndecodable(draft.content()));
  const hit: Hit = {
    ...at,
    detail: {
      method: call.method,
      url: masking.text(call.url),
      session: exchange.session,
      requestHeaders: masking.headers(call.headers),
      status: draft?.head.status,
      statusText: draft?.head.statusText,
      responseHeaders: draft && masking.headers(draft.head.headers),
    },
    requestBody: call.body && masking.bytes(call.body.bytes),
    responseBody: responseBody && masking.bytes(responseBody),
  };

  const pausedAt = performance.now();
  const resolution = await paused.pause(exchange, hit);

  exchange.resumedAt = performance.now();
  trace?.spend('paused', exchange.resumedAt - pausedAt);
  if (exchange.callerLeft) throw new CallerLeft();
  if (resolution.action === 'abort')
    throw new Refusal('BREAKPOINT_ABORTED', 'This request was aborted at a breakpoint.');
  return withoutEchoes(resolution, hit);
}

/** A body in a coding that we cannot read is not shown, and may yet mean something to the caller. */
function unlessUndecodable<Content>(reading: Promise<Content>): Promise<Content | undefined> {
  return reading.catch((error: unknown) => {
    if (error instanceof Error && error.cause instanceof Undecodable) return undefined;
    throw error;
  });
}

async function mockDraft(exchange: Exchange, changes: ResponseChanges = {}): Promise<Draft> {
  if (exchange.trace) exchange.trace.mockedAtBreakpoint = true;
  const { rpc } = exchange;
  const reply = mockedReply(changes);
  const isMessage = reply.status === 200 && headerValue(reply.headers, 'grpc-status') === undefined;
  const sent = rpc?.method && isMessage ? asRpcReply(rpc, rpc.method, reply) : reply;
  return 'pieces' in sent
    ? TimedReply.draft(exchange, sent)
    : Draft.whole(exchange, await WholeReply.of(sent, true));
}
