import { z } from 'zod';
import { documentPathSchema } from '../sync/document';
import { timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export const storedFileSchema = z
  .object({
    path: z.string(),
    size: z.int().describe('In bytes'),
    sha256: z.string().describe('In hex'),
    updatedAt: timeSchema,
  })
  .meta({ id: 'File' });
export type StoredFile = z.output<typeof storedFileSchema>;

const pathSchema = documentPathSchema.describe('May hold slashes, as in `fixtures/charge.json`');

const oneFile = {
  path: `${COLLECTION_PATH}/files/*path`,
  access: MEMBERS_OF_COLLECTION,
  params: z.object({ path: pathSchema }),
};

export const fileRoutes = {
  list: {
    method: 'GET',
    path: `${COLLECTION_PATH}/files`,
    summary: 'List files by path',
    access: MEMBERS_OF_COLLECTION,
    query: pageQuerySchema,
    response: pageOf(storedFileSchema),
  },
  get: { ...oneFile, method: 'GET', summary: 'Download a file', produces: 'application/octet-stream' },
  set: {
    ...oneFile,
    method: 'PUT',
    summary: 'Upload a file, or replace it',
    rawBody: true,
    response: storedFileSchema,
    errors: ['CONFLICT'],
  },
  delete: {
    ...oneFile,
    method: 'DELETE',
    summary: 'Delete a file that no rule names',
    status: 204,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
