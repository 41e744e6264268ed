import { z } from 'zod';

export const TIME_LIMIT_MS = 100;
export const MEMORY_LIMIT_BYTES = 32 * 1024 * 1024;

export const jobSchema = z.object({
  /** An expression that gives the function. */
  source: z.string(),
  text: z.string(),
  maxJsonDepth: z.number(),
  maxLength: z.number(),
});
export type Job = z.infer<typeof jobSchema>;

export const outcomeSchema = z.union([z.object({ text: z.string() }), z.object({ failure: z.string() })]);
export type Outcome = z.infer<typeof outcomeSchema>;
