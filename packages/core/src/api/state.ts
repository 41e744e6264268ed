import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { idSchema, timeSchema } from './fields';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

const ruleSchema = z.object({ id: idSchema, name: z.string() });

const sessionStateSchema = z
  .object({
    scenarios: z.array(z.object({ name: z.string(), state: z.string() })),
    counts: z
      .array(
        z.object({
          rule: ruleSchema,
          count: z.int().describe('How often the rule has been applied'),
          times: z.int().nullable(),
          responses: z.int().nullable().describe('The length of its sequence'),
        }),
      )
      .describe('For each rule with `times` or a sequence'),
    rateLimits: z.array(
      z.object({
        rule: ruleSchema,
        limit: z.int(),
        passed: z.int(),
        closesAt: timeSchema.nullable().describe('Null when no window is open'),
      }),
    ),
  })
  .meta({ id: 'SessionState' });
export type SessionState = z.output<typeof sessionStateSchema>;

export const stateRoutes = {
  get: {
    method: 'GET',
    path: `${COLLECTION_PATH}/sessions/:name/state`,
    summary: "Get a session's scenarios, counts and rate limits",
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    params: z.object({ name: sessionNameSchema }),
    response: sessionStateSchema,
  },
} satisfies RouteGroup;
