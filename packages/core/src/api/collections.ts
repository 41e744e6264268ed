import { z } from 'zod';
import { subdomainSchema } from '../collections/names';
import { settingsPatchSchema, settingsSchema } from '../collections/settings';
import { targetUrlSchema } from '../http/target';
import { deletedFilterSchema, idSchema, nameSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, MEMBERS_OF_ORG, ORG_PATH, type RouteGroup } from './route';

export const collectionSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    environmentId: idSchema,
    subdomain: z.string(),
    targetUrl: z.string().nullable(),
    url: z.string().describe('The base URL that works from any client'),
    hostUrl: z.string().describe('The base URL in its subdomain form'),
    proxyUrl: z
      .string()
      .optional()
      .describe(
        "The gateway as a forward proxy. The password is the collection's key, so read-only tokens do not get it.",
      ),
    revision: z.int().describe('Rises with each change to the collection, its rules, variables or files'),
    settings: settingsSchema,
    createdAt: timeSchema,
    updatedAt: timeSchema,
    deletedAt: timeSchema.optional(),
  })
  .meta({ id: 'Collection' });
export type Collection = z.output<typeof collectionSchema>;

const collectionPatchSchema = z.strictObject({
  name: nameSchema.optional(),
  targetUrl: targetUrlSchema.nullish(),
  settings: settingsPatchSchema.optional(),
});
export type CollectionPatch = z.output<typeof collectionPatchSchema>;

export const newCollectionSchema = collectionPatchSchema.extend({
  name: nameSchema,
  environmentId: idSchema,
  subdomain: subdomainSchema
    .optional()
    .describe('Permanent. Made from the name, with an unguessable end, if omitted.'),
});
export type NewCollection = z.output<typeof newCollectionSchema>;

const collectionQuerySchema = pageQuerySchema.extend({
  environmentId: idSchema.optional(),
  deleted: deletedFilterSchema,
});
export type CollectionQuery = z.output<typeof collectionQuerySchema>;

export const collectionRoutes = {
  list: {
    method: 'GET',
    path: `${ORG_PATH}/collections`,
    summary: 'List collections, oldest first',
    access: MEMBERS_OF_ORG,
    query: collectionQuerySchema,
    response: pageOf(collectionSchema),
  },
  create: {
    method: 'POST',
    path: `${ORG_PATH}/collections`,
    summary: 'Make a collection',
    access: MEMBERS_OF_ORG,
    body: newCollectionSchema,
    status: 201,
    response: collectionSchema,
    errors: ['CONFLICT'],
  },
  get: {
    method: 'GET',
    path: COLLECTION_PATH,
    summary: 'Get a collection',
    access: MEMBERS_OF_COLLECTION,
    response: collectionSchema,
  },
  update: {
    method: 'PATCH',
    path: COLLECTION_PATH,
    summary: 'Change a collection; settings are merged',
    access: MEMBERS_OF_COLLECTION,
    body: collectionPatchSchema,
    response: collectionSchema,
  },
  rotateKey: {
    method: 'POST',
    path: `${COLLECTION_PATH}/rotate-key`,
    summary: 'Give the collection a new key; the old one stops working at once',
    access: MEMBERS_OF_COLLECTION,
    response: collectionSchema,
  },
  delete: {
    method: 'DELETE',
    path: COLLECTION_PATH,
    summary: 'Delete a collection, so that it can still be restored',
    access: MEMBERS_OF_COLLECTION,
    status: 204,
  },
  restore: {
    method: 'POST',
    path: `${COLLECTION_PATH}/restore`,
    summary: 'Bring back a deleted collection',
    access: { ...MEMBERS_OF_COLLECTION, evenIfDeleted: true },
    response: collectionSchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
