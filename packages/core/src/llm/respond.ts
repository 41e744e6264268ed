import type { CompileContext } from '../actions/action';
import { ALPHANUMERICS, randomText } from '../chance';
import { childOf } from '../json/value';
import type { TemplateScope } from '../templates/placeholders';
import { anthropic } from './anthropic';
import { type LlmReply, deliver } from './delivery';
import { openAiChat } from './openai-chat';
import { openAiResponses } from './openai-responses';
import type { Completion, Provider } from './provider';
import type { LlmResponseConfig, ProviderName } from './schema';
import { compileScript } from './script';
import { estimateTokens } from './tokens';

const PROVIDERS: Record<ProviderName, Provider> = {
  'openai-chat': openAiChat,
  'openai-responses': openAiResponses,
  anthropic,
};

const ID_LENGTH = 24;
/** Each chunk of a chat repeats it. */
const MAX_MODEL_LENGTH = 256;

export type Respond = (scope: TemplateScope) => LlmReply;

export function compileResponse(
  providerName: ProviderName | undefined,
  config: LlmResponseConfig,
  context: CompileContext,
): Respond {
  const script = compileScript(config, context);
  return (scope) => {
    const { call, random } = scope;
    const provider = PROVIDERS[providerName ?? providerAt(call.path)];
    const request = call.body?.data?.value;
    const model = childOf(request, 'model');
    const newId = (prefix: string): string => prefix + randomText(random, ALPHANUMERICS, ID_LENGTH);
    const { text, toolCalls } = script(scope);
    const completion: Completion = {
      request,
      requestId: newId('req_'),
      model: typeof model === 'string' ? model.slice(0, MAX_MODEL_LENGTH) : provider.defaultModel,
      createdSeconds: Math.floor(scope.nowMs / 1000),
      text,
      toolCalls,
      inputTokens: estimateTokens(call.body?.text ?? ''),
      outputTokens: toolCalls.reduce((sum, { input }) => sum + input.tokens.length, text?.tokens.length ?? 0),
      newId,
    };
    return deliver({ provider, completion, config }, childOf(request, 'stream') === true);
  };
}

function providerAt(path: string): ProviderName {
  if (path.endsWith('/messages')) return 'anthropic';
  return path.endsWith('/responses') ? 'openai-responses' : 'openai-chat';
}
