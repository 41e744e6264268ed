import { z } from 'zod';
import { promotionReportSchema } from '../promotions';
import { actorSchema } from './audit';
import { collectionSchema, newCollectionSchema } from './collections';
import { idSchema, nameSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export * from '../promotions';

const revisionSchema = z.int32().min(1);

const copyRequestSchema = newCollectionSchema
  .pick({ environmentId: true, subdomain: true })
  .extend({ name: nameSchema.optional().describe("The original's, if omitted") });
export type CopyRequest = z.output<typeof copyRequestSchema>;

const promotionRequestSchema = z.strictObject({
  targetCollectionId: idSchema.describe('Its id or its subdomain'),
  ruleIds: z.array(idSchema).optional().describe("The source's rules to carry; all if omitted"),
  prune: z
    .union([z.boolean(), z.array(idSchema)], 'Expected true, false or a list of ids of rules in the target')
    .default(false)
    .describe('Removes the rules that only the target has: all of them, or those with these ids'),
  dryRun: z.boolean().default(false),
  targetRevision: revisionSchema.optional().describe('Refused if the target is at another revision'),
  sourceRevision: revisionSchema.optional().describe('Refused if the source is at another revision'),
});
export type PromotionRequest = z.output<typeof promotionRequestSchema>;

const promotionResultSchema = z
  .object({
    id: idSchema.nullable().describe('Null in a dry run, and if there was nothing to do'),
    targetRevision: revisionSchema.describe('As the target is now'),
    sourceRevision: revisionSchema,
    ...promotionReportSchema.shape,
  })
  .meta({ id: 'PromotionResult' });
export type PromotionResult = z.output<typeof promotionResultSchema>;

export const promotionSummarySchema = z.object({
  counts: z.object({ added: z.int(), changed: z.int(), removed: z.int(), files: z.int() }),
  labels: z.array(z.string()).describe('Of the first ten rules'),
});
export type PromotionSummary = z.output<typeof promotionSummarySchema>;

export const promotionSchema = z
  .object({
    id: idSchema,
    author: actorSchema,
    source: z.object({ id: idSchema, name: z.string() }).nullable().describe('Null unless you can see it'),
    targetRevision: revisionSchema.describe('The revision that it made'),
    ...promotionSummarySchema.shape,
    createdAt: timeSchema,
    revertible: z.boolean().describe('False once it is reverted, or too old'),
    revertedAt: timeSchema.nullable(),
    revertedBy: actorSchema.nullable(),
  })
  .meta({ id: 'Promotion' });
export type Promotion = z.output<typeof promotionSchema>;

const promotionDetailSchema = promotionSchema.extend(promotionReportSchema.shape);
export type PromotionDetail = z.output<typeof promotionDetailSchema>;

const PROMOTIONS = `${COLLECTION_PATH}/promotions`;
const onePromotion = { access: MEMBERS_OF_COLLECTION, params: z.object({ id: idSchema }) };

export const promotionRoutes = {
  copy: {
    method: 'POST',
    path: `${COLLECTION_PATH}/copy`,
    summary: 'Make an independent collection with the same rules, files, target and settings',
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    reachesBeyond: true,
    body: copyRequestSchema,
    status: 201,
    response: collectionSchema,
    errors: ['CONFLICT'],
  },
  create: {
    method: 'POST',
    path: PROMOTIONS,
    summary: "Carry this collection's rules, and the files that they use, onto another",
    readsAllRules: 'whole',
    access: MEMBERS_OF_COLLECTION,
    body: promotionRequestSchema,
    largeBody: true,
    status: 201,
    response: promotionResultSchema,
    errors: ['CONFLICT'],
  },
  list: {
    method: 'GET',
    path: PROMOTIONS,
    summary: 'List the promotions that this collection received, newest first',
    access: MEMBERS_OF_COLLECTION,
    query: pageQuerySchema,
    response: pageOf(promotionSchema),
  },
  get: {
    ...onePromotion,
    method: 'GET',
    path: `${PROMOTIONS}/:id`,
    summary: 'Get a promotion that this collection received, with its differences',
    readsAllRules: 'whole',
    response: promotionDetailSchema,
  },
  revert: {
    ...onePromotion,
    method: 'POST',
    path: `${PROMOTIONS}/:id/revert`,
    summary: 'Put back the rules and files that a promotion replaced',
    readsAllRules: 'whole',
    response: promotionSchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
