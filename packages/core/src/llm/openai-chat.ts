import { childOf } from '../json/value';
import { openAiFailure } from './openai-errors';
import type { Completion, Provider, StreamEvent } from './provider';

/** OpenAI's Chat Completions, which most other hosts of models speak too. */
export const openAiChat: Provider = {
  requestIdHeader: 'X-Request-Id',
  defaultModel: 'gpt-4o',

  whole(completion) {
    const head = headOf(completion, 'chat.completion');
    const toolCalls = completion.toolCalls.map(({ name, input }) => toolCall(completion, name, input.whole));
    const message = {
      role: 'assistant',
      content: completion.text?.whole ?? null,
      tool_calls: toolCalls.length > 0 ? toolCalls : undefined,
      refusal: null,
      annotations: [],
    };
    return {
      ...head,
      choices: [{ index: 0, message, logprobs: null, finish_reason: finishReasonOf(completion) }],
      usage: usageOf(completion),
    };
  },

  events(completion) {
    const { text, toolCalls, request } = completion;
    const head = headOf(completion, 'chat.completion.chunk');
    const withUsage = childOf(childOf(request, 'stream_options'), 'include_usage') === true;
    const chunk = (delta: object, finishReason: string | null = null): StreamEvent => ({
      data: {
        ...head,
        choices: [{ index: 0, delta, logprobs: null, finish_reason: finishReason }],
        usage: withUsage ? null : undefined,
      },
    });
    const token = (delta: object): StreamEvent => ({ ...chunk(delta), isToken: true });
    return [
      chunk({ role: 'assistant', content: text ? '' : null, refusal: null }),
      ...(text?.tokens ?? []).map((content) => token({ content })),
      ...toolCalls.flatMap(({ name, input }, index) => [
        chunk({ tool_calls: [{ index, ...toolCall(completion, name, '') }] }),
        ...input.tokens.map((piece) => token({ tool_calls: [{ index, function: { arguments: piece } }] })),
      ]),
      chunk({}, finishReasonOf(completion)),
      ...(withUsage ? [{ data: { ...head, choices: [], usage: usageOf(completion) } }] : []),
      { data: '[DONE]' },
    ];
  },

  failure: (error, { model }) => openAiFailure(error, model, 'messages'),
  failureEvent: (error, { model }) => ({ data: openAiFailure(error, model, 'messages').body }),
};

function headOf(completion: Completion, object: string): object {
  const { createdSeconds: created, model } = completion;
  return { id: completion.newId('chatcmpl-'), object, created, model, service_tier: 'default' };
}

function toolCall(completion: Completion, name: string, input: string): object {
  return { id: completion.newId('call_'), type: 'function', function: { name, arguments: input } };
}

function finishReasonOf({ toolCalls }: Completion): string {
  return toolCalls.length > 0 ? 'tool_calls' : 'stop';
}

function usageOf({ inputTokens, outputTokens }: Completion): object {
  return {
    prompt_tokens: inputTokens,
    completion_tokens: outputTokens,
    total_tokens: inputTokens + outputTokens,
    prompt_tokens_details: { cached_tokens: 0 },
    completion_tokens_details: { reasoning_tokens: 0 },
  };
}
