// The rules and breakpoints API that scripts written for NectoProxy call.
import { z } from 'zod';
import { resolutionSchema } from '../breakpoints/schema';
import { actionNameSchema } from '../rules/definition';
import { idSchema, timeSchema } from './fields';
import type { RouteGroup } from './route';

export const flatErrorSchema = z.object({ error: z.string() }).meta({ id: 'FlatError' });

const fields = z.record(z.string(), z.unknown());
const ignored = z.unknown().optional().describe('Ignored, so that what was read can be sent back');

/** What these leave open is checked once it is in the native form. Null is the same as leaving a field out. */
const givenSchema = z.strictObject({
  name: z.string().nullish(),
  enabled: z.boolean().nullish(),
  match: fields.nullish().describe('As in the native API; `/…/flags` is a regular expression too'),
  matchPattern: fields.nullish().describe('Another name for `match`'),
  id: ignored,
  createdAt: ignored,
  updatedAt: ignored,
});

const givenRuleSchema = givenSchema.extend({
  priority: z.int().nullish().describe('Lower is evaluated first; 0 if omitted'),
  action: z.string().nullish().describe('`modify-request` or `modifyRequest`, and so on'),
  config: fields.nullish(),
});
export type GivenFlatRule = z.output<typeof givenRuleSchema>;

const givenBreakpointSchema = givenSchema.extend({
  type: z.string().nullish(),
  conditions: z.array(fields).nullish(),
  conditionLogic: z.string().nullish(),
});
export type GivenFlatBreakpoint = z.output<typeof givenBreakpointSchema>;

const shownSchema = z.object({
  id: idSchema,
  name: z.string(),
  enabled: z.boolean(),
  match: fields,
  createdAt: timeSchema,
  updatedAt: timeSchema,
});

const flatRuleSchema = shownSchema
  .extend({ priority: z.int(), action: actionNameSchema, config: fields.nullable() })
  .meta({ id: 'FlatRule' });
export type FlatRule = z.output<typeof flatRuleSchema>;

const flatBreakpointSchema = shownSchema
  .extend({ type: z.string(), conditions: z.array(fields), conditionLogic: z.string() })
  .meta({ id: 'FlatBreakpoint' });
export type FlatBreakpoint = z.output<typeof flatBreakpointSchema>;

const rulesSchema = z.object({ rules: z.array(flatRuleSchema) });
export type FlatRules = z.output<typeof rulesSchema>;

const breakpointsSchema = z.object({ breakpoints: z.array(flatBreakpointSchema) });
export type FlatBreakpoints = z.output<typeof breakpointsSchema>;

const successSchema = z.object({ success: z.literal(true) });
export type FlatSuccess = z.output<typeof successSchema>;

const flat = { access: { scope: 'token-collection' }, plainErrors: true } as const;
const byId = { ...flat, params: z.object({ id: idSchema }), errors: ['NOT_FOUND' as const] };
const rules = { ...flat, path: '/api/rules', response: rulesSchema };
const rule = { ...byId, path: '/api/rules/:id', response: flatRuleSchema };
const breakpoints = { ...flat, path: '/api/breakpoints', response: breakpointsSchema };
const breakpoint = { ...byId, path: '/api/breakpoints/:id', response: flatBreakpointSchema };

export const flatRoutes = {
  rules: { ...rules, method: 'GET', summary: 'List rules, lowest priority first', readsAllRules: 'whole' },
  enabledRules: {
    ...rules,
    method: 'GET',
    path: `${rules.path}/enabled`,
    summary: 'List enabled rules',
    readsAllRules: 'whole',
  },
  createRule: {
    ...rules,
    method: 'POST',
    summary: 'Add a rule',
    body: givenRuleSchema,
    largeBody: true,
    status: 201,
    response: flatRuleSchema,
    errors: ['CONFLICT'],
  },
  reorderRules: {
    ...rules,
    method: 'POST',
    path: `${rules.path}/reorder`,
    summary: 'Number the rules 0, 1, 2…, starting with those named',
    readsAllRules: 'whole',
    body: z.strictObject({ orderedIds: z.unknown().optional().describe('A list of ids') }).optional(),
    largeBody: true,
  },
  rule: { ...rule, method: 'GET', summary: 'Get a rule' },
  updateRule: {
    ...rule,
    method: 'PUT',
    summary: "Replace the rule's fields that are given",
    body: givenRuleSchema,
    largeBody: true,
  },
  toggleRule: { ...rule, method: 'PATCH', path: `${rule.path}/toggle`, summary: 'Switch a rule on or off' },
  deleteRule: { ...rule, method: 'DELETE', summary: 'Delete a rule', response: successSchema },

  breakpoints: { ...breakpoints, method: 'GET', summary: 'List breakpoints' },
  enabledBreakpoints: {
    ...breakpoints,
    method: 'GET',
    path: `${breakpoints.path}/enabled`,
    summary: 'List enabled breakpoints',
  },
  createBreakpoint: {
    ...breakpoints,
    method: 'POST',
    summary: 'Add a breakpoint',
    body: givenBreakpointSchema,
    status: 201,
    response: flatBreakpointSchema,
    errors: ['CONFLICT'],
  },
  breakpoint: { ...breakpoint, method: 'GET', summary: 'Get a breakpoint' },
  updateBreakpoint: {
    ...breakpoint,
    method: 'PUT',
    summary: "Replace the breakpoint's fields that are given",
    body: givenBreakpointSchema,
  },
  toggleBreakpoint: {
    ...breakpoint,
    method: 'PATCH',
    path: `${breakpoint.path}/toggle`,
    summary: 'Switch a breakpoint on or off',
  },
  deleteBreakpoint: {
    ...breakpoint,
    method: 'DELETE',
    summary: 'Delete a breakpoint',
    response: successSchema,
  },
  resolve: {
    ...byId,
    method: 'POST',
    path: `${breakpoint.path}/resolve`,
    summary: 'Resolve the hit with this id',
    body: resolutionSchema.extend({ id: ignored }),
    largeBody: true,
    response: successSchema,
    errors: ['NOT_FOUND', 'CONFLICT'],
  },
} satisfies RouteGroup;
