import { type Block, Refusal, drawFloorMs } from '@understudy/core';
import { holdAnswer } from '../exchange/waiting';
import type { Answerer } from './registry';

export const block: Answerer<Block> = async (exchange, _action, floor) => {
  if (floor) await holdAnswer(exchange, drawFloorMs(floor, '', Math.random));
  throw new Refusal('BLOCKED', 'A rule blocks this request.');
};
