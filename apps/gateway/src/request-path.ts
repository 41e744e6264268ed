import { Refusal, decide, decideWithBody } from '@understudy/core';
import { answer } from './actions/registry';
import { holdRequestBody } from './bodies/request-body';
import { readAddress } from './exchange/address';
import { admit } from './exchange/admission';
import { answerPreflight, isPreflight } from './exchange/cors';
import { type Arrival, Exchange } from './exchange/exchange';
import { refuse } from './exchange/refusals';
import type { Gateway } from './gateway';

/** The whole way of a request through the gateway. */
export async function serve(gateway: Gateway, arrival: Arrival): Promise<void> {
  const arrivedAt = performance.now();
  let exchange: Exchange | undefined;
  try {
    const address = readAddress(arrival.request, gateway.config.gatewayDomain);
    const { collections } = gateway;
    const collection = collections.cached(address.subdomain) ?? (await collections.fetch(address.subdomain));
    exchange = new Exchange(gateway, arrival, arrivedAt, address, collection);

    if (isPreflight(exchange)) {
      answerPreflight(exchange);
      return;
    }
    admit(exchange);

    let plan = decide(collection.table, exchange.call);
    if (plan === 'needs-body') {
      await holdRequestBody(exchange);
      plan = decideWithBody(collection.table, exchange.call);
    }
    if (!plan.answer) {
      throw new Refusal('NO_MATCHING_ROUTE', 'No rule matches this request, and the default rule is off.');
    }

    await answer(exchange, plan.answer);
  } catch (error) {
    refuse(exchange ?? arrival, error, gateway.log);
  }
}
