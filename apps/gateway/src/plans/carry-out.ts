import { type CompiledRule, type Plan, Refusal, type Turn, floorFor } from '@understudy/core';
import { answererOf, modifierOf } from '../actions/registry';
import type { Exchange } from '../exchange/exchange';
import { hold, reachFloor } from '../exchange/waiting';
import type { Draft } from '../replies/draft';

const ANY_TURN: Turn = { count: 0, random: Math.random };

/** Applies a plan's rules in order, and resolves once the response is ready and due. */
export async function carryOut(exchange: Exchange, { answer, modifiers, turns }: Plan): Promise<Draft> {
  if (!answer) {
    throw new Refusal('NO_MATCHING_ROUTE', 'No rule matches this request, and the default rule is off.');
  }
  // Each rule draws from its own chance, so that adding one does not change what the others do under a seed.
  const turnTo = (rule: CompiledRule): Turn => {
    const turn = turns?.get(rule) ?? ANY_TURN;
    exchange.random = turn.random;
    return turn;
  };
  const floor = floorFor(answer.minResponseTime, exchange.collection.settings.minResponseTime);
  // The place is taken first: once an upstream has acted, it is too late to refuse.
  if (floor) exchange.gateway.held.take(exchange);

  let readsResponseBody = false;
  for (const rule of modifiers) {
    turnTo(rule);
    await modifierOf(rule.action.kind).onRequest?.(exchange, rule.action);
    readsResponseBody ||= rule.action.kind === 'modify-response' && rule.action.edit.needsBody;
  }
  const outlook = { ruleId: answer.id, turn: turnTo(answer), floor, readsResponseBody };
  const answering = answererOf(answer.action.kind)(exchange, answer.action, outlook);
  const draft = answering instanceof Promise ? await answering : answering;
  for (const rule of modifiers) {
    turnTo(rule);
    await modifierOf(rule.action.kind).onResponse?.(exchange, rule.action, draft);
  }

  turnTo(answer);
  if (draft.latencyMs > 0) await hold(exchange, draft.latencyMs);
  if (floor) await reachFloor(exchange, floor, floor.msPerWord ? await draft.prose() : '');
  return draft;
}
