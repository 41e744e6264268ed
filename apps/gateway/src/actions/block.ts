import { type Answers, Refusal } from '@understudy/core';
import { reachFloor } from '../exchange/waiting';
import type { Answerer } from './registry';

export const block: Answerer<Answers['block']> = async (exchange, _action, { floor }) => {
  exchange.request.resume();
  if (floor) await reachFloor(exchange, floor, '');
  const { body } = exchange.call;
  const isUnreadable = body?.doubt !== undefined || body?.isBroken('fields') === true;
  throw new Refusal(
    'BLOCKED',
    `A rule blocks this request${isUnreadable ? ', whose body cannot be read' : ''}.`,
  );
};
