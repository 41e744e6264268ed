import { type Answers, Refusal } from '@understudy/core';
import { Draft } from '../replies/draft';
import { refusalReply } from '../replies/refusals';
import { WholeReply } from '../replies/whole-reply';

import type { Answerer } from './action';

/** An answer and not an error, so that modifiers above it, such as one for CORS, still apply. */
export const rateLimit: Answerer<Answers['rate-limit']> = async (exchange, { limit, windowMs }, { turn }) => {
  exchange.caller.body.resume();
  const waitMs = turn.retryAfterMs ?? windowMs;
  const refusal = new Refusal('RATE_LIMITED', `A rule allows ${limit} of these requests in ${windowMs} ms.`, {
    retryAfterSeconds: Math.ceil(waitMs / 1000),
  });
  const { head, body } = refusalReply(refusal, exchange.id, exchange.rpc);
  // The SDKs of several AI providers prefer the finer of the two.
  const headers = [...head.headers, 'Retry-After-Ms', String(waitMs)];
  return Draft.whole(exchange, await WholeReply.of({ ...head, headers, body }));
};
