import { z } from 'zod';
import { type ActionName, CONFIG_SCHEMAS } from '../actions/registry';
import { matchSchema } from '../match/schema';
import { gateFields } from '../state/schema';
import { minResponseTimeSchema } from '../timing/min-response-time';

/** The fields that hold a user's own JSON, whose numbers keep their digits. */
export const EXACT_FIELDS: ReadonlySet<string> = new Set([
  'body',
  'json',
  'replaceBody',
  'patchBody',
  'data',
  'arguments',
  'parameters',
  'message',
  'details',
  ...['equals', 'like', 'contains', 'gt', 'gte', 'lt', 'lte', 'schema'],
]);

export const actionNameSchema = z.object(CONFIG_SCHEMAS).keyof();

/** The fields that every action shares, without their defaults. */
export const ruleFields = {
  name: z
    .string()
    .max(200)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'A name is one line of text'),
  enabled: z.boolean(),
  priority: z.int().describe('Higher is evaluated first'),
  match: matchSchema,
  minResponseTime: minResponseTimeSchema,
  ...gateFields,
};

const sharedSchema = z.strictObject({
  name: ruleFields.name.default(''),
  enabled: ruleFields.enabled.default(true),
  priority: ruleFields.priority.default(100),
  match: ruleFields.match,
  minResponseTime: ruleFields.minResponseTime.optional(),
  probability: ruleFields.probability.optional(),
  times: ruleFields.times.optional(),
  scenario: ruleFields.scenario.optional(),
});

/** A definition without its `config`: all that its place in the order depends on. */
export const ruleOutlineSchema = sharedSchema.extend({ action: actionNameSchema });
export type RuleOutline = z.infer<typeof ruleOutlineSchema>;

type RuleSchema<Name extends ActionName> = z.ZodObject<
  typeof sharedSchema.shape & {
    action: z.ZodLiteral<Name>;
    config: z.ZodPreprocess<(typeof CONFIG_SCHEMAS)[Name]>;
  },
  z.core.$strict
>;

function ruleSchemaOf<Name extends ActionName>(action: Name): RuleSchema<Name> {
  return z.strictObject({
    ...sharedSchema.shape,
    action: z.literal(action),
    config: z.preprocess((config) => config ?? {}, CONFIG_SCHEMAS[action]),
  });
}

/** What a user writes. It checks the form; `checkRule` finds the rest. */
export const ruleDefinitionSchema = z.discriminatedUnion(
  'action',
  [
    ruleSchemaOf('mock'),
    ruleSchemaOf('proxy'),
    ruleSchemaOf('block'),
    ruleSchemaOf('map-remote'),
    ruleSchemaOf('map-local'),
    ruleSchemaOf('fault'),
    ruleSchemaOf('llm'),
    ruleSchemaOf('grpc'),
    ruleSchemaOf('websocket'),
    ruleSchemaOf('modify-request'),
    ruleSchemaOf('modify-response'),
    ruleSchemaOf('delay'),
    ruleSchemaOf('throttle'),
    ruleSchemaOf('rate-limit'),
  ],
  {
    error: ({ input }) =>
      typeof input === 'object' && input !== null && !Array.isArray(input)
        ? `Expected one of ${actionNameSchema.options.join(', ')}`
        : undefined,
  },
);
export type RuleDefinition = z.infer<typeof ruleDefinitionSchema>;

export const DEFAULT_RULE: RuleDefinition = {
  name: 'Default',
  enabled: true,
  priority: 0,
  match: {},
  action: 'proxy',
  config: {},
};
