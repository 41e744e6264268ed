// How a completion goes on the wire, and when: the same for every provider.
import type { HeaderList } from '../http/headers';
import type { Piece, Reply, ReplyHead, StreamedReply } from '../http/reply';
import { stringifyJson } from '../json/stringify';
import type { Completion, Provider, StreamEvent } from './provider';
import type { LlmError, LlmResponseConfig } from './schema';

export interface LlmReply {
  reply: Reply | StreamedReply;
  /** Before the head. */
  latencyMs: number;
}

export interface Delivery {
  provider: Provider;
  completion: Completion;
  config: LlmResponseConfig;
}

const JSON_TYPE = ['Content-Type', 'application/json'];
const STREAM_TYPE = ['Content-Type', 'text/event-stream; charset=utf-8', 'Cache-Control', 'no-cache'];
/** When a connection breaks, `fetch` drops what its reader has not yet taken. */
const PAUSE_BEFORE_CUT: Piece = { data: '', delayMs: 50 };

export function deliver(delivery: Delivery, streams: boolean): LlmReply {
  const { error, cutAfterTokens } = delivery.config;
  if (error && cutAfterTokens === undefined) return { reply: failed(delivery, error), latencyMs: 0 };
  if (streams) return { reply: streamed(delivery), latencyMs: 0 };

  const { firstTokenMs = 0, tokensPerSecond = Infinity } = delivery.config;
  const tokens = Math.min(delivery.completion.outputTokens, cutAfterTokens ?? Infinity);
  return {
    reply: error ? failed(delivery, error) : unstreamed(delivery),
    latencyMs: firstTokenMs + (Math.max(0, tokens - 1) * 1000) / tokensPerSecond,
  };
}

function headOf({ provider, completion }: Delivery, status: number, headers: HeaderList): ReplyHead {
  return {
    status,
    statusText: undefined,
    headers: [...headers, provider.requestIdHeader, completion.requestId],
  };
}

function failed(delivery: Delivery, error: LlmError): Reply {
  const { retryAfterMs = 1000 } = delivery.config;
  const { status, body } = delivery.provider.failure(error, delivery.completion);
  const advice = [
    'Retry-After',
    String(Math.ceil(retryAfterMs / 1000)),
    'Retry-After-Ms',
    String(retryAfterMs),
  ];
  const headers = error === 'context_length' ? JSON_TYPE : [...JSON_TYPE, ...advice];
  return { ...headOf(delivery, status, headers), body: stringifyJson(body) };
}

function unstreamed(delivery: Delivery): Reply | StreamedReply {
  const { provider, completion, config } = delivery;
  const head = headOf(delivery, 200, JSON_TYPE);
  const body = stringifyJson(provider.whole(completion));
  if (config.cutAfterTokens === undefined) return { ...head, body };
  const bytes = new TextEncoder().encode(body);
  const half = bytes.subarray(0, bytes.length >> 1);
  return { ...head, pieces: [{ data: half, delayMs: 0 }], cut: { statedLength: bytes.length } };
}

function streamed(delivery: Delivery): StreamedReply {
  const { provider, completion, config } = delivery;
  const { error, cutAfterTokens } = config;
  const head = headOf(delivery, 200, STREAM_TYPE);
  const events = provider.events(completion);
  if (cutAfterTokens === undefined) return { ...head, pieces: paced(events, config) };

  const sent = throughToken(events, cutAfterTokens);
  if (!error) return { ...head, pieces: [...paced(sent, config), PAUSE_BEFORE_CUT], cut: {} };
  return { ...head, pieces: paced([...sent, provider.failureEvent(error, completion, sent.length)], config) };
}

/** However few tokens there are, this leaves out the events that would say that the turn is complete. */
function throughToken(events: StreamEvent[], count: number): StreamEvent[] {
  const places = events.flatMap(({ isToken }, at) => (isToken ? [at] : []));
  return events.slice(0, (places[Math.min(count, places.length) - 1] ?? 0) + 1);
}

/** Events that are due together are written together. */
function paced(events: StreamEvent[], config: LlmResponseConfig): Piece[] {
  const { firstTokenMs = 0, tokensPerSecond = Infinity } = config;
  const gapMs = 1000 / tokensPerSecond;
  let piece = { data: '', delayMs: firstTokenMs };
  const pieces = [piece];
  let tokens = 0;
  for (const { name, data, isToken } of events) {
    if (isToken && tokens++ > 0 && gapMs > 0) pieces.push((piece = { data: '', delayMs: gapMs }));
    if (name !== undefined) piece.data += `event: ${name}\n`;
    piece.data += `data: ${typeof data === 'string' ? data : stringifyJson(data)}\n\n`;
  }
  return pieces;
}
