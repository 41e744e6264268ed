import type { z } from 'zod';
import { checkGrpcResponse } from '../grpc/check-response';
import { GrpcResponse, grpcResponseSchema, type GrpcResponseConfig } from '../grpc/response';
import { DEFINITION_FILES } from '../grpc/services';
import type { Action, CompiledAction } from './action';
import { type Sequence, compileSequence, sequenceFields } from './sequence';

function checkAlternatives({ message, messages }: GrpcResponseConfig, context: z.RefinementCtx): void {
  if (message !== undefined && messages !== undefined)
    context.addIssue({ code: 'custom', path: ['messages'], message: 'Give only one of message, messages' });
}

export const grpcConfigSchema = grpcResponseSchema
  .extend(sequenceFields(grpcResponseSchema.superRefine(checkAlternatives)))
  .superRefine(checkAlternatives);

export interface Grpc extends CompiledAction {
  kind: 'grpc';
  sequence: Sequence<GrpcResponse>;
}

export const grpc: Action<z.infer<typeof grpcConfigSchema>, Grpc> = {
  role: 'answer',
  compile(config, context) {
    context.site.need('file', DEFINITION_FILES);
    const sequence = compileSequence(config, context, (own: GrpcResponseConfig, at) => {
      const whole = withDefaults(own, config);
      const response = new GrpcResponse(whole, at);
      checkGrpcResponse(whole, response, at);
      return response;
    });
    const readsRequestBody = sequence.steps.some((response) => response.readsRequestBody);
    return { kind: 'grpc', sequence, readsRequestBody };
  },
};

/** A response with a message or a status of its own takes neither from the fields beside the list. */
function withDefaults(own: GrpcResponseConfig, defaults: GrpcResponseConfig): GrpcResponseConfig {
  if ([own.message, own.messages, own.status].every((field) => field === undefined))
    return { ...defaults, ...own };
  return { ...defaults, message: undefined, messages: undefined, status: undefined, ...own };
}
