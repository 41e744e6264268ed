import {
  type ActionName,
  type CompiledActions,
  type CompiledRule,
  type MinResponseTime,
  floorFor,
} from '@understudy/core';
import type { Exchange } from '../exchange/exchange';
import { block } from './block';
import { mock } from './mock';
import { proxy } from './proxy';

export type Answerer<Action> = (
  exchange: Exchange,
  action: Action,
  floor: MinResponseTime | undefined,
) => Promise<void>;

const ANSWERERS: { [Name in ActionName]: Answerer<CompiledActions[Name]> } = { mock, proxy, block };

export function answer(exchange: Exchange, rule: CompiledRule): Promise<void> {
  const floor = floorFor(rule.minResponseTime, exchange.collection.settings.minResponseTime);
  return answererOf(rule.action.kind)(exchange, rule.action, floor);
}

function answererOf<Name extends ActionName>(name: Name): Answerer<CompiledActions[Name]> {
  return ANSWERERS[name];
}
