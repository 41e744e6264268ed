import { z } from 'zod';
import { idSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { ADMINS_OF_ORG, MEMBERS_OF_ORG, ORG_PATH, ROLES, type RouteGroup } from './route';

export const memberSchema = z
  .object({
    userId: idSchema,
    email: z.string(),
    name: z.string().nullable(),
    role: z.enum(ROLES),
    createdAt: timeSchema.describe('When they joined, in epoch milliseconds'),
  })
  .meta({ id: 'Member' });
export type Member = z.output<typeof memberSchema>;

const MEMBERS_PATH = `${ORG_PATH}/members`;
const params = z.object({ userId: idSchema });

export const memberRoutes = {
  list: {
    method: 'GET',
    path: MEMBERS_PATH,
    summary: "List an organization's members",
    access: MEMBERS_OF_ORG,
    reachesBeyond: true,
    query: pageQuerySchema,
    response: pageOf(memberSchema),
  },
  update: {
    method: 'PATCH',
    path: `${MEMBERS_PATH}/:userId`,
    summary: "Change a member's role. Only an owner makes or changes an owner.",
    access: ADMINS_OF_ORG,
    params,
    body: z.strictObject({ role: z.enum(ROLES) }),
    response: memberSchema,
    errors: ['CONFLICT'],
  },
  remove: {
    method: 'DELETE',
    path: `${MEMBERS_PATH}/:userId`,
    summary: 'Leave, or, as an admin, remove a member. Only an owner removes an owner.',
    access: MEMBERS_OF_ORG,
    params,
    status: 204,
    errors: ['FORBIDDEN', 'CONFLICT'],
  },
} satisfies RouteGroup;
