import { problemsOf } from '@understudy/core';
import type { z } from 'zod';
import { invalid } from './refusals';

const nameWhatIsMissing: z.core.$ZodErrorMap = ({ code, input, path = [] }) => {
  if (code !== 'invalid_type' || input !== undefined) return undefined;
  return path.length === 0 ? 'This route needs a JSON body.' : 'This field is required.';
};

export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input, { error: nameWhatIsMissing });
  if (!result.success) throw invalid(problemsOf(result.error));
  return result.data;
}
