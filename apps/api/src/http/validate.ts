import { problemsOf } from '@understudy/core';
import type { z } from 'zod';
import { invalid } from './refusals';

export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (!result.success) throw invalid(problemsOf(result.error));
  return result.data;
}
