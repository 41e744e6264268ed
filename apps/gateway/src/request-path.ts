import { type Plan, Refusal, decide, decideWithBody, floorFor } from '@understudy/core';
import { answererOf, modifierOf } from './actions/registry';
import { holdRequestBody } from './bodies/request-body';
import { pauseRequest, pauseResponse } from './breakpoints/pause';
import { readAddress } from './exchange/address';
import { admit, requireKey } from './exchange/admission';
import { answerPreflight, isPreflight } from './exchange/cors';
import { type Arrival, Exchange } from './exchange/exchange';
import { refuse } from './exchange/refusals';
import { hold, reachFloor } from './exchange/waiting';
import type { Gateway } from './gateway';
import type { Draft } from './replies/draft';

/** The whole way of a request through the gateway. A stage with nothing to do is not even awaited. */
export async function serve(gateway: Gateway, arrival: Arrival): Promise<void> {
  const arrivedAt = performance.now();
  let exchange: Exchange | undefined;
  try {
    const address = readAddress(arrival.request, gateway.config.gatewayDomain);
    const { collections, traces, sessionLimit } = gateway;
    const collection = collections.cached(address.subdomain) ?? (await collections.fetch(address.subdomain));
    exchange = new Exchange(gateway, arrival, arrivedAt, address, collection);

    const preflight = isPreflight(exchange);
    if (!preflight) requireKey(exchange);
    sessionLimit.admit(exchange);
    traces.begin(exchange);
    if (preflight) {
      answerPreflight(exchange);
      return;
    }
    admit(exchange);

    let plan = decide(collection.table, exchange.call);
    if (plan === 'needs-body') {
      await holdRequestBody(exchange);
      plan = decideWithBody(collection.table, exchange.call);
    }
    exchange.trace?.follow(plan);

    const mayPause = collection.steering.breakpoints.length > 0;
    let draft = mayPause ? await pauseRequest(exchange) : undefined;
    if (!draft) {
      draft = await carryOut(exchange, plan);
      if (mayPause) draft = await pauseResponse(exchange, draft);
    }
    const sending = draft.send();
    if (sending) await sending;
  } catch (error) {
    refuse(exchange ?? arrival, error, gateway.log);
  }
}

async function carryOut(exchange: Exchange, { answer, modifiers }: Plan): Promise<Draft> {
  if (!answer) {
    throw new Refusal('NO_MATCHING_ROUTE', 'No rule matches this request, and the default rule is off.');
  }
  const { gateway, collection } = exchange;
  const floor = floorFor(answer.minResponseTime, collection.settings.minResponseTime);
  // The place is taken first: once an upstream has acted, it is too late to refuse.
  if (floor) gateway.held.take(exchange);
  const readsResponseBody = modifiers.some(
    ({ action }) => action.kind === 'modify-response' && action.edit.needsBody,
  );

  for (const { action } of modifiers) await modifierOf(action.kind).onRequest?.(exchange, action);
  const answering = answererOf(answer.action.kind)(exchange, answer.action, {
    ruleId: answer.id,
    floor,
    readsResponseBody,
  });
  const draft = answering instanceof Promise ? await answering : answering;
  for (const { action } of modifiers) await modifierOf(action.kind).onResponse?.(exchange, action, draft);

  if (draft.latencyMs > 0) await hold(exchange, draft.latencyMs);
  if (floor) await reachFloor(exchange, floor, floor.msPerWord ? await draft.prose() : '');
  return draft;
}
