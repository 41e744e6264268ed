import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { headersSchema, methodSchema } from '../http/schemas';
import { jsonValueSchema } from '../json/value';
import { idSchema, storableText } from './fields';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import { ruleSchema } from './rules';

const trialRequestSchema = z.strictObject({
  method: methodSchema,
  path: storableText.max(16_384).startsWith('/', 'Must start with "/".').describe('May have a query'),
  headers: headersSchema.optional(),
  body: jsonValueSchema.optional().describe('Text or a JSON value'),
  session: sessionNameSchema
    .optional()
    .describe('If omitted, the one in `X-Understudy-Session`, or else the active one'),
});

const explanationSchema = z.object({
  rule: ruleSchema.nullable().describe('The rule that answers; null if none does'),
  modifiers: z.array(ruleSchema),
  nearMisses: z
    .array(
      z.object({
        rule: z.object({ id: idSchema, name: z.string() }),
        field: z.string().describe('The first that failed, such as `path` or `headers.x-api-key`'),
        at: z
          .string()
          .optional()
          .describe('Where a whole value first differs. `expected` and `actual` are those at this place.'),
        expected: jsonValueSchema,
        actual: z.string().nullable(),
      }),
    )
    .describe('The closest first'),
});
export type Explanation = z.output<typeof explanationSchema>;

export const explainRoutes = {
  request: {
    method: 'POST',
    path: `${COLLECTION_PATH}/explain`,
    summary: 'Learn which rule would answer a request, and why others would not',
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    readsOnly: true,
    body: trialRequestSchema,
    response: explanationSchema,
  },
} satisfies RouteGroup;
