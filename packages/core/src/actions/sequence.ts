import { z } from 'zod';
import type { CompileContext } from './action';

const MAX_RESPONSES = 1000;

const thenSchema = z
  .enum(['last', 'cycle'])
  .optional()
  .describe('After the final response: repeat it (if omitted), or start again');

export function sequenceFields<Response extends z.ZodType>(
  response: Response,
): { responses: z.ZodOptional<z.ZodArray<Response>>; then: typeof thenSchema } {
  const responses = z.array(response).min(1).max(MAX_RESPONSES).optional();
  return {
    responses: responses.describe(
      'One for each call, in turn. The fields beside this list are their defaults.',
    ),
    then: thenSchema,
  };
}

export interface Sequence<Step> {
  steps: Step[];
  /** For the call that follows `count` earlier ones. */
  after(count: number): Step;
}

/** With no `responses`, the config itself is the only step. */
export function compileSequence<Response, Step>(
  config: NoInfer<Response> & { responses?: Response[] | undefined; then?: z.infer<typeof thenSchema> },
  context: CompileContext,
  compile: (response: Response, context: CompileContext) => Step,
): Sequence<Step> {
  const { responses, then } = config;
  const { site } = context;
  if (then !== undefined && !responses)
    site.at('then').refuse('This says what follows a list of responses; give one');
  const within = (at: number): CompileContext =>
    responses ? { ...context, site: site.at('responses').at(at) } : context;
  const [head = config, ...tail] = responses ?? [];
  const first = compile(head, within(0));
  const steps = [first, ...tail.map((response, at) => compile(response, within(at + 1)))];
  if (steps.length > 1) site.traits.counts = true;
  return {
    steps,
    after: (count) =>
      steps[then === 'cycle' ? count % steps.length : Math.min(count, steps.length - 1)] ?? first,
  };
}
