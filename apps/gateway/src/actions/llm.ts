import type { Answers } from '@understudy/core';
import { TimedReply } from '../replies/timed-reply';
import { WholeReply } from '../replies/whole-reply';
import type { Answerer } from './registry';

export const llm: Answerer<Answers['llm']> = async (exchange, { sequence }, { turn }) => {
  exchange.drainBody();
  const { reply, latencyMs } = sequence.after(turn.count)(exchange.templateScope());
  const draft =
    'pieces' in reply ? TimedReply.draft(exchange, reply) : (await WholeReply.of(reply)).draftFor(exchange);
  draft.latencyMs = latencyMs;
  return draft;
};
