import { z } from 'zod';
import { idSchema, nameSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { ADMINS_OF_ORG, API_BASE, MEMBERS_OF_ORG, ORG_PATH, ROLES, type RouteGroup } from './route';

const slugSchema = z
  .string()
  .max(63)
  .regex(
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    'Must be lower-case letters and digits with single hyphens between, such as acme-labs.',
  );

export const orgSchema = z
  .object({
    id: idSchema,
    slug: slugSchema,
    name: z.string(),
    role: z.enum(ROLES).describe("The caller's role"),
    createdAt: timeSchema,
  })
  .meta({ id: 'Org' });
export type Org = z.output<typeof orgSchema>;

const newOrgSchema = z.strictObject({
  name: nameSchema,
  slug: slugSchema.optional().describe('Made from the name if omitted'),
});
export type NewOrg = z.output<typeof newOrgSchema>;

const orgPatchSchema = newOrgSchema.partial();
export type OrgPatch = z.output<typeof orgPatchSchema>;

export const orgRoutes = {
  list: {
    method: 'GET',
    path: `${API_BASE}/orgs`,
    summary: 'List your organizations',
    access: { scope: 'user' },
    query: pageQuerySchema,
    response: pageOf(orgSchema),
  },
  create: {
    method: 'POST',
    path: `${API_BASE}/orgs`,
    summary: 'Make an organization that you own',
    access: { scope: 'user' },
    body: newOrgSchema,
    status: 201,
    response: orgSchema,
    errors: ['CONFLICT'],
  },
  get: {
    method: 'GET',
    path: ORG_PATH,
    summary: 'Get an organization',
    access: MEMBERS_OF_ORG,
    response: orgSchema,
  },
  update: {
    method: 'PATCH',
    path: ORG_PATH,
    summary: "Change an organization's name or slug",
    access: ADMINS_OF_ORG,
    body: orgPatchSchema,
    response: orgSchema,
    errors: ['CONFLICT'],
  },
  delete: {
    method: 'DELETE',
    path: ORG_PATH,
    summary: 'Delete an organization and all that is in it, for good',
    access: { scope: 'org', role: 'owner' },
    status: 204,
  },
} satisfies RouteGroup;
