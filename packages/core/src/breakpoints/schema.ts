import { z } from 'zod';
import {
  headerNameSchema,
  headersSchema,
  methodSchema,
  statusSchema,
  statusTextSchema,
} from '../http/schemas';
import { httpUrlSchema } from '../http/target';
import { jsonValueSchema } from '../json/value';
import { matchSchema } from '../match/schema';
import { ruleFields } from '../rules/definition';

export const MAX_BREAKPOINT_CONDITIONS = 20;

export const conditionSchema = z
  .strictObject({
    field: z.enum(['status', 'url', 'method', 'header', 'requestBody', 'responseBody', 'duration', 'host']),
    operator: z.enum(['equals', 'contains', 'startsWith', 'endsWith', 'matches', 'greaterThan', 'lessThan']),
    value: z.union([z.string().max(4096), z.number()], 'Expected text or a number'),
    headerName: headerNameSchema.optional(),
  })
  .refine(({ field, headerName }) => field !== 'header' || headerName !== undefined, {
    path: ['headerName'],
    error: 'Name the header',
  });
export type BreakpointCondition = z.infer<typeof conditionSchema>;

/** Without their defaults. */
export const breakpointFields = {
  name: ruleFields.name,
  enabled: z.boolean(),
  type: z.enum(['request', 'response', 'both']),
  match: matchSchema,
  conditions: z.array(conditionSchema).max(MAX_BREAKPOINT_CONDITIONS),
  conditionLogic: z.enum(['and', 'or']),
};

export const breakpointDefinitionSchema = z.strictObject({
  ...breakpointFields,
  name: breakpointFields.name.default(''),
  enabled: breakpointFields.enabled.default(true),
  conditions: breakpointFields.conditions.default(() => []),
  conditionLogic: breakpointFields.conditionLogic.default('and'),
});
export type BreakpointDefinition = z.infer<typeof breakpointDefinitionSchema>;

const content = {
  headers: headersSchema.optional().describe('Merged into those that are there; an empty list removes one'),
  body: jsonValueSchema.optional().describe('Text or a JSON value'),
  bodyBase64: z.base64().optional(),
};

const pathSchema = z
  .string()
  .max(16_384)
  .regex(/^\/[^\s\p{Cc}\p{Cs}]*$/u);

const requestChangesSchema = z.strictObject({
  method: methodSchema.toUpperCase().optional(),
  url: z
    .union([pathSchema, httpUrlSchema], 'Expected an http or https URL, or a path within the target')
    .optional(),
  ...content,
});
export type RequestChanges = z.infer<typeof requestChangesSchema>;

const responseChangesSchema = z.strictObject({
  status: statusSchema.optional(),
  statusText: statusTextSchema.optional(),
  ...content,
});
export type ResponseChanges = z.infer<typeof responseChangesSchema>;

/** How a paused exchange goes on. */
export const resolutionSchema = z.strictObject({
  action: z.enum(['continue', 'mock', 'abort']),
  modifications: z
    .strictObject({
      request: requestChangesSchema.optional(),
      response: responseChangesSchema.optional(),
      mock: responseChangesSchema.optional(),
    })
    .optional(),
});
export type Resolution = z.infer<typeof resolutionSchema>;
