import type { JsonValue } from '../json/value';
import type { LlmError } from './schema';

export interface Tokens {
  whole: string;
  tokens: string[];
}

/** One turn of the model, in no provider's format. */
export interface Completion {
  /** The request's body. */
  request: JsonValue | undefined;
  requestId: string;
  model: string;
  createdSeconds: number;
  /** Undefined when the turn is only tool calls. */
  text: Tokens | undefined;
  toolCalls: { name: string; input: Tokens }[];
  inputTokens: number;
  outputTokens: number;
  newId(prefix: string): string;
}

export interface StreamEvent {
  name?: string;
  /** Text is sent as it is, and anything else as JSON. */
  data: unknown;
  /** Such events are what is paced and counted. */
  isToken?: boolean;
}

export interface Provider {
  requestIdHeader: string;
  /** For a request that names none. */
  defaultModel: string;
  whole(completion: Completion): unknown;
  events(completion: Completion): StreamEvent[];
  failure(error: LlmError, completion: Completion): { status: number; body: unknown };
  /** For a stream that fails after it has sent `position` events. */
  failureEvent(error: LlmError, completion: Completion, position: number): StreamEvent;
}

/** For the formats in which an event is named after its `type`. */
export function typedEvent(type: string, fields: object = {}): StreamEvent {
  return { name: type, data: { type, ...fields } };
}
