import { z } from 'zod';
import type { Action, CompiledAction } from './action';

const DAY_MS = 86_400_000;

export const rateLimitConfigSchema = z.strictObject({
  limit: z.int().min(0).describe('How many requests pass in a window'),
  windowMs: z
    .int()
    .min(1)
    .max(DAY_MS)
    .describe('A window opens with the first request after the last one closed'),
});

export interface RateLimit extends CompiledAction, z.infer<typeof rateLimitConfigSchema> {
  kind: 'rate-limit';
}

/** A modifier while requests pass, and the answer to one that does not. */
export const rateLimit: Action<z.infer<typeof rateLimitConfigSchema>, RateLimit> = {
  role: 'modifier',
  compile: (config) => ({ kind: 'rate-limit', readsRequestBody: false, ...config }),
};
