import { z } from 'zod';
import { idSchema, timeSchema } from './fields';
import { pageQuerySchema } from './page';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';

export const frameSchema = z
  .object({
    id: z.string(),
    trafficId: idSchema,
    number: z.int().describe('From 1, within the connection'),
    timestamp: timeSchema,
    direction: z.enum(['client-to-server', 'server-to-client']),
    opcode: z.int().describe('1 text, 2 binary, 8 close, 9 ping, 10 pong. Fragments are joined.'),
    data: z.string().describe('In base64; at most the first 64 KiB'),
    isBinary: z.boolean(),
    length: z.int().describe('Of the whole payload'),
  })
  .meta({ id: 'Frame' });
export type Frame = z.output<typeof frameSchema>;

const connectionSchema = z.object({
  openedAt: timeSchema,
  closedAt: timeSchema.nullable(),
  code: z.int().nullable(),
  reason: z.string(),
  error: z.string().nullable(),
  frameCount: z.int().describe('Of all that passed, stored or not'),
});

const framesSchema = z.object({
  items: z.array(frameSchema),
  nextCursor: z.string().nullable(),
  connection: connectionSchema.nullable().describe('Null unless the exchange became a WebSocket'),
});
export type Frames = z.output<typeof framesSchema>;

/** A connection's `id` is that of its traffic entry. */
export interface WebSocketEvent {
  trafficId: string;
  id: string;
  timestamp: number;
}

export const frameRoutes = {
  list: {
    method: 'GET',
    path: `${COLLECTION_PATH}/traffic/:id/frames`,
    summary: "List a WebSocket's frames, oldest first",
    access: MEMBERS_OF_COLLECTION,
    params: z.object({ id: idSchema }),
    query: pageQuerySchema,
    response: framesSchema,
  },
} satisfies RouteGroup;
