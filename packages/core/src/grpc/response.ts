import { z } from 'zod';
import { type CompileContext, templatePlace } from '../actions/action';
import { type Script, compileHandlers, handlersSchema, stepsSchema } from '../actions/script';
import { Refusal } from '../errors';
import { type HeaderList, withoutHeaders } from '../http/headers';
import type { Piece, Reply, StreamedReply } from '../http/reply';
import { headersSchema } from '../http/schemas';
import { type JsonValue, jsonValueSchema } from '../json/value';
import { BodyTemplate } from '../templates/body-template';
import { requireRoom } from '../templates/handlebars/helper';
import { HeadersTemplate } from '../templates/headers-template';
import type { TemplateScope } from '../templates/placeholders';
import { templateSchema } from '../templates/schema';
import { type Latency, compileLatency, delayMsSchema, latencySchema } from '../timing/latency';
import { encodeMessage, encodeMessages, messageIn, undefinedMethod } from './messages';
import { type Rpc, onTheWire } from './protocols';
import type { Method, Services } from './services';
import { type RpcStatus, STATUS_NAMES, endOfCall, wholeRpcReply } from './status';

const MAX_MESSAGES = 10_000;
/** Clients refuse trailers of more than 8 KiB. */
const MAX_STATUS_LENGTH = 4096;

const codeSchema = z.union(
  [
    z
      .int()
      .min(0)
      .max(STATUS_NAMES.length - 1),
    z.enum(STATUS_NAMES),
  ],
  'Expected a number from 0 to 16, or a name such as NOT_FOUND',
);
const statusMessageSchema = z.string().max(MAX_STATUS_LENGTH);
const messageSchema = jsonValueSchema.describe('As JSON; a template');

export const grpcResponseSchema = z.strictObject({
  message: messageSchema.optional(),
  messages: z
    .array(
      z.strictObject({
        message: messageSchema,
        delayMs: delayMsSchema.optional().describe('After the one before'),
      }),
    )
    .max(MAX_MESSAGES)
    .optional()
    .describe('For a method that streams its response'),
  onMessage: handlersSchema(
    stepsSchema(z.strictObject({ code: codeSchema.optional(), reason: statusMessageSchema.optional() })),
  ).optional(),
  status: z
    .strictObject({
      code: codeSchema,
      message: statusMessageSchema.optional(),
      details: z.array(jsonValueSchema).max(100).optional().describe('Messages, each with its `@type`'),
    })
    .optional()
    .describe('OK if omitted'),
  metadata: headersSchema
    .optional()
    .describe('Sent before the messages. A name that ends in `-bin` takes base64.'),
  trailers: headersSchema.optional(),
  latency: z
    .union([delayMsSchema, latencySchema], 'Expected milliseconds, {minMs, maxMs} or {p50Ms, p99Ms}')
    .optional(),
  template: templateSchema.optional(),
});
export type GrpcResponseConfig = z.infer<typeof grpcResponseSchema>;

export function codeOfStatus(code: z.infer<typeof codeSchema> = 0): number {
  return typeof code === 'number' ? code : STATUS_NAMES.indexOf(code);
}

type WirePiece = Piece & { data: Uint8Array };

/** The call that is being answered. */
export interface RpcScope {
  rpc: Rpc;
  services: Services | undefined;
  scope: TemplateScope;
}

export class GrpcResponse {
  readonly readsRequestBody: boolean;
  /** Nothing in it depends on the call, but for its method and protocol. */
  readonly isConstant: boolean;
  readonly latency: Latency | undefined;
  /** Its `onOpen` is the messages. */
  readonly script: Script;
  /** On a two-way stream, it stays open for the caller's messages. */
  readonly listens: boolean;
  readonly code: number;
  readonly details: BodyTemplate | undefined;
  private readonly statusMessage: BodyTemplate;
  private readonly metadata: HeadersTemplate;
  private readonly trailers: HeadersTemplate;

  constructor(config: GrpcResponseConfig, context: CompileContext) {
    const { site } = context;
    const { message, messages, status } = config;
    const place = templatePlace(context, config.template);
    const given = message === undefined ? (messages ?? []) : [{ message, delayMs: 0 }];
    const sent = given.map(({ message: value, delayMs = 0 }, at) => ({
      kind: 'send' as const,
      delayMs,
      content: new BodyTemplate(value, place, (messages ? site.at('messages').at(at) : site).at('message')),
    }));
    site.checkBodyLength(sent.reduce((sum, { content }) => sum + content.length, 0));
    const closing = ({
      code,
      reason = '',
    }: {
      code?: z.infer<typeof codeSchema> | undefined;
      reason?: string | undefined;
    }): { code: number; reason: string } => ({ code: codeOfStatus(code), reason });
    this.script = {
      onOpen: sent,
      onMessage: compileHandlers(config.onMessage ?? [], { place, closing }, site.at('onMessage')),
    };
    this.listens = status === undefined || this.script.onMessage.length > 0;
    this.code = codeOfStatus(status?.code);
    this.statusMessage = new BodyTemplate(status?.message ?? '', place, site.at('status').at('message'));
    this.details =
      status?.details && new BodyTemplate(status.details, place, site.at('status').at('details'));
    this.metadata = new HeadersTemplate(config.metadata ?? {}, place, site.at('metadata'));
    this.trailers = new HeadersTemplate(config.trailers ?? {}, place, site.at('trailers'));
    this.latency = compileLatency(config.latency, site);
    const parts = [
      ...sent.map(({ content }) => content),
      this.statusMessage,
      this.details ?? [],
      this.metadata,
      this.trailers,
    ].flat();
    this.readsRequestBody = parts.some((part) => part.reads('request'));
    this.isConstant = parts.every(({ constant }) => constant !== undefined);
  }

  /** The whole response, for a call that needs no more of its caller. */
  render(call: RpcScope): Reply | StreamedReply {
    const { rpc, scope } = call;
    const pieces = this.pieces(call);
    const [status, metadata, trailers] = [
      this.status(call),
      this.metadata.render(scope),
      this.trailers.render(scope),
    ];
    return rpcReply(rpc, pieces, status, metadata, trailers);
  }

  /** For a two-way stream, whose messages and end come later. */
  head({ rpc, scope }: RpcScope): Omit<Reply, 'body'> {
    return headWith(rpc, this.metadata.render(scope));
  }

  /** With the rule's own status, unless a step gave another. */
  end(call: RpcScope, status = this.status(call)): ReturnType<typeof endOfCall> {
    return endOfCall(call.rpc, status, this.trailers.render(call.scope));
  }

  private pieces(call: RpcScope): WirePiece[] {
    const { rpc, scope } = call;
    const { onOpen } = this.script;
    const isSingle = !streamsResponse(rpc.method);
    if (this.code !== 0 && (onOpen.length === 0 || (rpc.method && isSingle))) return [];
    const method = definedMethod(call);
    if (isSingle && onOpen.length > 1)
      throw new Refusal(
        'SCHEMA_MISMATCH',
        `A rule has several messages, and ${method.path} answers with one.`,
      );
    if (isSingle && onOpen.length === 0) return [{ data: wireMessage(call, new Uint8Array()), delayMs: 0 }];
    let length = 0;
    return onOpen.flatMap((step) => {
      if (step.kind !== 'send' || !(step.content instanceof BodyTemplate)) return [];
      const text = step.content.render(scope, undefined);
      requireRoom((length += text.length - step.content.length), scope.maxLength);
      return { data: wireMessage(call, text), delayMs: step.delayMs };
    });
  }

  private status({ services, scope }: RpcScope): RpcStatus {
    const { code, details } = this;
    const message = this.statusMessage.render(scope, 'text/plain').slice(0, MAX_STATUS_LENGTH);
    if (!details) return { code, message };
    if (!services)
      throw new Refusal(
        'SCHEMA_MISMATCH',
        "A rule's status has details, and the collection has no .proto file.",
      );
    const whole: JsonValue = { code, message, details: messageIn(details.render(scope, undefined)) };
    return { code, message, encoded: encodeMessage({ isJson: false }, services.status, whole) };
  }
}

function headWith({ contentType }: Rpc, metadata: HeaderList): Omit<Reply, 'body'> {
  return { status: 200, statusText: undefined, headers: ['Content-Type', contentType, ...metadata] };
}

function rpcReply(
  rpc: Rpc,
  pieces: WirePiece[],
  status: RpcStatus,
  metadata: HeaderList,
  trailers: HeaderList,
): Reply | StreamedReply {
  if (rpc.protocol === 'connect' || pieces.length + metadata.length === 0)
    return wholeRpcReply(rpc, status, metadata, trailers, pieces[0]?.data);
  const end = endOfCall(rpc, status, trailers);
  const all = end.frame ? [...pieces, { data: end.frame, delayMs: 0 }] : pieces;
  return { ...headWith(rpc, metadata), pieces: all, trailers: end.trailers };
}

/** A successful call, from a reply whose body is its message as JSON, or the list of a stream's. */
export function asRpcReply(rpc: Rpc, method: Method, { headers, body }: Reply): Reply | StreamedReply {
  const json = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  const data = encodeMessages(rpc, method.output, json, streamsResponse(method));
  const metadata = withoutHeaders(headers, ['content-type', 'content-length', 'content-encoding']);
  return rpcReply(rpc, [{ data, delayMs: 0 }], { code: 0, message: '' }, metadata, []);
}

export function streamsResponse(method: Method | undefined): boolean {
  return method?.kind === 'server-stream' || method?.kind === 'two-way';
}

/** One message of the response as it goes on the wire. Bytes are a message that is encoded already. */
export function wireMessage(call: RpcScope, content: string | Uint8Array): Uint8Array {
  const { rpc } = call;
  const { output } = definedMethod(call);
  if (typeof content === 'string') return onTheWire(rpc, encodeMessage(rpc, output, messageIn(content)));
  return onTheWire(rpc, rpc.isJson ? encodeMessage(rpc, output, output.decode(content)) : content);
}

function definedMethod({ rpc: { method }, services, scope }: RpcScope): Method {
  if (method) return method;
  throw new Refusal('SCHEMA_MISMATCH', undefinedMethod(scope.call.path, services));
}
