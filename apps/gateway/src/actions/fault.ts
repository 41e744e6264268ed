import { finished } from 'node:stream/promises';
import {
  type Answers,
  FRAME_HEAD_BYTES,
  MAX_DELAY_MS,
  type Rpc,
  type StreamedReply,
  onTheWire,
  withHeaders,
} from '@understudy/core';
import { CallerLeft } from '../exchange/exchange';
import { hold, reachFloor } from '../exchange/waiting';
import { TimedReply } from '../replies/timed-reply';
import type { Answerer } from './action';

type Failure = Extract<Answers['fault']['failure'], string>;

/** What the traffic entry says over HTTP/1, and over HTTP/2. */
const MESSAGES: Record<Failure, [string, string]> = {
  reset: ['A rule reset the connection.', 'A rule reset the stream.'],
  empty: ['A rule closed the connection with no answer.', 'A rule cancelled the stream with no answer.'],
  malformed: [
    'A rule answered with bytes that are not HTTP.',
    'A rule reset the stream with a protocol error.',
  ],
  hang: ['A rule left the request unanswered.', 'A rule left the request unanswered.'],
};

export const fault: Answerer<Answers['fault']> = async (exchange, { failure }, { floor }) => {
  const { caller, trace } = exchange;
  const isHttp2 = caller.head.version === '2.0';
  exchange.drainBody();
  // Closing a socket with bytes still to come would make a reset of every fault.
  if (exchange.hasBody && !isHttp2) await finished(caller.body).catch(() => undefined);
  if (typeof failure !== 'string') return TimedReply.draft(exchange, inFrames(failure, exchange.rpc));

  if (floor) await reachFloor(exchange, floor, '');
  if (exchange.callerLeft) throw new CallerLeft();
  if (trace) trace.error = { code: 'FAULT', message: MESSAGES[failure][isHttp2 ? 1 : 0] };
  if (failure === 'hang') await hold(exchange, MAX_DELAY_MS);
  caller.abort(failure === 'hang' ? 'reset' : failure);
  // There is nobody left to answer.
  throw new CallerLeft();
};

/** A gRPC client would refuse plain JSON before it noticed that some is missing. */
function inFrames(reply: StreamedReply, rpc: Rpc | undefined): StreamedReply {
  if (!rpc || rpc.protocol === 'connect') return reply;
  const message = onTheWire(rpc, new Uint8Array(reply.cut?.statedLength ?? 0));
  const sentBytes = FRAME_HEAD_BYTES + (reply.pieces[0]?.data.length ?? 0);
  const headers = withHeaders(reply.headers, ['Content-Type', rpc.contentType]);
  return { ...reply, headers, pieces: [{ data: message.subarray(0, sentBytes), delayMs: 0 }], cut: {} };
}
