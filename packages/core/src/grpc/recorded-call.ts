// A stored exchange, read as a gRPC call with the definitions that the collection has now.
import { z } from 'zod';
import type { Body, Doubt } from '../http/body';
import { type HeaderList, headerValue } from '../http/headers';
import { tryJson } from '../json/parse';
import { type JsonValue, childOf, jsonValueSchema } from '../json/value';
import { Mistake } from '../rules/site';
import type { TrafficDetail } from '../traffic/stored';
import { allowanceFor, decodeMessage, messageBody, undefinedMethod, unreadableBody } from './messages';
import {
  FRAME_FLAGS,
  type MessageFrame,
  RPC_PROTOCOLS,
  type Rpc,
  framesOf,
  holdsMessage,
  rpcOf,
} from './protocols';
import type { MessageType, Services } from './services';
import { type RpcStatus, STATUS_NAMES, connectName, statusIn } from './status';

const MAX_SHOWN_MESSAGES = 1000;

const messagesSchema = z
  .array(jsonValueSchema)
  .describe(`As canonical JSON; at most the first ${MAX_SHOWN_MESSAGES}`);

export const grpcCallSchema = z
  .object({
    protocol: z.enum(RPC_PROTOCOLS),
    kind: z
      .enum(['unary', 'server-stream', 'client-stream', 'two-way'])
      .nullable()
      .describe('Null for a method that no file defines'),
    requestMessages: messagesSchema,
    responseMessages: messagesSchema,
    status: z
      .object({ code: z.int(), name: z.string(), message: z.string(), details: z.array(jsonValueSchema) })
      .nullable()
      .describe('Null until the call has ended with one'),
    notes: z.array(z.string()).describe('Why the messages here are not all, or not as they were sent'),
  })
  .meta({ id: 'GrpcCall' });
export type GrpcCall = z.output<typeof grpcCallSchema>;

interface Stored {
  method: string;
  path: string;
  detail: TrafficDetail;
}

export function recordedRpc(
  { method, path, detail }: Stored,
  services: Services | undefined,
): Rpc | undefined {
  return method === 'POST'
    ? rpcOf({ header: (name) => headerValue(detail.requestHeaders, name) }, path, services)
    : undefined;
}

/** From its trailers, or from the head of a response that has nothing else. */
function recordedStatus({
  responseTrailers = [],
  responseHeaders = [],
}: TrafficDetail): RpcStatus | undefined {
  return statusIn(responseTrailers) ?? statusIn(responseHeaders);
}

export function recordedCode(detail: TrafficDetail): number | undefined {
  return detail.grpcStatus ?? recordedStatus(detail)?.code;
}

/** gRPC-Web and Connect's streams end with their status in the body, which a list of entries does not read. */
export function codeInBody(contentType: string, body: Uint8Array): number | undefined {
  if (!/^application\/(grpc-web|connect\+)/i.test(contentType)) return undefined;
  const rpc = rpcOf({ header: (name) => (name === 'content-type' ? contentType : undefined) }, '', undefined);
  return rpc && endingIn(framesOf(rpc, body).frames.at(-1))?.code;
}

/** The request's messages: all of a stream as one list, if that is how rules see it, and each by itself. */
export function recordedMessages(
  rpc: Rpc,
  stored: Uint8Array,
  doubt: Doubt | undefined,
): { asList?: Body; each: Body[] } {
  if (!rpc.method) return { each: [unreadableBody()] };
  const { kind, input } = rpc.method;
  const { frames, rest } = framesOf(rpc, stored);
  if (frames.some(({ flags }) => flags !== 0)) return { each: [unreadableBody()] };
  const payloads = frames.map(({ payload }) => payload);
  const isCut = rest.length > 0 || doubt === 'truncated';
  const ofWhole = doubt === 'truncated' && rpc.protocol !== 'connect' ? undefined : doubt;
  const allowance = allowanceFor(payloads);
  const each = payloads.map((payload) => messageBody(rpc, input, payload, { doubt: ofWhole, allowance }));
  if (isCut && (each.length === 0 || kind === 'two-way' || kind === 'client-stream'))
    each.push(unreadableBody('truncated'));
  return kind === 'client-stream' ? { asList: messageBody(rpc, input, payloads, { doubt }), each } : { each };
}

export function describeRpc(
  entry: Stored & { status: number | null },
  bodies: { request: Uint8Array; response: Uint8Array },
  services: Services | undefined,
): GrpcCall | null {
  const rpc = recordedRpc(entry, services);
  if (!rpc) return null;
  const { method, protocol } = rpc;
  const notes = method ? [] : [undefinedMethod(entry.path, services)];
  if (entry.detail.responseMasked) notes.push('A secret variable is masked in the response.');
  const type = headerValue(entry.detail.responseHeaders ?? [], 'content-type') ?? '';
  const isRpcReply =
    entry.status === 200 && (protocol === 'connect' || /^application\/(grpc|connect)/i.test(type));
  const answered = isRpcReply ? framesOf(rpc, bodies.response) : { frames: [], rest: new Uint8Array() };
  const read = (
    side: string,
    messageType: MessageType | undefined,
    { frames, rest }: typeof answered,
  ): JsonValue[] => {
    const messages: JsonValue[] = [];
    if (!messageType) return messages;
    const all = frames.filter(holdsMessage);
    const allowance = allowanceFor(all.map(({ payload }) => payload));
    if (all.length > MAX_SHOWN_MESSAGES || rest.length > 0) notes.push(`The ${side} has more than is shown.`);
    for (const { flags, payload } of all.slice(0, MAX_SHOWN_MESSAGES)) {
      try {
        if (flags === FRAME_FLAGS.compressed) throw new Mistake('Its compression is unknown or damaged');
        messages.push(decodeMessage(rpc, messageType, payload, { allowance }));
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
        notes.push(
          `Message ${messages.length + 1} of the ${side} is no ${messageType.name}: ${error.message}`,
        );
        break;
      }
    }
    return messages;
  };
  const requestMessages = read('request', method?.input, framesOf(rpc, bodies.request));
  const responseMessages = read('response', method?.output, answered);
  const status = endOf(rpc, entry, answered.frames.at(-1), bodies.response);
  return {
    protocol,
    kind: method?.kind ?? null,
    requestMessages,
    responseMessages,
    status: status ? presentStatus(status, services) : null,
    notes,
  };
}

type Ending = RpcStatus & { details?: JsonValue | undefined };

function endOf(
  rpc: Rpc,
  { status, detail }: Stored & { status: number | null },
  last: MessageFrame | undefined,
  body: Uint8Array,
): Ending | undefined {
  if (rpc.protocol === 'connect')
    return status === 200 ? { code: 0, message: '' } : connectEnding(jsonIn(body));
  return endingIn(last) ?? recordedStatus(detail);
}

function endingIn(last: MessageFrame | undefined): Ending | undefined {
  if (last?.flags === FRAME_FLAGS.webTrailers)
    return statusIn(fieldsIn(new TextDecoder().decode(last.payload)));
  if (last?.flags !== FRAME_FLAGS.connectEnd) return undefined;
  const error = childOf(jsonIn(last.payload), 'error');
  return error ? connectEnding(error) : { code: 0, message: '' };
}

function jsonIn(bytes: Uint8Array): JsonValue | undefined {
  return tryJson(new TextDecoder().decode(bytes), 200);
}

function fieldsIn(block: string): HeaderList {
  return block.split('\r\n').flatMap((line) => /^([^:]+):\s?(.*)$/.exec(line)?.slice(1) ?? []);
}

function connectEnding(error: JsonValue | undefined): Ending | undefined {
  const code = STATUS_NAMES.findIndex((_, at) => connectName(at) === childOf(error, 'code'));
  const message = childOf(error, 'message');
  return code < 0
    ? undefined
    : { code, message: typeof message === 'string' ? message : '', details: childOf(error, 'details') };
}

function presentStatus(
  { code, message, encoded, details }: Ending,
  services: Services | undefined,
): NonNullable<GrpcCall['status']> {
  let shown = details;
  try {
    if (encoded) shown = childOf(services?.status.decode(encoded), 'details');
  } catch (error) {
    // The trailer is still there to be read as it came.
    if (!(error instanceof Mistake)) throw error;
  }
  return { code, name: STATUS_NAMES[code] ?? 'UNKNOWN', message, details: Array.isArray(shown) ? shown : [] };
}
