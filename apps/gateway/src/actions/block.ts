import { type Answers, Refusal } from '@understudy/core';
import { reachFloor } from '../exchange/waiting';
import type { Answerer } from './action';

export const block: Answerer<Answers['block']> = async (exchange, _action, { floor }) => {
  exchange.caller.body.resume();
  if (floor) await reachFloor(exchange, floor, '');
  const { body } = exchange.call;
  const isUnreadable = body?.doubt !== undefined || body?.isBroken('fields') === true;
  throw new Refusal(
    'BLOCKED',
    `A rule blocks this request${isUnreadable ? ', whose body cannot be read' : ''}.`,
  );
};
