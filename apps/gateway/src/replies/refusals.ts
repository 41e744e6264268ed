import {
  type HeaderList,
  Refusal,
  type ReplyHead,
  type Rpc,
  endOfCall,
  rpcOf,
  statusOfError,
  wholeRpcReply,
} from '@understudy/core';
import type { Logger } from '@understudy/platform/logging';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { countRefusal } from '../metrics/counters';
import { errorReply, newRequestId } from '../wire/error-reply';
import type { CallerStream } from '../wire/stream';
import { outgoingHead, writeEnd } from './write';

/** Answers with an error of the gateway's own. The cause goes to the log and the traffic entry, under the id that the caller is given. */
export function refuse(
  caller: CallerStream,
  exchange: Exchange | undefined,
  error: unknown,
  log: Logger,
): void {
  if (error instanceof CallerLeft) return;
  const refusal =
    error instanceof Refusal ? error : new Refusal('INTERNAL_ERROR', 'Understudy failed.', { cause: error });
  countRefusal(refusal.code);

  const requestId = exchange?.id ?? newRequestId();
  const cause = refusal.cause === undefined || refusal !== error ? undefined : describe(refusal.cause);
  if (exchange?.trace) exchange.trace.error = { code: refusal.code, message: refusal.message, cause };
  if (refusal.cause !== undefined) {
    const facts = { requestId, code: refusal.code, collection: exchange?.address.subdomain ?? null };
    if (cause !== undefined)
      log.info({ ...facts, cause: exchange?.collection.masking.text(cause) ?? cause }, refusal.message);
    else log.error({ ...facts, err: error }, 'a request failed');
  }

  const rpc = exchange
    ? exchange.rpc
    : caller.head.method === 'POST'
      ? rpcOf(caller, '', undefined)
      : undefined;
  if (caller.hasResponded) {
    if (exchange && rpc) endWithStatus(exchange, rpc, refusal);
    else caller.abort('cut');
    return;
  }
  const { head, body } = refusalReply(refusal, requestId, rpc);
  exchange?.trace?.responseBody.add(body);
  caller.respondWhole(exchange ? outgoingHead(exchange, head) : head, body);
  // A caller that is still sending may not read the answer until it has finished.
  if (caller.head.hasBody) caller.body.resume();
}

/** A gRPC caller gets it as a status. */
export function refusalReply(
  refusal: Refusal,
  requestId: string,
  rpc: Rpc | undefined,
): { head: ReplyHead; body: Uint8Array } {
  if (!rpc) return errorReply(refusal, requestId);
  const { body, ...head } = wholeRpcReply(
    rpc,
    statusOfError(refusal.code, refusal.message),
    marksOf(refusal, requestId),
    [],
  );
  const length = rpc.protocol === 'grpc' ? [] : ['Content-Length', String(body.length)];
  return { head: { ...head, headers: [...head.headers, ...length] }, body: Buffer.from(body) };
}

function endWithStatus(exchange: Exchange, rpc: Rpc, refusal: Refusal): void {
  // A frame cannot follow an upstream's body, which may have stopped inside a message.
  if (rpc.protocol === 'connect' || (rpc.protocol !== 'grpc' && refusal.code === 'PROXY_ERROR')) {
    exchange.caller.abort('cut');
    return;
  }
  const { frame, trailers } = endOfCall(
    rpc,
    statusOfError(refusal.code, refusal.message),
    marksOf(refusal, exchange.id),
  );
  writeEnd(exchange, trailers, frame);
}

function marksOf({ code, retryAfterSeconds }: Refusal, requestId: string): HeaderList {
  const retry = retryAfterSeconds === undefined ? [] : ['Retry-After', String(retryAfterSeconds)];
  return ['X-Understudy-Error', code, 'X-Understudy-Request-Id', requestId, ...retry];
}

function describe(cause: unknown): string {
  if (cause instanceof AggregateError) return cause.errors.map(describe).join('; ');
  return cause instanceof Error ? cause.message : String(cause);
}
