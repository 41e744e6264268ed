import { type Plan, decide } from '@understudy/core';
import { holdRequestBody } from '../bodies/request-body';
import type { Exchange } from '../exchange/exchange';

/** Gives a promise only when the request's body or the session's state has to be waited for. */
export function choosePlan(exchange: Exchange): Plan | Promise<Plan> {
  const { collection, call, servedSession, gateway } = exchange;
  const setting = {
    seed: servedSession.seed ?? undefined,
    floorVaries: Boolean(collection.settings.minResponseTime?.variation),
  };
  const decision = decide(exchange.rules, call, setting);
  if (decision.kind === 'needs-body') return holdRequestBody(exchange).then(() => choosePlan(exchange));
  return decision.kind === 'plan' ? decision.plan : gateway.arbiter.settle(exchange, decision.rules, setting);
}
