import type { Answers } from '@understudy/core';
import { findFile, typeOfFile } from '../files/find-file';
import { WholeReply } from '../replies/whole-reply';
import type { Answerer } from './registry';

export const mapLocal: Answerer<Answers['map-local']> = async (exchange, { path }) => {
  exchange.drainBody();
  const { name, bytes, isUpload } = await findFile(exchange, path, exchange.edited.path);
  const reply = await WholeReply.of({
    status: 200,
    statusText: undefined,
    headers: ['Content-Type', typeOfFile(name)],
    body: bytes,
  });
  return (isUpload ? reply.shared() : reply).draftFor(exchange);
};
