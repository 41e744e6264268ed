import { z } from 'zod';
import { filePathSchema } from '../collections/names';
import { timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

const MAX_PATH_BYTES = 1024;

export const storedFileSchema = z
  .object({
    path: z.string(),
    size: z.int().describe('In bytes'),
    sha256: z.string().describe('In hex'),
    updatedAt: timeSchema,
  })
  .meta({ id: 'File' });
export type StoredFile = z.output<typeof storedFileSchema>;

// The path is a key of an index, whose limit is in bytes.
const pathSchema = filePathSchema
  .refine(
    (path) => new TextEncoder().encode(path).length <= MAX_PATH_BYTES,
    `A path has at most ${MAX_PATH_BYTES} bytes`,
  )
  .describe('May hold slashes, as in `fixtures/charge.json`');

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
