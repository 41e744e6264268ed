import {
  type CompiledRule,
  type MinResponseTime,
  type Plan,
  Refusal,
  type Rpc,
  type Turn,
  describeUnmatched,
  floorFor,
} from '@understudy/core';
import { type ActionServices, answererOf, modifierOf } from '../actions/registry';
import type { UnmatchedCalls } from '../capture/unmatched-calls';
import type { Exchange } from '../exchange/exchange';
import { hold, reachFloor } from '../exchange/waiting';
import { reflectionDraft } from '../grpc/streams';
import type { Draft } from '../replies/draft';

const ANY_TURN: Turn = { count: 0, random: Math.random };

/** Applies a plan's rules, and gives the response once it is ready and due. Most plans are one answer and no more. */
export function carryOut(
  exchange: Exchange,
  plan: Plan,
  services: ActionServices,
  unmatchedCalls: UnmatchedCalls,
): Draft | Promise<Draft> {
  const { answer, modifiers, turns } = plan;
  const reflection =
    exchange.rpc && (!answer || answer.isDefault) ? reflect(exchange, exchange.rpc) : undefined;
  if (reflection) return reflection;
  if (!answer) throw unmatched(exchange, plan, unmatchedCalls);
  const floor = floorFor(answer.minResponseTime, exchange.collection.settings.minResponseTime);
  if (floor || turns || modifiers.length > 0)
    return inStages(exchange, { answer, modifiers, turns }, floor, services);

  const context = { ruleId: answer.id, turn: ANY_TURN, floor, readsResponseBody: false };
  const draft = answererOf(answer.action.kind)(exchange, answer.action, context, services);
  return draft instanceof Promise
    ? draft.then((made) => afterLatency(exchange, made))
    : afterLatency(exchange, draft);
}

/** A collection describes its own services, unless a rule other than the default one takes the question. */
function reflect(exchange: Exchange, rpc: Rpc): Draft | undefined {
  const { services } = exchange.collection;
  const isAsked = rpc.method !== undefined && services?.reflectionMethods.has(rpc.method.path) === true;
  if (!isAsked || services.methods.size === 0 || rpc.isJson) return undefined;
  if (exchange.trace) exchange.trace.answer = undefined;
  return reflectionDraft(exchange, rpc, services);
}

function unmatched(exchange: Exchange, plan: Plan, unmatchedCalls: UnmatchedCalls): Refusal {
  const { rules, call } = exchange;
  const message = describeUnmatched(rules, call, plan);
  if (rules.strict) unmatchedCalls.note(exchange, message);
  return new Refusal('NO_MATCHING_ROUTE', message);
}

function afterLatency(exchange: Exchange, draft: Draft): Draft | Promise<Draft> {
  return draft.latencyMs > 0 ? hold(exchange, draft.latencyMs).then(() => draft) : draft;
}

async function inStages(
  exchange: Exchange,
  { answer, modifiers, turns }: Plan & { answer: NonNullable<Plan['answer']> },
  floor: MinResponseTime | undefined,
  services: ActionServices,
): Promise<Draft> {
  // Each rule draws from its own chance, so that adding one does not change what the others do under a seed.
  const turnTo = (rule: CompiledRule): Turn => {
    const turn = turns?.get(rule) ?? ANY_TURN;
    exchange.random = turn.random;
    return turn;
  };
  // The place is taken first: once an upstream has acted, it is too late to refuse.
  if (floor) exchange.held.take(exchange);

  let readsResponseBody = false;
  for (const rule of modifiers) {
    turnTo(rule);
    await modifierOf(rule.action.kind).onRequest?.(exchange, rule.action, services);
    readsResponseBody ||= rule.action.kind === 'modify-response' && rule.action.edit.needsBody;
  }
  const context = { ruleId: answer.id, turn: turnTo(answer), floor, readsResponseBody };
  const draft = await answererOf(answer.action.kind)(exchange, answer.action, context, services);
  for (const rule of modifiers) {
    turnTo(rule);
    await modifierOf(rule.action.kind).onResponse?.(exchange, rule.action, draft, services);
  }

  turnTo(answer);
  await afterLatency(exchange, draft);
  if (floor) await reachFloor(exchange, floor, floor.msPerWord ? await draft.prose() : '');
  return draft;
}
