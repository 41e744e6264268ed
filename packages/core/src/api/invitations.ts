import { z } from 'zod';
import { addressSchema, linkTokenSchema } from './accounts';
import { actorSchema } from './audit';
import { idSchema, timeSchema } from './fields';
import { orgSchema } from './orgs';
import { pageOf, pageQuerySchema } from './page';
import { ADMINS_OF_ORG, API_BASE, ORG_PATH, ROLES, type RouteGroup } from './route';

export const invitationSchema = z
  .object({
    id: idSchema,
    email: z.string(),
    role: z.enum(ROLES),
    invitedBy: actorSchema,
    createdAt: timeSchema,
    expiresAt: timeSchema,
  })
  .meta({ id: 'Invitation' });
export type Invitation = z.output<typeof invitationSchema>;

const issuedInvitationSchema = invitationSchema.extend({
  token: z.string().describe('Given this once'),
  url: z.string(),
  mailQueued: z.boolean().describe('If false, pass the link on yourself'),
});
export type IssuedInvitation = z.output<typeof issuedInvitationSchema>;

const invitationPreviewSchema = invitationSchema
  .pick({ email: true, role: true, invitedBy: true, expiresAt: true })
  .extend({ org: orgSchema.pick({ name: true, slug: true }) });
export type InvitationPreview = z.output<typeof invitationPreviewSchema>;

const newInvitationSchema = z.strictObject({ email: addressSchema, role: z.enum(ROLES).default('member') });
export type NewInvitation = z.output<typeof newInvitationSchema>;

const INVITATIONS_PATH = `${ORG_PATH}/invitations`;
const params = z.object({ id: idSchema });
// In a body and not in the path, which proxies write to their logs.
const tokenBody = z.strictObject({ token: linkTokenSchema });

export const invitationRoutes = {
  list: {
    method: 'GET',
    path: INVITATIONS_PATH,
    summary: 'List the invitations that nobody has accepted, the expired ones too',
    access: ADMINS_OF_ORG,
    reachesBeyond: true,
    query: pageQuerySchema,
    response: pageOf(invitationSchema),
  },
  create: {
    method: 'POST',
    path: INVITATIONS_PATH,
    summary: 'Invite an address, once and for seven days. Only an owner invites an owner.',
    access: ADMINS_OF_ORG,
    body: newInvitationSchema,
    status: 201,
    response: issuedInvitationSchema,
    errors: ['CONFLICT', 'RATE_LIMITED'],
  },
  resend: {
    method: 'POST',
    path: `${INVITATIONS_PATH}/:id/resend`,
    summary: 'Replace the link with a new one for seven days, and mail it',
    access: ADMINS_OF_ORG,
    params,
    response: issuedInvitationSchema,
    errors: ['RATE_LIMITED'],
  },
  delete: {
    method: 'DELETE',
    path: `${INVITATIONS_PATH}/:id`,
    summary: 'Withdraw an invitation',
    access: ADMINS_OF_ORG,
    params,
    status: 204,
  },
  preview: {
    method: 'POST',
    path: `${API_BASE}/invitations/preview`,
    summary: 'See whom a link invites, and to what',
    access: { scope: 'public' },
    readsOnly: true,
    body: tokenBody,
    response: invitationPreviewSchema,
    errors: ['NOT_FOUND'],
  },
  accept: {
    method: 'POST',
    path: `${API_BASE}/invitations/accept`,
    summary: 'Join the organization that invited your address',
    access: { scope: 'user' },
    body: tokenBody,
    response: orgSchema,
    errors: ['FORBIDDEN', 'NOT_FOUND', 'CONFLICT'],
  },
} satisfies RouteGroup;
