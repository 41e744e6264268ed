import { z } from 'zod';
import { sequenceFields } from '../actions/sequence';
import { isJsonObject, jsonValueSchema } from '../json/value';
import { delayMsSchema } from '../timing/latency';

/** Of a reply's text and its tool calls' arguments together. */
export const MAX_REPLY_LENGTH = 250_000;
const MAX_TOOL_CALLS = 128;

const providerSchema = z.enum(['openai-chat', 'openai-responses', 'anthropic']);
export type ProviderName = z.infer<typeof providerSchema>;

const errorSchema = z.enum(['rate_limit', 'overloaded', 'context_length']);
export type LlmError = z.infer<typeof errorSchema>;

const toolCallSchema = z.strictObject({
  name: z.string().min(1).max(256),
  arguments: jsonValueSchema
    .refine((value) => typeof value === 'string' || isJsonObject(value), 'Expected a JSON object, or text')
    .optional()
    .describe('A JSON object, or text that is sent even if it is not JSON; a template. `{}` if omitted.'),
});

const llmResponseSchema = z.strictObject({
  text: z.string().optional().describe('What the model says; a template'),
  toolCalls: z.array(toolCallSchema).max(MAX_TOOL_CALLS).optional().describe('They follow the text'),
  firstTokenMs: delayMsSchema.optional().describe('0 if omitted'),
  tokensPerSecond: z.number().min(0.1).max(1_000_000).optional().describe('All at once if omitted'),
  cutAfterTokens: z
    .int()
    .min(0)
    .optional()
    .describe('After this many tokens the connection closes, or `error` is sent if there is one'),
  error: errorSchema.optional().describe('Sent as the provider sends it'),
  retryAfterMs: delayMsSchema
    .optional()
    .describe('The wait that `rate_limit` and `overloaded` ask for; 1,000 if omitted'),
  template: z.boolean().optional().describe('False sends placeholders as they are written'),
});
export type LlmResponseConfig = z.infer<typeof llmResponseSchema>;

export const llmConfigSchema = z.strictObject({
  provider: providerSchema.optional().describe("If omitted, the one that the request's path belongs to"),
  ...llmResponseSchema.shape,
  ...sequenceFields(llmResponseSchema),
});
