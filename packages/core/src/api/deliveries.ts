import { z } from 'zod';
import { idSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

const stateSchema = z.enum(['scheduled', 'retrying', 'delivered', 'failed', 'cancelled']);
export type DeliveryState = z.output<typeof stateSchema>;

export const attemptSchema = z.object({
  at: timeSchema,
  status: z.int().nullable().describe('Null when there was no answer'),
  durationMs: z.int(),
  error: z.string().nullable(),
});
export type Attempt = z.output<typeof attemptSchema>;

export const deliverySchema = z
  .object({
    id: idSchema.describe('Also the `webhook-id` header'),
    ruleId: idSchema,
    trafficId: idSchema.nullable(),
    method: z.string(),
    url: z.string().describe('With secrets masked'),
    state: stateSchema,
    attempts: z.array(attemptSchema).describe('The latest 100, oldest first'),
    createdAt: timeSchema,
  })
  .meta({ id: 'Delivery' });
export type Delivery = z.output<typeof deliverySchema>;

const deliveryDetailSchema = deliverySchema
  .extend({
    request: z
      .object({ headers: z.record(z.string(), z.string()), body: z.string() })
      .nullable()
      .describe('The headers and body as they were rendered, with secrets masked. Null until then.'),
  })
  .meta({ id: 'DeliveryDetail' });
export type DeliveryDetail = z.output<typeof deliveryDetailSchema>;

const deliveryQuerySchema = pageQuerySchema.extend({
  state: stateSchema.optional(),
  ruleId: idSchema.optional(),
});
export type DeliveryQuery = z.output<typeof deliveryQuerySchema>;

const path = `${COLLECTION_PATH}/deliveries`;
const oneDelivery = { access: MEMBERS_OF_COLLECTION, params: z.object({ id: idSchema }) };

export const deliveryRoutes = {
  list: {
    method: 'GET',
    path,
    summary: 'List webhook deliveries, newest first',
    access: MEMBERS_OF_COLLECTION,
    query: deliveryQuerySchema,
    response: pageOf(deliverySchema),
  },
  get: {
    ...oneDelivery,
    method: 'GET',
    path: `${path}/:id`,
    summary: 'Get a delivery, with what was sent',
    response: deliveryDetailSchema,
  },
  redeliver: {
    ...oneDelivery,
    method: 'POST',
    path: `${path}/:id/redeliver`,
    summary: 'Send a webhook again now, with the same id and body',
    response: deliverySchema,
    errors: ['CONFLICT'],
  },
  cancel: {
    ...oneDelivery,
    method: 'POST',
    path: `${path}/:id/cancel`,
    summary: 'Stop a webhook that is scheduled or being retried',
    response: deliverySchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
