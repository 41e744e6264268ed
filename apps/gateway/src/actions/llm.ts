import type { Answers } from '@understudy/core';
import { Draft } from '../replies/draft';
import { TimedReply } from '../replies/timed-reply';
import { WholeReply } from '../replies/whole-reply';
import type { Answerer } from './action';

export const llm: Answerer<Answers['llm']> = async (exchange, { sequence }, { turn }) => {
  exchange.drainBody();
  const { reply, latencyMs } = sequence.after(turn.count)(exchange.templateScope());
  const draft =
    'pieces' in reply ? TimedReply.draft(exchange, reply) : Draft.whole(exchange, await WholeReply.of(reply));
  draft.latencyMs = latencyMs;
  return draft;
};
