import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { idSchema, storableText, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import { droppedSchema } from './traffic-queries';

export const seedSchema = z.union([z.number(), storableText.max(200)], 'Expected a number or text');

export const sessionSchema = z
  .object({
    id: idSchema,
    name: z.string(),
    seed: seedSchema.nullable(),
    isActive: z.boolean().describe('Requests that name no session go to this one'),
    dropped: droppedSchema,
    createdAt: timeSchema,
    lastUsedAt: timeSchema,
  })
  .meta({ id: 'Session' });
export type Session = z.output<typeof sessionSchema>;

const newSessionSchema = z.strictObject({
  name: sessionNameSchema,
  seed: seedSchema.nullable().optional().describe('Null for none'),
});
export type NewSession = z.output<typeof newSessionSchema>;

const sessionPatchSchema = newSessionSchema.partial();
export type SessionPatch = z.output<typeof sessionPatchSchema>;

const allSessions = { path: `${COLLECTION_PATH}/sessions`, access: MEMBERS_OF_COLLECTION };
const oneSession = {
  path: `${allSessions.path}/:name`,
  access: MEMBERS_OF_COLLECTION,
  params: z.object({ name: sessionNameSchema }),
};

export const sessionRoutes = {
  list: {
    ...allSessions,
    method: 'GET',
    summary: 'List sessions: `default`, then the newest first',
    query: pageQuerySchema,
    response: pageOf(sessionSchema),
  },
  create: {
    ...allSessions,
    method: 'POST',
    summary: 'Create a session',
    body: newSessionSchema,
    status: 201,
    response: sessionSchema,
    errors: ['CONFLICT'],
  },
  get: { ...oneSession, method: 'GET', summary: 'Get a session', response: sessionSchema },
  update: {
    ...oneSession,
    method: 'PATCH',
    summary: "Change a session's seed or name",
    body: sessionPatchSchema,
    response: sessionSchema,
    errors: ['CONFLICT'],
  },
  delete: {
    ...oneSession,
    method: 'DELETE',
    summary: 'Delete a session, with its traffic and its rules',
    status: 204,
    errors: ['CONFLICT'],
  },
  activate: {
    ...oneSession,
    method: 'POST',
    path: `${oneSession.path}/activate`,
    summary: 'Send requests that name no session to this one',
    response: sessionSchema,
  },
  reset: {
    ...oneSession,
    method: 'POST',
    path: `${oneSession.path}/reset`,
    summary: "Clear a session's state and traffic",
    response: sessionSchema,
  },
} satisfies RouteGroup;
