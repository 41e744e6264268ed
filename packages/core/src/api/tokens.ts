import { z } from 'zod';
import { actorSchema } from './audit';
import { idSchema, nameSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const apiTokenSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    orgId: idSchema,
    collectionId: idSchema.nullable().describe('Null for a token of the whole organization'),
    readOnly: z.boolean(),
    createdBy: actorSchema,
    createdAt: timeSchema,
    expiresAt: timeSchema.nullable(),
    lastUsedAt: timeSchema.nullable().describe('Epoch milliseconds, to within a minute'),
  })
  .meta({ id: 'ApiToken' });
export type ApiToken = z.output<typeof apiTokenSchema>;

const issuedTokenSchema = apiTokenSchema.extend({ token: z.string().describe('Given this once') });
export type IssuedToken = z.output<typeof issuedTokenSchema>;

const newTokenSchema = z.strictObject({
  name: nameSchema,
  collectionId: idSchema.nullish().describe('An id or a subdomain'),
  readOnly: z.boolean().default(false),
  expiresAt: timeSchema
    .max(Date.UTC(9999, 0), 'Must be a time in epoch milliseconds, before the year 9999.')
    .nullish(),
});
export type NewToken = z.output<typeof newTokenSchema>;

const TOKENS_PATH = `${ORG_PATH}/tokens`;

export const tokenRoutes = {
  list: {
    method: 'GET',
    path: TOKENS_PATH,
    summary: "List your API tokens, or, as an admin, everyone's",
    access: MEMBERS_OF_ORG,
    reachesBeyond: true,
    query: pageQuerySchema,
    response: pageOf(apiTokenSchema),
  },
  create: {
    method: 'POST',
    path: TOKENS_PATH,
    summary: 'Make an API token that acts as you',
    access: MEMBERS_OF_ORG,
    body: newTokenSchema,
    status: 201,
    response: issuedTokenSchema,
    errors: ['CONFLICT'],
  },
  delete: {
    method: 'DELETE',
    path: `${TOKENS_PATH}/:id`,
    summary: 'End an API token, and those that were made with it',
    access: MEMBERS_OF_ORG,
    params: z.object({ id: idSchema }),
    status: 204,
  },
} satisfies RouteGroup;
