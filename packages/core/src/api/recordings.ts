import { z } from 'zod';
import { collectionDocumentSchema, pushReportSchema } from '../sync';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export * from '../sync';

const revisionSchema = z.int32().min(1);

const exportQuerySchema = z.strictObject({
  files: z
    .enum(['contents', 'hashes'])
    .default('contents')
    .describe("`hashes` gives each file's SHA-256 in place of its bytes"),
});
export type ExportQuery = z.output<typeof exportQuerySchema>;

const pushRequestSchema = z.strictObject({
  document: collectionDocumentSchema,
  dryRun: z.boolean().default(false),
  expectedRevision: revisionSchema.optional().describe('Refused if the collection is at another revision'),
});
export type PushRequest = z.output<typeof pushRequestSchema>;

const pushResultSchema = z
  .object({ revision: revisionSchema.describe('As the collection is now'), ...pushReportSchema.shape })
  .meta({ id: 'PushResult' });
export type PushResult = z.output<typeof pushResultSchema>;

export const recordingRoutes = {
  export: {
    method: 'GET',
    path: `${COLLECTION_PATH}/export`,
    summary: 'Get the rules and files as one document',
    access: MEMBERS_OF_COLLECTION,
    query: exportQuerySchema,
    response: collectionDocumentSchema,
    errors: ['CONFLICT'],
  },
  push: {
    method: 'POST',
    path: `${COLLECTION_PATH}/push`,
    summary: 'Make the rules and files equal to a document, all at once',
    access: MEMBERS_OF_COLLECTION,
    body: pushRequestSchema,
    largeBody: true,
    response: pushResultSchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
