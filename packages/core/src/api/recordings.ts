import { z } from 'zod';
import { mockConfigSchema } from '../actions/mock';
import { sessionNameSchema } from '../collections/names';
import { OF_THE_SENDER, shapeChangeSchema } from '../drift';
import { headersSchema, methodSchema } from '../http/schemas';
import { matchSchema } from '../match/schema';
import { collectionDocumentSchema, pushReportSchema } from '../sync';
import { idSchema } from './fields';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import { recordingOptionsSchema } from '../recording/options';
import { warningsSchema } from './rules';

export * from '../drift';
export * from '../recording';
export * from '../sync';

export const MAX_RECORDED_ENTRIES = 2000;
export const MAX_DRIFT_CHECKS = 200;

const revisionSchema = z.int32().min(1);

const toRulesRequestSchema = z
  .strictObject({
    ids: z
      .array(idSchema)
      .min(1)
      .max(MAX_RECORDED_ENTRIES)
      .optional()
      .describe('Traffic entries, in any order'),
    session: sessionNameSchema.optional().describe('A name or an id, for all of its traffic'),
    skipUnusable: z
      .boolean()
      .optional()
      .describe('Whether to go on past an entry that cannot become a mock. If omitted, only with `session`.'),
    dryRun: z.boolean().default(false),
    matching: z
      .enum(['exact', 'loose'])
      .optional()
      .describe('`exact` answers only a request that is equal; `loose`, if omitted, the one most like it'),
    ...recordingOptionsSchema.shape,
  })
  .refine(({ ids, session }) => (ids === undefined) !== (session === undefined), {
    path: ['ids'],
    error: 'Give either `ids` or `session`.',
  });
export type ToRulesRequest = z.output<typeof toRulesRequestSchema>;

const remarkSchema = z.object({
  id: idSchema.describe("The traffic entry's"),
  item: z.string().describe('Its method and path'),
  reason: z.string(),
});

const recordedRulesSchema = z
  .object({
    created: z.int(),
    items: z.array(
      z.object({
        id: idSchema.nullable().describe('Null in a dry run'),
        name: z.string(),
        priority: z.int(),
        match: matchSchema,
        responses: z.array(z.object({ status: z.int(), isStream: z.boolean() })).describe('In turn'),
        entryIds: z.array(idSchema),
      }),
    ),
    skipped: z.array(remarkSchema).describe('Entries that no mock answers'),
    notes: z.array(remarkSchema).describe('What a mock leaves out of an entry'),
  })
  .meta({ id: 'RecordedRules' });
export type RecordedRules = z.output<typeof recordedRulesSchema>;

const cassetteRequestSchema = recordingOptionsSchema.extend({ session: sessionNameSchema });
export type CassetteRequest = z.output<typeof cassetteRequestSchema>;

const recordedCassetteSchema = z.object({
  cassette: collectionDocumentSchema,
  skipped: z.array(remarkSchema).describe('Calls that a rule answered itself'),
  notes: recordedRulesSchema.shape.notes,
});
export type RecordedCassette = z.output<typeof recordedCassetteSchema>;

const driftRequestSchema = z
  .strictObject({
    headers: headersSchema
      .superRefine((headers, context) => {
        for (const name of Object.keys(headers).filter((each) => OF_THE_SENDER.test(each)))
          context.addIssue({
            code: 'custom',
            path: [name],
            message: 'Understudy sets this header. Leave it out.',
          });
      })
      .default({})
      .describe('Sent with each request in place of those captured, and never stored'),
    methods: z
      .array(methodSchema.toUpperCase())
      .max(20)
      .default([])
      .describe('Sent besides GET. The real API will act on them.'),
    hosts: z
      .array(z.string().max(255).toLowerCase())
      .max(100)
      .default([])
      .describe("Hosts besides the target's to which requests that came by the forward proxy may go"),
    ruleIds: z.array(idSchema).max(MAX_DRIFT_CHECKS).optional().describe('All enabled mocks if omitted'),
    timeoutMs: z.int().min(1).max(30_000).default(10_000).describe('For each request'),
  })
  .prefault({});
export type DriftRequest = z.output<typeof driftRequestSchema>;

const driftCheckSchema = z
  .object({
    ruleId: idSchema,
    label: z.string().describe('The name, or else the method and the path'),
    trafficId: idSchema,
    method: z.string(),
    url: z.string(),
    outcome: z.enum(['same', 'drifted', 'failed']),
    status: z.object({ mock: z.int(), real: z.int() }).nullable().describe('Null if the check failed'),
    changes: z.array(shapeChangeSchema).describe('At most 200'),
    omittedHeaders: z.array(z.string()).describe('Were not sent, since only their masks are stored'),
    update: z
      .object({ config: mockConfigSchema, expectedVersion: z.int() })
      .nullable()
      .describe('The PATCH of the rule that makes it answer as the real API did'),
    note: z.string().nullable().describe('Why it failed, why there is no update, or what the update loses'),
  })
  .meta({ id: 'DriftCheck' });
export type DriftCheck = z.output<typeof driftCheckSchema>;

const driftReportSchema = z
  .object({
    checked: z.int().describe('Mocks whose request the real API answered'),
    drifted: z.int(),
    failed: z.int(),
    items: z.array(driftCheckSchema).describe('In evaluation order'),
    skipped: z
      .array(z.object({ ruleId: idSchema, label: z.string(), reason: z.string() }))
      .describe('Mocks for which nothing was sent'),
  })
  .meta({ id: 'DriftReport' });
export type DriftReport = z.output<typeof driftReportSchema>;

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
  .object({
    revision: revisionSchema.describe('As the collection is now'),
    ...pushReportSchema.shape,
    warnings: warningsSchema,
  })
  .meta({ id: 'PushResult' });
export type PushResult = z.output<typeof pushResultSchema>;

export const recordingRoutes = {
  toRules: {
    method: 'POST',
    path: `${COLLECTION_PATH}/traffic/to-rules`,
    summary: 'Turn captured exchanges into mocks',
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    body: toRulesRequestSchema,
    status: 201,
    response: recordedRulesSchema,
    errors: ['CONFLICT'],
  },
  toCassette: {
    method: 'POST',
    path: `${COLLECTION_PATH}/traffic/to-cassette`,
    summary: "Get a session's traffic as exact mocks in one document, all of it or none; nothing is saved",
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    readsOnly: true,
    body: cassetteRequestSchema,
    response: recordedCassetteSchema,
    errors: ['CONFLICT'],
  },
  drift: {
    method: 'POST',
    path: `${COLLECTION_PATH}/drift`,
    summary:
      "Send each mock's latest request to the real API, and say where the answers differ in status or shape",
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    body: driftRequestSchema,
    response: driftReportSchema,
    errors: ['CONFLICT'],
  },
  export: {
    method: 'GET',
    path: `${COLLECTION_PATH}/export`,
    summary: 'Get the rules and files as one document',
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    query: exportQuerySchema,
    response: collectionDocumentSchema,
    errors: ['CONFLICT'],
  },
  push: {
    method: 'POST',
    path: `${COLLECTION_PATH}/push`,
    summary: 'Make the rules and files equal to a document, all at once',
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    body: pushRequestSchema,
    largeBody: true,
    response: pushResultSchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
