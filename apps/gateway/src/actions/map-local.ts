import type { Answers } from '@understudy/core';
import { findFile, replyWithFile } from '../files/find-file';
import type { Answerer } from './registry';

export const mapLocal: Answerer<Answers['map-local']> = async (exchange, { path }) => {
  exchange.drainBody();
  const file = await findFile(exchange, path, exchange.edited.path);
  const reply = await replyWithFile({ status: 200, statusText: undefined, headers: [] }, file);
  return reply.draftFor(exchange);
};
