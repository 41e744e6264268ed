import { z } from 'zod';
import { allowlistPatternSchema } from '../webhooks';
import { idSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const allowlistEntrySchema = z
  .object({ id: idSchema, pattern: z.string(), createdAt: timeSchema })
  .meta({ id: 'AllowlistEntry' });
export type AllowlistEntry = z.output<typeof allowlistEntrySchema>;

const path = `${ORG_PATH}/allowlist`;
const ADMINS = { scope: 'org', role: 'admin' } as const;

export const allowlistRoutes = {
  list: {
    method: 'GET',
    path,
    summary: 'List the hosts that webhooks may be sent to',
    access: MEMBERS_OF_ORG,
    query: pageQuerySchema,
    response: pageOf(allowlistEntrySchema),
  },
  add: {
    method: 'POST',
    path,
    summary: 'Allow webhooks to a host. A pattern that is listed already gives its entry.',
    access: ADMINS,
    body: z.strictObject({
      pattern: allowlistPatternSchema.describe(
        'A host, `*.host` or an IP address, with an optional port; or a URL',
      ),
    }),
    status: 201,
    response: allowlistEntrySchema,
    errors: ['CONFLICT'],
  },
  remove: {
    method: 'DELETE',
    path: `${path}/:id`,
    summary: 'Remove an entry, which also stops the webhooks already scheduled for it',
    access: ADMINS,
    params: z.object({ id: idSchema }),
    status: 204,
  },
} satisfies RouteGroup;
