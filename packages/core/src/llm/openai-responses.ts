import { type JsonObject, childOf } from '../json/value';
import { openAiFailure } from './openai-errors';
import { type Completion, type Provider, type StreamEvent, type Tokens, typedEvent } from './provider';

/** An event that has yet to get its number. */
interface Step {
  type: string;
  fields: object;
  isToken?: boolean;
}

/** An item of the output: as it is announced, the steps that fill it, and as it ends. */
interface Item {
  begun: object;
  steps: Step[];
  done: object;
}

/** A response repeats these settings of its request. */
const DEFAULT_SETTINGS: JsonObject = {
  instructions: null,
  max_output_tokens: null,
  metadata: {},
  parallel_tool_calls: true,
  previous_response_id: null,
  temperature: 1,
  text: { format: { type: 'text' } },
  tool_choice: 'auto',
  tools: [],
  top_p: 1,
  truncation: 'disabled',
};

export const openAiResponses: Provider = {
  requestIdHeader: 'X-Request-Id',
  defaultModel: 'gpt-4o',

  whole: (completion) => completed(begun(completion), itemsOf(completion), completion),

  events(completion) {
    const response = begun(completion);
    const items = itemsOf(completion);
    const steps: Step[] = [
      { type: 'created', fields: { response } },
      { type: 'in_progress', fields: { response } },
      ...items.flatMap((item, at) =>
        [
          { type: 'output_item.added', fields: { item: item.begun } },
          ...item.steps,
          { type: 'output_item.done', fields: { item: item.done } },
        ].map((step) => ({ ...step, fields: { output_index: at, ...step.fields } })),
      ),
      { type: 'completed', fields: { response: completed(response, items, completion) } },
    ];
    return steps.map(({ type, fields, isToken = false }, at): StreamEvent => ({
      ...typedEvent(`response.${type}`, { sequence_number: at, ...fields }),
      isToken,
    }));
  },

  failure: (error, { model }) => openAiFailure(error, model, 'input'),

  failureEvent(kind, { model }, position) {
    const { error } = openAiFailure(kind, model, 'input').body;
    const { code, message, param } = error;
    // The SDK's types have these fields on the event itself, and its stream looks for them under `error`.
    return typedEvent('error', { sequence_number: position, code, message, param, error });
  },
};

function begun(completion: Completion): object {
  const settings = Object.entries(DEFAULT_SETTINGS).map(
    ([name, otherwise]) => [name, childOf(completion.request, name) ?? otherwise] as const,
  );
  return {
    id: completion.newId('resp_'),
    object: 'response',
    created_at: completion.createdSeconds,
    status: 'in_progress',
    model: completion.model,
    access_programs: null,
    error: null,
    incomplete_details: null,
    ...Object.fromEntries(settings),
    output: [],
    usage: null,
  };
}

function completed(response: object, items: Item[], completion: Completion): object {
  const { inputTokens, outputTokens } = completion;
  return {
    ...response,
    status: 'completed',
    output: items.map(({ done }) => done),
    usage: {
      input_tokens: inputTokens,
      input_tokens_details: { cached_tokens: 0, cache_write_tokens: 0 },
      output_tokens: outputTokens,
      output_tokens_details: { reasoning_tokens: 0 },
      total_tokens: inputTokens + outputTokens,
    },
  };
}

function itemsOf(completion: Completion): Item[] {
  const { text, toolCalls } = completion;
  return [
    ...(text ? [message(completion, text)] : []),
    ...toolCalls.map(({ name, input }) => functionCall(completion, name, input)),
  ];
}

function message(completion: Completion, { whole, tokens }: Tokens): Item {
  const item = { id: completion.newId('msg_'), type: 'message', role: 'assistant' };
  const place = { item_id: item.id, content_index: 0 };
  const part = (text: string): object => ({ type: 'output_text', text, annotations: [], logprobs: [] });
  return {
    begun: { ...item, status: 'in_progress', content: [] },
    steps: [
      { type: 'content_part.added', fields: { ...place, part: part('') } },
      ...tokens.map((delta) => ({
        type: 'output_text.delta',
        fields: { ...place, delta, logprobs: [] },
        isToken: true,
      })),
      { type: 'output_text.done', fields: { ...place, text: whole, logprobs: [] } },
      { type: 'content_part.done', fields: { ...place, part: part(whole) } },
    ],
    done: { ...item, status: 'completed', content: [part(whole)] },
  };
}

function functionCall(completion: Completion, name: string, { whole, tokens }: Tokens): Item {
  const id = completion.newId('fc_');
  const item = { id, type: 'function_call', call_id: completion.newId('call_'), name };
  return {
    begun: { ...item, status: 'in_progress', arguments: '' },
    steps: [
      ...tokens.map((delta) => ({
        type: 'function_call_arguments.delta',
        fields: { item_id: id, delta },
        isToken: true,
      })),
      { type: 'function_call_arguments.done', fields: { item_id: id, arguments: whole } },
    ],
    done: { ...item, status: 'completed', arguments: whole },
  };
}
