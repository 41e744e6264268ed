import { isJson, parseJson } from '../json/parse';
import { type Completion, type Provider, type Tokens, typedEvent } from './provider';
import type { LlmError } from './schema';

/** A block of content: as it is announced, the deltas that fill it, and as it ends. */
interface Block {
  begun: object;
  deltas: object[];
  done(): object;
}

const FAILURES: Record<LlmError, { status: number; type: string; message: string }> = {
  rate_limit: {
    status: 429,
    type: 'rate_limit_error',
    message: "This request would exceed your organization's rate limit. Please try again later.",
  },
  overloaded: { status: 529, type: 'overloaded_error', message: 'Overloaded' },
  context_length: {
    status: 400,
    type: 'invalid_request_error',
    message: 'prompt is too long: 200001 tokens > 200000 maximum',
  },
};

/** Anthropic's Messages. */
export const anthropic: Provider = {
  requestIdHeader: 'Request-Id',
  defaultModel: 'claude-sonnet-4-5',

  whole: (completion) => ({
    ...begun(completion),
    content: blocksOf(completion).map((block) => block.done()),
    ...ending(stopReasonOf(completion)),
    usage: usageOf(completion, completion.outputTokens),
  }),

  events: (completion) => [
    typedEvent('message_start', { message: begun(completion) }),
    typedEvent('ping'),
    ...blocksOf(completion).flatMap((block, index) => [
      typedEvent('content_block_start', { index, content_block: block.begun }),
      ...block.deltas.map((delta) => ({
        ...typedEvent('content_block_delta', { index, delta }),
        isToken: true,
      })),
      typedEvent('content_block_stop', { index }),
    ]),
    typedEvent('message_delta', {
      delta: ending(stopReasonOf(completion)),
      usage: countsOf(completion, completion.outputTokens),
    }),
    typedEvent('message_stop'),
  ],

  failure,
  failureEvent: (error, completion) => ({ name: 'error', data: failure(error, completion).body }),
};

function failure(kind: LlmError, { requestId }: Completion): { status: number; body: unknown } {
  const { status, ...error } = FAILURES[kind];
  return { status, body: { type: 'error', error, request_id: requestId } };
}

function begun(completion: Completion): object {
  return {
    id: completion.newId('msg_'),
    type: 'message',
    role: 'assistant',
    model: completion.model,
    content: [],
    ...ending(null),
    diagnostics: null,
    usage: usageOf(completion, 0),
  };
}

function ending(stopReason: string | null): object {
  return { stop_reason: stopReason, stop_sequence: null, stop_details: null, container: null };
}

function stopReasonOf({ toolCalls }: Completion): string {
  return toolCalls.length > 0 ? 'tool_use' : 'end_turn';
}

function countsOf({ inputTokens }: Completion, outputTokens: number): object {
  return {
    input_tokens: inputTokens,
    cache_creation_input_tokens: 0,
    cache_read_input_tokens: 0,
    output_tokens: outputTokens,
    output_tokens_details: null,
    server_tool_use: null,
  };
}

function usageOf(completion: Completion, outputTokens: number): object {
  const counts = countsOf(completion, outputTokens);
  return { ...counts, cache_creation: null, inference_geo: null, service_tier: 'standard', speed: null };
}

function blocksOf(completion: Completion): Block[] {
  const { text, toolCalls } = completion;
  return [
    ...(text ? [textBlock(text)] : []),
    ...toolCalls.map(({ name, input }) => toolUse(completion.newId('toolu_'), name, input)),
  ];
}

function textBlock({ whole, tokens }: Tokens): Block {
  const block = { type: 'text', text: '', citations: null };
  return {
    begun: block,
    deltas: tokens.map((text) => ({ type: 'text_delta', text })),
    done: () => ({ ...block, text: whole }),
  };
}

function toolUse(id: string, name: string, { whole, tokens }: Tokens): Block {
  const block = { type: 'tool_use', id, name, input: {}, caller: { type: 'direct' } };
  return {
    begun: block,
    deltas: tokens.map((piece) => ({ type: 'input_json_delta', partial_json: piece })),
    // Only a stream of this format can carry arguments that are not JSON.
    done: () => (isJson(whole) ? { ...block, input: parseJson(whole) } : block),
  };
}
