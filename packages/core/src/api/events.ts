// The live feed of one collection, over Socket.IO and as Server-Sent Events.
import { z } from 'zod';
import { resolutionSchema } from '../breakpoints/schema';
import type { Breakpoint, HitWith, Resolved } from './breakpoints';
import type { ErrorBody } from './error-body';
import { idSchema } from './fields';
import type { Frame, WebSocketEvent } from './frames';
import type { LogLine } from './logs';
import { COLLECTION_PATH, MEMBERS_OF_COLLECTION, type RouteGroup } from './route';
import type { Rule } from './rules';
import type { Session } from './sessions';
import type { TrafficSummary } from './traffic';

/** What the server sends under each name. `Binary` is a Buffer in Node, and an ArrayBuffer in a browser. */
export interface LivePayloads<Binary = Uint8Array> {
  /** At most 50, in the order of `seq`. */
  'traffic:batch': TrafficSummary[];
  /** An entry that was sent before, as it is now. */
  'traffic:update': TrafficSummary;
  /** A session's id. */
  'traffic:clear': string;
  /** The listener fell behind. These entries are left out, and so are updates of earlier ones. */
  'traffic:skipped': { afterSeq: number; throughSeq: number; count: number };
  'breakpoint:hit': HitWith<Binary>;
  'breakpoint:resumed': string;
  'breakpoint:timeout': string;
  'breakpoint:created': Breakpoint;
  'breakpoint:updated': Breakpoint;
  'breakpoint:deleted': string;
  'rule:created': Rule;
  'rule:updated': Rule;
  'rule:toggled': Rule;
  'rule:deleted': string;
  'rules:reordered': Rule[];
  /** Too many changed at once to be sent: list them again. */
  'rules:changed': { revision: number };
  'session:created': Session;
  'session:updated': Session;
  'session:deleted': string;
  'websocket:open': WebSocketEvent & { url: string; sessionId: string };
  'websocket:frame': Frame;
  'websocket:close': WebSocketEvent & { code: number | null; reason: string; frameCount: number };
  'websocket:error': WebSocketEvent & { error: string };
  /** The host that a certificate was made for. */
  'certificate:installed': string;
  'app-log': LogLine;
  'proxy:started': { port: number; uiPort: number; recording: boolean };
  'proxy:stopped': undefined;
  /** Why a command with no acknowledgement failed, or why the server is about to end the connection. */
  'proxy:error': string;
}

export type LiveEventName = keyof LivePayloads;

/** For `Socket<ServerEvents, ClientEvents>` of socket.io-client. */
export type ServerEvents<Binary = ArrayBuffer> = {
  [Name in LiveEventName]: (payload: LivePayloads<Binary>[Name]) => void;
};

export const socketAuthSchema = z.strictObject({
  token: z.string().max(1000).optional(),
  /** An id or a subdomain, which a collection's token may omit. */
  collection: z.string().max(1000).optional(),
  /** False holds traffic back until the socket subscribes. */
  traffic: z.boolean().optional(),
});
export type SocketAuth = z.output<typeof socketAuthSchema>;

export const trafficSubscriptionSchema = z.strictObject({
  sessionId: idSchema.nullish(),
  /** The `seq` of the last entry that the listener has. Without it, the stream goes on from where it is. */
  afterSeq: z.int().min(0).optional(),
});
export type TrafficSubscription = z.output<typeof trafficSubscriptionSchema>;

/** Over a socket, a `body` may also be binary. */
export const resumeSchema = resolutionSchema.extend({ id: idSchema });
export type Resume = z.input<typeof resumeSchema>;

export type Acknowledgement<Result = object> = ({ ok: true } & Result) | ({ ok: false } & ErrorBody);

type Acknowledge<Result = object> = (answer: Acknowledgement<Result>) => void;

/** Every entry above `afterSeq` will be sent, unless `traffic:skipped` says otherwise. */
export interface StreamStart {
  afterSeq: number;
}

export interface ClientEvents {
  'traffic:subscribe': (wanted: TrafficSubscription, acknowledge?: Acknowledge<StreamStart>) => void;
  'traffic:unsubscribe': (acknowledge?: Acknowledge) => void;
  'session:subscribe': (sessionId: string, acknowledge?: Acknowledge<StreamStart>) => void;
  'session:unsubscribe': (sessionId: string, acknowledge?: Acknowledge) => void;
  'breakpoint:resume': (resume: Resume, acknowledge?: Acknowledge<Resolved>) => void;
  'proxy:stop': (acknowledge?: Acknowledge) => void;
  'proxy:start': (acknowledge?: Acknowledge) => void;
}

export const eventRoutes = {
  stream: {
    method: 'GET',
    path: `${COLLECTION_PATH}/events`,
    summary: 'Follow the collection as Server-Sent Events, from recent traffic or from `Last-Event-ID` on',
    access: MEMBERS_OF_COLLECTION,
    query: z.strictObject({ sessionId: idSchema.optional().describe("Only this session's traffic") }),
    produces: 'text/event-stream',
    errors: ['RATE_LIMITED'],
  },
} satisfies RouteGroup;
