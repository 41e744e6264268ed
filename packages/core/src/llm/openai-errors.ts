import type { LlmError } from './schema';

interface OpenAiError {
  message: string;
  type: string;
  param: string | null;
  code: string;
}

/** `promptField` is where the API in question takes its prompt. */
export function openAiFailure(
  error: LlmError,
  model: string,
  promptField: string,
): { status: number; body: { error: OpenAiError } } {
  const failures: Record<LlmError, OpenAiError & { status: number }> = {
    rate_limit: {
      status: 429,
      message: `Rate limit reached for ${model}. Please try again later.`,
      type: 'requests',
      param: null,
      code: 'rate_limit_exceeded',
    },
    overloaded: {
      status: 503,
      message: 'The server is overloaded. Please try again later.',
      type: 'server_error',
      param: null,
      code: 'server_is_overloaded',
    },
    context_length: {
      status: 400,
      message: `This model's maximum context length was exceeded. Please reduce the length of the ${promptField}.`,
      type: 'invalid_request_error',
      param: promptField,
      code: 'context_length_exceeded',
    },
  };
  const { status, ...fields } = failures[error];
  return { status, body: { error: fields } };
}
