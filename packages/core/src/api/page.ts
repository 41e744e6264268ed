import { z } from 'zod';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;
const limitError = `Must be a whole number from 1 to ${MAX_LIMIT}.`;

export const pageQuerySchema = z.strictObject({
  limit: z.coerce
    .number(limitError)
    .int(limitError)
    .min(1, limitError)
    .max(MAX_LIMIT, limitError)
    .default(DEFAULT_LIMIT),
  cursor: z.string().max(4096).optional().describe('The `nextCursor` of the page before'),
});
export type PageQuery = z.output<typeof pageQuerySchema>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}
