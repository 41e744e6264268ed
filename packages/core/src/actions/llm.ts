import type { z } from 'zod';
import { type Respond, compileResponse } from '../llm/respond';
import type { LlmResponseConfig, llmConfigSchema } from '../llm/schema';
import type { Action, CompiledAction } from './action';
import { type Sequence, compileSequence } from './sequence';

export interface Llm extends CompiledAction {
  kind: 'llm';
  sequence: Sequence<Respond>;
}

export const llm: Action<z.infer<typeof llmConfigSchema>, Llm> = {
  role: 'answer',
  compile(config, context) {
    // Every reply has ids of its own.
    context.site.traits.usesChance = true;
    const sequence = compileSequence(config, context, (own: LlmResponseConfig, at) =>
      compileResponse(config.provider, withDefaults(own, config), at),
    );
    return { kind: 'llm', sequence, readsRequestBody: true };
  },
};

/** A response that says something of its own takes no text, tool calls or error from the fields beside the list. */
function withDefaults(own: LlmResponseConfig, defaults: LlmResponseConfig): LlmResponseConfig {
  if (own.text === undefined && own.toolCalls === undefined) return { ...defaults, ...own };
  return { ...defaults, text: undefined, toolCalls: undefined, error: undefined, ...own };
}
