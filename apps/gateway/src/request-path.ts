import { pauseRequest, pauseResponse } from './breakpoints/pause';
import { readAddress } from './exchange/address';
import { admit, fetchCollection, requireKey } from './exchange/admission';
import { afterReads } from './exchange/after-reads';
import { answerPreflight, isPreflight } from './exchange/cors';
import { type Arrival, Exchange } from './exchange/exchange';
import { refuse } from './exchange/refusals';
import type { Gateway } from './gateway';
import { openTunnel } from './interception/tunnel';
import { countAnswer } from './metrics';
import { carryOut } from './plans/carry-out';
import { choosePlan } from './plans/choose';

/** The whole way of a request through the gateway. A stage with nothing to do is not even awaited. */
export async function serve(gateway: Gateway, arrival: Arrival): Promise<void> {
  const arrivedAt = performance.now();
  await afterReads();
  let exchange: Exchange | undefined;
  try {
    const address = readAddress(arrival.request, gateway.config.gatewayDomain);
    const { collections, traces, requestRate, sessionLimit } = gateway;
    let collection = collections.cached(address.subdomain) ?? (await fetchCollection(gateway, address));
    if (address.session !== undefined && collections.mayLack(collection, address.session))
      collection = await collections.fetchSession(address.subdomain, address.session);
    exchange = new Exchange(gateway, arrival, arrivedAt, address, collection);

    const preflight = isPreflight(exchange);
    if (!preflight || address.proxied) requireKey(exchange);
    requestRate.admit(exchange);
    sessionLimit.admit(exchange);
    if (address.proxied && exchange.call.method === 'CONNECT') {
      await openTunnel(exchange, address.proxied);
      return;
    }
    traces.begin(exchange);
    if (preflight) {
      answerPreflight(exchange);
      return;
    }
    admit(exchange);

    const choosing = choosePlan(exchange);
    const plan = choosing instanceof Promise ? await choosing : choosing;
    exchange.trace?.follow(plan);
    countAnswer(plan.answer?.action.kind ?? 'none');

    const mayPause = collection.steering.breakpoints.length > 0;
    let draft = mayPause ? await pauseRequest(exchange) : undefined;
    if (!draft) {
      const answering = carryOut(exchange, plan);
      draft = answering instanceof Promise ? await answering : answering;
      if (mayPause) draft = await pauseResponse(exchange, draft);
    }
    const sending = draft.send();
    if (sending) await sending;
  } catch (error) {
    refuse(exchange ?? arrival, error, gateway.log);
  }
}
