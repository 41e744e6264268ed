import { z } from 'zod';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export { settleTies, tieOf } from '../promotions/ties';

export const MAX_PREVIEWED_RULES = 500;

/** In the order in which a file is tried against them. */
export const IMPORT_FORMATS = [
  'understudy',
  'openapi',
  'har',
  'postman',
  'wiremock',
  'mockoon',
  'curl',
  'protobuf',
] as const;
export type ImportFormat = (typeof IMPORT_FORMATS)[number];

export const IMPORT_FORMAT_NAMES: Record<ImportFormat, string> = {
  understudy: 'Understudy',
  openapi: 'OpenAPI',
  har: 'HAR',
  postman: 'Postman',
  wiremock: 'WireMock',
  mockoon: 'Mockoon',
  curl: 'curl',
  protobuf: 'Protobuf',
};

const skippedSchema = z.object({ item: z.string().describe('What it is in the file'), reason: z.string() });
export type Skipped = z.output<typeof skippedSchema>;

const previewedRuleSchema = z.object({
  key: z.string(),
  change: z.enum(['created', 'changed', 'unchanged']),
  name: z.string(),
  enabled: z.boolean(),
  method: z.string().describe('`*` for any'),
  path: z.string().describe('`*` for any'),
  action: z.string(),
  status: z.int().nullable().describe("Of a mock's first response"),
});
export type PreviewedRule = z.output<typeof previewedRuleSchema>;

const previewSchema = z.object({
  rules: z
    .array(previewedRuleSchema)
    .describe(`At most ${MAX_PREVIEWED_RULES}: changed, created, then unchanged`),
  unchanged: z.int().describe('How many of `updated` would stay as they are'),
  files: z.int().describe('How many files would be uploaded or replaced'),
  targetUrl: z.string().nullable().describe('The target that the collection would get, having none'),
});

export const importResultSchema = z
  .object({
    format: z.enum(IMPORT_FORMATS).describe('Swagger 2 is `openapi`'),
    created: z.int(),
    updated: z.int().describe('Rules that an earlier import made, whether or not they change'),
    skipped: z.array(skippedSchema).describe('All that was left out or weakened'),
    preview: previewSchema.optional().describe('In a dry run'),
  })
  .meta({ id: 'ImportResult' });
export type ImportResult = z.output<typeof importResultSchema>;

const importQuerySchema = z.strictObject({
  dryRun: z
    .stringbool({ truthy: ['true'], falsy: ['false'] })
    .default(false)
    .describe('`true` makes every check, and changes nothing'),
  templating: z
    .stringbool({ truthy: ['true'], falsy: ['false'] })
    .default(false)
    .describe('`true` makes every WireMock response a template, as its global switch does'),
  name: z
    .string()
    .min(1)
    .max(1000)
    .optional()
    .describe('The name or path of a `.proto` file or a descriptor set, which is stored under `protos/`'),
});
export type ImportQuery = z.output<typeof importQuerySchema>;

export const importRoutes = {
  create: {
    method: 'POST',
    path: `${COLLECTION_PATH}/import`,
    summary:
      'Import OpenAPI, HAR, Postman, WireMock, Mockoon, curl, Protobuf or an export: all of it, or nothing',
    readsAllRules: 'outlines',
    access: MEMBERS_OF_COLLECTION,
    query: importQuerySchema,
    rawBody: true,
    largeBody: true,
    response: importResultSchema,
    errors: ['CONFLICT', 'RATE_LIMITED', 'WEBHOOK_URL_NOT_ALLOWED'],
  },
} satisfies RouteGroup;
