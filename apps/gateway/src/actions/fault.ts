import { finished } from 'node:stream/promises';
import { type Answers, MAX_DELAY_MS } from '@understudy/core';
import { CallerLeft, type Exchange } from '../exchange/exchange';
import { hold, reachFloor } from '../exchange/waiting';
import { TimedReply } from '../replies/timed-reply';
import type { Answerer } from './registry';

type Failure = Extract<Answers['fault']['failure'], string>;

const GARBAGE = Buffer.from('\x00\xffThis is not HTTP\x07\r\n\r\n', 'latin1');

const FAILURES: Record<Failure, { message: string; strike(exchange: Exchange): unknown }> = {
  reset: { message: 'A rule reset the connection.', strike: (exchange) => exchange.reset() },
  empty: {
    message: 'A rule closed the connection with no answer.',
    strike: ({ request }) => request.socket.destroySoon(),
  },
  malformed: {
    message: 'A rule answered with bytes that are not HTTP.',
    strike: ({ request: { socket } }) => socket.write(GARBAGE, () => socket.destroySoon()),
  },
  hang: {
    message: 'A rule left the request unanswered.',
    strike: (exchange) => hold(exchange, MAX_DELAY_MS).then(() => exchange.reset()),
  },
};

export const fault: Answerer<Answers['fault']> = async (exchange, { failure }, { floor }) => {
  exchange.drainBody();
  // Closing a socket with bytes still to come would make a reset of every fault.
  if (exchange.hasBody) await finished(exchange.request).catch(() => undefined);
  if (typeof failure !== 'string') return TimedReply.draft(exchange, failure);

  if (floor) await reachFloor(exchange, floor, '');
  if (exchange.callerLeft) throw new CallerLeft();
  if (exchange.trace) exchange.trace.error = { code: 'FAULT', message: FAILURES[failure].message };
  await FAILURES[failure].strike(exchange);
  // There is nobody left to answer.
  throw new CallerLeft();
};
