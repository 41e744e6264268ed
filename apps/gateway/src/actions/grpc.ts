import {
  type Answers,
  type GrpcResponse,
  Refusal,
  type Rpc,
  type RpcScope,
  UnreadableMessage,
  drawLatencyMs,
} from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { holdRequestBody } from '../exchange/request-body';
import { twoWayDraft } from '../grpc/streams';
import { Draft } from '../replies/draft';
import { withMessages } from '../replies/messages-source';
import { TimedReply } from '../replies/timed-reply';
import { WholeReply } from '../replies/whole-reply';
import type { Answerer } from './action';

type Encoded = TimedReply | WholeReply;

/** A response with no placeholder is encoded once, for as long as its callers ask for the same method in the same way. */
const encodedConstants = new WeakMap<GrpcResponse, { rpc: Rpc; reply: Encoded }>();

export const grpc: Answerer<Answers['grpc']> = async (exchange, { sequence }, { turn }) => {
  const { rpc, collection } = exchange;
  if (!rpc) {
    throw new Refusal(
      'BAD_REQUEST',
      "A grpc rule matches this request, which is no gRPC call. Plain JSON is one only as a POST to a unary method that the collection defines; Connect's streams take application/connect+json.",
    );
  }
  const response = sequence.after(turn.count);
  // JSON may be written by hand, and a server would not take whatever came.
  if (rpc.isJson && rpc.method?.kind !== 'two-way') await holdRequestBody(exchange);
  const { body } = exchange.edited.body ? exchange.edited : exchange.call;
  if (body?.doubt && rpc.method) {
    const problem = body instanceof UnreadableMessage ? ` ${body.problem}` : '';
    throw new Refusal('BAD_REQUEST', `This call's message is no ${rpc.method.input.name}.${problem}`);
  }
  const call = (): RpcScope => ({ rpc, services: collection.services, scope: exchange.templateScope() });
  let draft: Draft;
  if (rpc.method?.kind === 'two-way' && response.listens) {
    draft = twoWayDraft(exchange, response, call(), rpc.method);
  } else {
    exchange.drainBody();
    // As at a real server, the call arrives whole first. Only an error may interrupt a caller's stream.
    const kind = rpc.method?.kind ?? 'two-way';
    const mayInterrupt = kind === 'two-way' || (kind === 'client-stream' && response.code !== 0);
    if (!mayInterrupt && !exchange.caller.isComplete) await bodyEnd(exchange);
    const kept = encodedConstants.get(response);
    const isKept = kept && kept.rpc.method === rpc.method && kept.rpc.contentType === rpc.contentType;
    const reply = isKept ? kept.reply : await encode(response, call());
    if (reply instanceof TimedReply) reply.takePlace(exchange);
    draft = new Draft(exchange, reply.head, withMessages(exchange, reply.head, reply));
  }
  if (response.latency) draft.latencyMs = drawLatencyMs(response.latency, exchange.random);
  return draft;
};

async function encode(response: GrpcResponse, call: RpcScope): Promise<Encoded> {
  const rendered = response.render(call);
  const reply = 'pieces' in rendered ? new TimedReply(rendered) : await WholeReply.of(rendered);
  // With no method, the definitions could change and leave no sign of it here.
  if (response.isConstant && call.rpc.method) encodedConstants.set(response, { rpc: call.rpc, reply });
  return reply;
}

async function bodyEnd(exchange: Exchange): Promise<void> {
  const { body } = exchange.caller;
  if (!exchange.hasBody || body.readableEnded) return;
  exchange.held.take(exchange);
  await exchange.wait<undefined>((resolve) => {
    const end = (): void => resolve(undefined);
    body.once('end', end);
    return () => body.off('end', end);
  });
}
