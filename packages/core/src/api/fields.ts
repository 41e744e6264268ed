import { z } from 'zod';

/** Postgres refuses NUL, and would store a lone surrogate as some other character. */
export const storableText = z
  .string()
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'Must not hold a NUL character or a lone surrogate.');

export const nameSchema = storableText.trim().min(1, 'Must not be blank.').max(200);

export const idSchema = z.string().regex(/^[\w-]{1,100}$/, 'Must be an id, as the API gave it.');

export const timeSchema = z.int().describe('Epoch milliseconds');

export const deletedFilterSchema = z
  .stringbool({ truthy: ['true'], falsy: ['false'] })
  .default(false)
  .describe('`true` lists what was deleted, and nothing else');
