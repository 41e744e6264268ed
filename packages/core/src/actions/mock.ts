import type { z } from 'zod';
import type { Action, CompiledAction } from './action';
import {
  type MockResponse,
  checkMockResponse,
  compileMockResponse,
  mockResponseSchema,
  withDefaults,
} from './mock-response';
import { type Sequence, compileSequence, sequenceFields } from './sequence';

export const mockConfigSchema = mockResponseSchema
  .extend(sequenceFields(mockResponseSchema.superRefine(checkMockResponse)))
  .superRefine(checkMockResponse);

export interface Mock extends CompiledAction {
  kind: 'mock';
  sequence: Sequence<MockResponse>;
}

export const mock: Action<z.infer<typeof mockConfigSchema>, Mock> = {
  role: 'answer',
  compile(config, context) {
    const sequence = compileSequence(config, context, (own, at) =>
      compileMockResponse(withDefaults(own, config), at),
    );
    const readsRequestBody = sequence.steps.some((response) => response.readsRequestBody);
    return { kind: 'mock', sequence, readsRequestBody };
  },
};
