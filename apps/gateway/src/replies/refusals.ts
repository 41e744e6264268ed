import { Refusal } from '@understudy/core';
import type { Logger } from '@understudy/platform/logging';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { countRefusal } from '../metrics/counters';
import { errorReply, newRequestId } from '../wire/error-reply';
import type { CallerStream } from '../wire/stream';
import { outgoingHead } from './write';

/** Answers with an error of the gateway's own. The cause goes to the log and the traffic entry, under the id that the caller is given. */
export function refuse(caller: CallerStream, exchange: Exchange | undefined, error: unknown, log: Logger): void {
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

  if (caller.hasResponded) {
    caller.abort('cut');
    return;
  }
  const { head, body } = errorReply(refusal, requestId);
  exchange?.trace?.responseBody.add(body);
  caller.respondWhole(exchange ? outgoingHead(exchange, head) : head, body);
  // A caller that is still sending may not read the answer until it has finished.
  if (caller.head.hasBody) caller.body.resume();
}

function describe(cause: unknown): string {
  if (cause instanceof AggregateError) return cause.errors.map(describe).join('; ');
  return cause instanceof Error ? cause.message : String(cause);
}
