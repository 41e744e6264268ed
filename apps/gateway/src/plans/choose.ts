import { type Plan, decide } from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { holdRequestBody } from '../exchange/request-body';
import type { StateCoordinator } from '../state/state-coordinator';

/** Gives a promise only when the request's body or the session's state has to be waited for. */
export function choosePlan(exchange: Exchange, state: StateCoordinator): Plan | Promise<Plan> {
  const { collection, call, servedSession } = exchange;
  const chance = {
    seed: servedSession.seed ?? undefined,
    floorVaries: Boolean(collection.settings.minResponseTime?.variation),
  };
  const decision = decide(exchange.rules, call, chance);
  switch (decision.kind) {
    case 'plan':
      return decision.plan;
    case 'needs-body':
      return holdRequestBody(exchange).then(() => choosePlan(exchange, state));
    case 'needs-state':
      return state.settle(exchange, decision.rules, chance);
  }
}
