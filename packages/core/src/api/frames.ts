import { z } from 'zod';
import { sessionNameSchema } from '../collections/names';
import { jsonValueSchema } from '../json/value';
import { patternSchema } from '../match/schema';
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

export const MAX_PUSH_BYTES = 256 * 1024;

export const socketPushSchema = z
  .strictObject({
    session: sessionNameSchema.optional().describe('Of every session if omitted'),
    path: patternSchema.optional().describe('As in a match; at every path if omitted'),
    data: jsonValueSchema.optional().describe('Text or a JSON value, sent as it is written'),
    dataBase64: z.base64().optional().describe('For a binary message'),
  })
  .refine(({ data, dataBase64 }) => (data === undefined) !== (dataBase64 === undefined), {
    path: ['data'],
    error: 'Give either data or dataBase64',
  });
export type SocketPush = z.output<typeof socketPushSchema>;

const pushedSchema = z.object({ sent: z.int().describe('How many sockets it was sent on') });
export type Pushed = z.output<typeof pushedSchema>;

export const socketRoutes = {
  send: {
    method: 'POST',
    path: `${COLLECTION_PATH}/sockets/send`,
    summary: 'Send a message on the open WebSockets that rules mock',
    access: MEMBERS_OF_COLLECTION,
    body: socketPushSchema,
    response: pushedSchema,
  },
} satisfies RouteGroup;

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
