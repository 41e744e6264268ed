import { z } from 'zod';
import { actionNameSchema, ruleDefinitionSchema, ruleFields } from '../rules/definition';
import { actorSchema } from './audit';
import { deletedFilterSchema, idSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

const definitionSchema = ruleDefinitionSchema.meta({ id: 'RuleDefinition' });
const versionSchema = z.int32().min(1);

export const warningsSchema = z
  .array(z.object({ path: z.string(), message: z.string() }))
  .optional()
  .describe('In the answer to a save, if there are any: what is legal, but surely not meant');

export const ruleSchema = z
  .strictObject({
    id: idSchema,
    key: z
      .string()
      .describe('Survives copying, and pairs the rule with its counterpart in another environment'),
    version: versionSchema,
    isDefault: z.boolean(),
    scratch: z.literal(true).optional().describe('It belongs to an ephemeral session, and has no history'),
    createdAt: timeSchema,
    updatedAt: timeSchema,
    deletedAt: timeSchema.optional(),
    warnings: warningsSchema,
  })
  .and(ruleDefinitionSchema)
  .meta({ id: 'Rule' });
export type Rule = z.output<typeof ruleSchema>;

const expectedVersion = versionSchema
  .optional()
  .describe('The write is refused if the rule is at another version');

const rulePatchSchema = z.strictObject({
  name: ruleFields.name.nullish(),
  enabled: ruleFields.enabled.optional(),
  priority: ruleFields.priority.nullish(),
  match: ruleFields.match.optional(),
  minResponseTime: ruleFields.minResponseTime.nullish(),
  probability: ruleFields.probability.nullish(),
  times: ruleFields.times.nullish(),
  scenario: ruleFields.scenario.nullish(),
  action: actionNameSchema
    .optional()
    .describe('With no config, brings back the one last had under this action'),
  config: z.unknown().optional().describe("As in a definition with the rule's action"),
  expectedVersion,
});
export type RulePatch = z.output<typeof rulePatchSchema>;

const ruleQuerySchema = pageQuerySchema.extend({
  deleted: deletedFilterSchema,
  scratch: z
    .stringbool({ truthy: ['true'], falsy: ['false'] })
    .optional()
    .describe('`false` leaves out the rules of ephemeral sessions, and `true` all others'),
});
export type RuleQuery = z.output<typeof ruleQuerySchema>;

export const createdRulesSchema = z.object({
  items: z.array(ruleSchema).describe('In the order given'),
  warnings: warningsSchema,
});
export type CreatedRules = z.output<typeof createdRulesSchema>;

const reorderedSchema = z.object({
  items: z
    .array(z.object({ id: idSchema, priority: ruleFields.priority, version: versionSchema }))
    .describe('Every rule, in evaluation order'),
});
export type Reordered = z.output<typeof reorderedSchema>;

export const ruleVersionSchema = z
  .object({ version: versionSchema, author: actorSchema, createdAt: timeSchema, rule: definitionSchema })
  .meta({ id: 'RuleVersion' });
export type RuleVersion = z.output<typeof ruleVersionSchema>;

const rollbackSchema = z.strictObject({ version: versionSchema, expectedVersion });
export type Rollback = z.output<typeof rollbackSchema>;

const RULES = `${COLLECTION_PATH}/rules`;
const allRules = { path: RULES, access: MEMBERS_OF_COLLECTION };
const oneRule = { path: `${RULES}/:id`, access: MEMBERS_OF_COLLECTION, params: z.object({ id: idSchema }) };

export const ruleRoutes = {
  list: {
    ...allRules,
    method: 'GET',
    summary: 'List rules in evaluation order',
    readsAllRules: 'outlines',
    query: ruleQuerySchema,
    response: pageOf(ruleSchema),
  },
  create: {
    ...allRules,
    method: 'POST',
    summary: 'Add a rule',
    body: definitionSchema,
    largeBody: true,
    status: 201,
    response: ruleSchema,
    errors: ['CONFLICT'],
  },
  bulk: {
    ...allRules,
    method: 'POST',
    path: `${RULES}/bulk`,
    summary: 'Add many rules, all or none',
    body: z.strictObject({ rules: z.array(definitionSchema) }),
    largeBody: true,
    status: 201,
    response: createdRulesSchema,
    errors: ['CONFLICT'],
  },
  reorder: {
    ...allRules,
    method: 'POST',
    path: `${RULES}/reorder`,
    summary: 'Change priorities so that the rules named are evaluated in the order given',
    readsAllRules: 'outlines',
    body: z.strictObject({ orderedIds: z.array(idSchema) }),
    largeBody: true,
    response: reorderedSchema,
  },
  get: { ...oneRule, method: 'GET', summary: 'Get a rule', response: ruleSchema },
  update: {
    ...oneRule,
    method: 'PATCH',
    summary: 'Replace the top-level fields given; null clears one',
    body: rulePatchSchema,
    largeBody: true,
    response: ruleSchema,
    errors: ['CONFLICT'],
  },
  delete: {
    ...oneRule,
    method: 'DELETE',
    summary: 'Delete a rule, so that it can still be restored',
    status: 204,
    errors: ['CONFLICT'],
  },
  restore: {
    ...oneRule,
    method: 'POST',
    path: `${oneRule.path}/restore`,
    summary: 'Bring back a deleted rule',
    response: ruleSchema,
    errors: ['CONFLICT'],
  },
  versions: {
    ...oneRule,
    method: 'GET',
    path: `${oneRule.path}/versions`,
    summary: "List a rule's versions, newest first",
    query: pageQuerySchema,
    response: pageOf(ruleVersionSchema),
  },
  rollback: {
    ...oneRule,
    method: 'POST',
    path: `${oneRule.path}/rollback`,
    summary: 'Append a version with the content of an earlier one',
    body: rollbackSchema,
    response: ruleSchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
