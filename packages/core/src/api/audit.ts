import { z } from 'zod';
import { idSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const actorSchema = z
  .object({ id: idSchema, email: z.string(), name: z.string().nullable() })
  .meta({ id: 'Actor', description: 'Who made a change, as they were then' });
export type Actor = z.output<typeof actorSchema>;

export const auditEntrySchema = z
  .object({
    id: z.string(),
    actor: actorSchema,
    action: z.enum([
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
      'promotion.applied',
      'promotion.reverted',
      'delivery.redelivered',
      'delivery.cancelled',
    ]),
    targetId: z.string().describe("An id, or a variable's name"),
    environmentId: idSchema.nullable(),
    collectionId: idSchema.nullable(),
    details: z.record(z.string(), z.unknown()),
    createdAt: timeSchema,
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.output<typeof auditEntrySchema>;

export const auditRoutes = {
  list: {
    method: 'GET',
    path: `${ORG_PATH}/audit`,
    summary: 'List who changed what, newest first',
    access: MEMBERS_OF_ORG,
    query: pageQuerySchema,
    response: pageOf(auditEntrySchema),
  },
} satisfies RouteGroup;
