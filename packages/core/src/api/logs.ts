import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { idSchema, storableText, timeSchema } from './fields';
import { pageOf, pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export const MAX_LOG_LINE_LENGTH = 8192;
export const MAX_LOG_LINES_AT_ONCE = 1000;

const streamSchema = z.enum(['stdout', 'stderr']);
const levelSchema = z.enum(['info', 'warn', 'error']);

export const logLineSchema = z
  .object({
    id: z.int().describe('Rises within a session'),
    sessionId: idSchema,
    timestamp: timeSchema,
    stream: streamSchema,
    level: levelSchema.nullable().describe('As the line itself says; null if it does not'),
    text: z.string().describe('With colour codes removed'),
  })
  .meta({ id: 'LogLine' });
export type LogLine = z.output<typeof logLineSchema>;

const newLogLinesSchema = z.strictObject({
  session: sessionNameSchema.optional().describe('The active one if omitted'),
  lines: z
    .array(
      z.strictObject({
        text: storableText.max(MAX_LOG_LINE_LENGTH),
        stream: streamSchema.default('stdout'),
        timestamp: timeSchema.min(0).max(1e14).optional().describe('Now if omitted'),
      }),
    )
    .min(1)
    .max(MAX_LOG_LINES_AT_ONCE),
});
export type NewLogLines = z.output<typeof newLogLinesSchema>;

const logQuerySchema = pageQuerySchema.extend({
  session: sessionNameSchema.optional(),
  level: levelSchema.optional(),
});
export type LogQuery = z.output<typeof logQuerySchema>;

const logs = { path: `${COLLECTION_PATH}/logs`, access: MEMBERS_OF_COLLECTION };

export const logRoutes = {
  list: {
    ...logs,
    method: 'GET',
    summary: 'List the output of programs under `understudy run`, newest first',
    query: logQuerySchema,
    response: pageOf(logLineSchema),
  },
  add: {
    ...logs,
    method: 'POST',
    summary: "Add lines to a session's log",
    body: newLogLinesSchema,
    status: 204,
  },
} satisfies RouteGroup;
