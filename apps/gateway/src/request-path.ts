import type { Logger } from '@understudy/platform/logging';
import type { ActionServices } from './actions/registry';
import { pauseRequest, pauseResponse } from './breakpoints/pause';
import type { PausedRequests } from './breakpoints/paused-requests';
import type { SessionLimit } from './capture/session-limit';
import type { TraceBuffer } from './capture/trace-buffer';
import type { CollectionCache } from './collections/collection-cache';
import { readAddress } from './exchange/address';
import { fetchCollection, requireKey, requireServing } from './exchange/admission';
import { afterReads } from './exchange/after-reads';
import { answerPreflight, isPreflight } from './exchange/cors';
import { type Bounds, Exchange } from './exchange/exchange';
import type { RequestRate } from './exchange/request-rate';
import type { Tunnels } from './interception/tunnels';
import { countAnswer } from './metrics/counters';
import { carryOut } from './plans/carry-out';
import { choosePlan } from './plans/choose';
import { refuse } from './replies/refusals';
import type { StateCoordinator } from './state/state-coordinator';
import { requireKnownMethod } from './wire/heads';
import type { CallerStream } from './wire/stream';

/** What outlives a request. Only this file sees all of it. */
export interface Gateway {
  domain: string;
  log: Logger;
  bounds: Bounds;
  collections: CollectionCache;
  requestRate: RequestRate;
  sessionLimit: SessionLimit;
  tunnels: Tunnels;
  traces: TraceBuffer;
  state: StateCoordinator;
  paused: PausedRequests;
  actions: ActionServices;
}

/** The whole way of a request through the gateway. A stage with nothing to do is not even awaited. */
export async function serve(gateway: Gateway, caller: CallerStream): Promise<void> {
  const arrivedAt = performance.now();
  await afterReads();
  let exchange: Exchange | undefined;
  try {
    requireKnownMethod(caller.head.method);
    const address = readAddress(caller, gateway.domain);
    const { collections, traces, paused } = gateway;
    let collection = collections.cached(address.subdomain) ?? (await fetchCollection(collections, address));
    if (address.session !== undefined && collections.mayLack(collection, address.session))
      collection = await collections.fetchSession(address.subdomain, address.session);
    exchange = new Exchange(caller, arrivedAt, address, collection, gateway.bounds);

    const preflight = isPreflight(exchange);
    if (!preflight || address.proxied) requireKey(exchange);
    gateway.requestRate.charge(exchange);
    gateway.sessionLimit.requireRoom(exchange);
    if (address.proxied && exchange.call.method === 'CONNECT') {
      await gateway.tunnels.open(exchange, address.proxied);
      return;
    }

    traces.begin(exchange);
    if (preflight) {
      answerPreflight(exchange);
      return;
    }
    requireServing(exchange);

    const choosing = choosePlan(exchange, gateway.state);
    const plan = choosing instanceof Promise ? await choosing : choosing;
    exchange.trace?.follow(plan);
    countAnswer(plan.answer?.action.kind ?? 'none');

    const mayPause = collection.controls.breakpoints.length > 0;
    let draft = mayPause ? await pauseRequest(exchange, paused) : undefined;
    if (!draft) {
      const answering = carryOut(exchange, plan, gateway.actions, traces.unmatched);
      draft = answering instanceof Promise ? await answering : answering;
      if (mayPause) draft = await pauseResponse(exchange, paused, draft);
    }

    const sending = draft.send();
    if (sending) await sending;
  } catch (error) {
    refuse(caller, exchange, error, gateway.log);
  }
}
