import { z } from 'zod';
import { idSchema } from './fields';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import { trafficEntrySchema, trafficSummarySchema } from './traffic-entry';
import {
  droppedSchema,
  sessionFilterSchema,
  statsQuerySchema,
  trafficFacetsSchema,
  trafficFiltersSchema,
  trafficQuerySchema,
  trafficStatsSchema,
} from './traffic-queries';
import { replayRequestSchema, replaySchema } from './traffic-replay';
import { expectationSchema, verificationSchema } from './traffic-verification';

export * from './traffic-entry';
export * from './traffic-queries';
export * from './traffic-replay';
export * from './traffic-verification';

const trafficPageSchema = z.object({
  items: z.array(trafficSummarySchema),
  nextCursor: z.string().nullable(),
  dropped: droppedSchema,
});
export type TrafficPage = z.output<typeof trafficPageSchema>;

const path = `${COLLECTION_PATH}/traffic`;
const reading = { method: 'GET', access: MEMBERS_OF_COLLECTION } as const;
const params = z.object({ id: idSchema });
const oneBody = { ...reading, params, produces: 'application/octet-stream' };

export const trafficRoutes = {
  list: {
    ...reading,
    path,
    summary: 'List traffic without its bodies, newest first',
    query: trafficQuerySchema,
    response: trafficPageSchema,
  },
  clear: {
    method: 'DELETE',
    path,
    summary: "Delete a session's traffic, or all of it",
    access: MEMBERS_OF_COLLECTION,
    query: z.strictObject({ session: sessionFilterSchema }),
    status: 204,
  },
  stats: {
    ...reading,
    path: `${path}/stats`,
    summary: 'Count traffic over time and by rule; the last hour unless asked otherwise',
    query: statsQuerySchema,
    response: trafficStatsSchema,
  },
  facets: {
    ...reading,
    path: `${path}/facets`,
    summary: 'Count the traffic that passes some filters, and its hosts and content types',
    query: trafficFiltersSchema,
    response: trafficFacetsSchema,
  },
  har: {
    ...reading,
    path: `${path}/har`,
    summary: 'Export traffic as HAR 1.2, oldest first',
    query: trafficFiltersSchema,
    produces: 'application/json',
  },
  get: {
    ...reading,
    path: `${path}/:id`,
    summary: 'Get an entry with its bodies',
    params,
    response: trafficEntrySchema,
  },
  requestBody: { ...oneBody, path: `${path}/:id/body/request`, summary: "Download a request's body" },
  responseBody: { ...oneBody, path: `${path}/:id/body/response`, summary: "Download a response's body" },
  replay: {
    method: 'POST',
    path: `${path}/:id/replay`,
    summary: "Send a request again through the collection's rules, with edits",
    access: MEMBERS_OF_COLLECTION,
    params,
    body: replayRequestSchema,
    largeBody: true,
    status: 201,
    response: replaySchema,
    errors: ['CONFLICT', 'UNAVAILABLE'],
  },
  verify: {
    method: 'POST',
    path: `${COLLECTION_PATH}/verify`,
    summary: 'Check how many requests that match have arrived',
    access: MEMBERS_OF_COLLECTION,
    readsOnly: true,
    body: expectationSchema,
    response: verificationSchema,
  },
} satisfies RouteGroup;
