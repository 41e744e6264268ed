import { z } from 'zod';
import { breakpointDefinitionSchema, breakpointFields, resolutionSchema } from '../breakpoints/schema';
import { idSchema, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import { warningsSchema } from './rules';

export const breakpointSchema = z
  .object({
    id: idSchema,
    ...breakpointFields,
    createdAt: timeSchema,
    updatedAt: timeSchema,
    warnings: warningsSchema,
  })
  .meta({ id: 'Breakpoint' });
export type Breakpoint = z.output<typeof breakpointSchema>;

export const breakpointPatchSchema = z.strictObject(breakpointFields).partial();
export type BreakpointPatch = z.output<typeof breakpointPatchSchema>;

const headers = z
  .record(z.string(), z.union([z.string(), z.array(z.string())]))
  .describe('Names in lower case; a list for a header that was repeated');
const body = z.string().nullable().describe('Base64, and decompressed; null when empty');

export const hitSchema = z
  .object({
    id: idSchema,
    breakpointId: idSchema,
    trafficId: z.string(),
    type: z.enum(['request', 'response']).describe('The phase in which it is paused'),
    timestamp: timeSchema,
    expiresAt: timeSchema.describe('When it goes on unchanged, in epoch milliseconds'),
    session: z.string().describe("The session's name"),
    method: z.string(),
    url: z.string(),
    requestHeaders: headers,
    requestBody: body,
    status: z.int().optional(),
    statusText: z.string().optional(),
    responseHeaders: headers.optional(),
    responseBody: body.optional(),
  })
  .meta({ id: 'BreakpointHit' });
export type Hit = z.output<typeof hitSchema>;

/** A hit whose bodies are in another form than base64. */
export type HitWith<Body> = Omit<Hit, 'requestBody' | 'responseBody'> & {
  requestBody: Body | null;
  responseBody?: Body | null;
};

const resolvedSchema = z.object({ id: idSchema, action: resolutionSchema.shape.action });
export type Resolved = z.output<typeof resolvedSchema>;

const BREAKPOINTS = `${COLLECTION_PATH}/breakpoints`;
const HITS = `${COLLECTION_PATH}/breakpoint-hits`;
const params = z.object({ id: idSchema });
const all = { path: BREAKPOINTS, access: MEMBERS_OF_COLLECTION };
const one = { path: `${BREAKPOINTS}/:id`, access: MEMBERS_OF_COLLECTION, params };

export const breakpointRoutes = {
  list: {
    ...all,
    method: 'GET',
    summary: 'List breakpoints, oldest first',
    query: pageQuerySchema,
    response: pageOf(breakpointSchema),
  },
  create: {
    ...all,
    method: 'POST',
    summary: 'Add a breakpoint',
    body: breakpointDefinitionSchema,
    status: 201,
    response: breakpointSchema,
    errors: ['CONFLICT'],
  },
  get: { ...one, method: 'GET', summary: 'Get a breakpoint', response: breakpointSchema },
  update: {
    ...one,
    method: 'PATCH',
    summary: 'Replace the top-level fields given',
    body: breakpointPatchSchema,
    response: breakpointSchema,
  },
  delete: { ...one, method: 'DELETE', summary: 'Delete a breakpoint', status: 204 },
  hits: {
    method: 'GET',
    path: HITS,
    summary: 'List the exchanges that are paused, oldest first',
    access: MEMBERS_OF_COLLECTION,
    query: pageQuerySchema,
    response: pageOf(hitSchema),
  },
  resolve: {
    method: 'POST',
    path: `${HITS}/:id/resolve`,
    summary: 'Let a paused exchange go on, answer it, or abort it; the first resolution wins',
    access: MEMBERS_OF_COLLECTION,
    params,
    body: resolutionSchema,
    largeBody: true,
    response: resolvedSchema,
    errors: ['CONFLICT'],
  },
} satisfies RouteGroup;
