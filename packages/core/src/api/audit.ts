import { z } from 'zod';
import { idSchema, storableText, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const actorSchema = z
  .object({ id: idSchema, email: z.string(), name: z.string().nullable() })
  .meta({ id: 'Actor', description: 'Who made a change, as they were then' });
export type Actor = z.output<typeof actorSchema>;

const actionSchema = z.enum([
  'org.created',
  'org.updated',
  'member.added',
  'member.updated',
  'member.removed',
  'invitation.created',
  'invitation.resent',
  'invitation.deleted',
  'token.created',
  'token.deleted',
  'allowlist.added',
  'allowlist.removed',
  'collection.created',
  'collection.copied',
  'collection.updated',
  'collection.deleted',
  'collection.restored',
  'variable.set',
  'variable.deleted',
  'file.set',
  'file.deleted',
  'rule.created',
  'rule.updated',
  'rule.deleted',
  'rule.restored',
  'rule.rolled-back',
  'rules.created',
  'rules.reordered',
  'rules.imported',
  'rules.recorded',
  'rules.pushed',
  'promotion.applied',
  'promotion.reverted',
  'delivery.redelivered',
  'delivery.cancelled',
  'breakpoint.created',
  'breakpoint.updated',
  'breakpoint.deleted',
  'session.created',
  'session.updated',
  'session.activated',
  'session.reset',
  'session.deleted',
  'traffic.cleared',
  'traffic.replayed',
  'drift.checked',
]);

export const auditEntrySchema = z
  .object({
    id: z.string(),
    actor: actorSchema,
    tokenId: idSchema.nullable().describe('The API token that the change was made with'),
    action: actionSchema,
    targetId: z.string().describe("An id, or a variable's name"),
    environmentId: idSchema.nullable(),
    collectionId: idSchema.nullable(),
    details: z.record(z.string(), z.unknown()),
    createdAt: timeSchema,
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.output<typeof auditEntrySchema>;

const timeError = 'Must be a time in epoch milliseconds.';
const timeFilterSchema = z
  .string()
  .regex(/^\d{1,14}$/, timeError)
  .transform(Number)
  .pipe(timeSchema);

const auditQuerySchema = pageQuerySchema.extend({
  action: z
    .preprocess((given) => (typeof given === 'string' ? [given] : given), z.array(actionSchema).max(100))
    .optional()
    .describe('Repeat it to ask for several'),
  actorId: idSchema.optional(),
  tokenId: idSchema.optional(),
  environmentId: idSchema.optional(),
  collectionId: idSchema.optional(),
  targetId: storableText.max(1024).optional(),
  since: timeFilterSchema.optional().describe('Epoch milliseconds: at this time or later'),
  until: timeFilterSchema.optional().describe('Epoch milliseconds: before this time'),
});
export type AuditQuery = z.output<typeof auditQuerySchema>;

export const auditRoutes = {
  list: {
    method: 'GET',
    path: `${ORG_PATH}/audit`,
    summary: 'List who changed what, newest first',
    access: MEMBERS_OF_ORG,
    query: auditQuerySchema,
    response: pageOf(auditEntrySchema),
  },
} satisfies RouteGroup;
