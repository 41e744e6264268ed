import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { ruleFields, ruleOutlineSchema } from '../rules/definition';
import { MAX_UNMATCHED_CALLS, unmatchedCallSchema } from '../traffic/stored';
import { idSchema, storableText, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import { createdRulesSchema, warningsSchema } from './rules';
import { droppedSchema } from './traffic-queries';
import { expectationSchema, verificationSchema } from './traffic-verification';

const DAY_MS = 86_400_000;
export const DEFAULT_TTL_MS = DAY_MS;

export const seedSchema = z.union([z.number(), storableText.max(200)], 'Expected a number or text');

export const sessionSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    seed: seedSchema.nullable(),
    isActive: z.boolean().describe('Requests that name no session go to this one'),
    ephemeral: z.boolean(),
    ttlMs: z.int().nullable().describe('How long an ephemeral session outlives its last call or change'),
    strict: z.boolean(),
    unmatched: z
      .object({
        count: z.int(),
        calls: z.array(unmatchedCallSchema).describe(`The first ${MAX_UNMATCHED_CALLS}`),
      })
      .describe('The calls that no rule answered while it was strict, since it was last reset'),
    dropped: droppedSchema,
    createdAt: timeSchema,
    lastUsedAt: timeSchema,
  })
  .meta({ id: 'Session' });
export type Session = z.output<typeof sessionSchema>;

const sessionAddressesSchema = z.object({
  url: z.string().describe('The base URL to give the code under test'),
  proxyUrl: z.string().describe('The same session through the forward proxy'),
  headers: z.record(z.string(), z.string()).describe('What requests to `url` must carry'),
});
export type SessionAddresses = z.output<typeof sessionAddressesSchema>;

const createdSessionSchema = sessionSchema
  .extend({ ...sessionAddressesSchema.shape, warnings: warningsSchema })
  .meta({ id: 'CreatedSession' });
export type CreatedSession = z.output<typeof createdSessionSchema>;

const sessionRuleSchema = ruleOutlineSchema
  .extend({
    priority: ruleFields.priority
      .optional()
      .describe(
        "If omitted: the session's modifiers, then its answers from the latest, then the collection's rules",
      ),
    config: z.unknown().optional().describe("As in a definition with the rule's action"),
  })
  .meta({ id: 'SessionRule' });
export type SessionRule = z.output<typeof sessionRuleSchema>;

const sessionRulesSchema = z.strictObject({ rules: z.array(sessionRuleSchema) });

/** One rule, or a bare list, stands for `{rules}`. */
function asSessionRules(body: z.input<typeof sessionRulesSchema>): unknown {
  const given: unknown = body;
  const isOneRule = typeof given === 'object' && given !== null && ('action' in given || 'match' in given);
  return isOneRule || Array.isArray(given) ? { rules: [given].flat() } : given;
}

const sessionPatchSchema = z.strictObject({
  name: sessionNameSchema.optional(),
  seed: seedSchema.nullable().optional().describe('Null for none'),
  strict: z
    .boolean()
    .optional()
    .describe('A call that only the default rule would answer gets NO_MATCHING_ROUTE'),
});
export type SessionPatch = z.output<typeof sessionPatchSchema>;

const newSessionSchema = sessionPatchSchema
  .extend({
    ephemeral: z.boolean().optional().describe('For one test: it needs no name, and leaves nothing behind'),
    ttlMs: z
      .int()
      .min(1)
      .max(7 * DAY_MS)
      .optional()
      .describe('An ephemeral session goes when idle for this long; a day if omitted'),
    rules: z.array(sessionRuleSchema).optional(),
    offline: z
      .boolean()
      .optional()
      .describe("Strict, and the collection's rules that forward do not apply either"),
  })
  .refine(({ ephemeral, name }) => ephemeral === true || name !== undefined, {
    path: ['name'],
    error: 'This field is required, unless the session is ephemeral.',
  })
  .refine(({ ephemeral, ttlMs }) => ephemeral === true || ttlMs === undefined, {
    path: ['ttlMs'],
    error: 'Only an ephemeral session has one. Add "ephemeral": true.',
  });
export type NewSession = z.output<typeof newSessionSchema>;

const allSessions = { path: `${COLLECTION_PATH}/sessions`, access: MEMBERS_OF_COLLECTION };
const oneSession = {
  path: `${allSessions.path}/:name`,
  access: MEMBERS_OF_COLLECTION,
  params: z.object({ name: sessionNameSchema }),
};

export const sessionRoutes = {
  list: {
    ...allSessions,
    method: 'GET',
    summary: 'List sessions: `default`, then the newest first',
    query: pageQuerySchema,
    response: pageOf(sessionSchema),
  },
  create: {
    ...allSessions,
    method: 'POST',
    summary: 'Create a session',
    body: newSessionSchema,
    largeBody: true,
    status: 201,
    response: createdSessionSchema,
    errors: ['CONFLICT'],
  },
  get: { ...oneSession, method: 'GET', summary: 'Get a session', response: sessionSchema },
  update: {
    ...oneSession,
    method: 'PATCH',
    summary: "Change a session's seed, name or strictness",
    body: sessionPatchSchema,
    response: sessionSchema,
    errors: ['CONFLICT'],
  },
  delete: {
    ...oneSession,
    method: 'DELETE',
    summary: 'Delete a session, with its traffic and its rules',
    status: 204,
    errors: ['CONFLICT'],
  },
  activate: {
    ...oneSession,
    method: 'POST',
    path: `${oneSession.path}/activate`,
    summary: 'Send requests that name no session to this one; an ephemeral one becomes ordinary',
    response: sessionSchema,
  },
  reset: {
    ...oneSession,
    method: 'POST',
    path: `${oneSession.path}/reset`,
    summary: "Clear a session's state and traffic",
    response: sessionSchema,
  },
  addRules: {
    ...oneSession,
    method: 'POST',
    path: `${oneSession.path}/rules`,
    summary: 'Add rules that apply in this session alone, all or none',
    body: z.preprocess(asSessionRules, sessionRulesSchema),
    largeBody: true,
    status: 201,
    response: createdRulesSchema,
    errors: ['CONFLICT'],
  },
  verify: {
    ...oneSession,
    method: 'POST',
    path: `${oneSession.path}/verify`,
    summary: 'Check how many matching requests a session has had, which must exist',
    readsOnly: true,
    body: expectationSchema,
    response: verificationSchema,
  },
} satisfies RouteGroup;
