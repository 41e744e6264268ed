import {
  Body,
  Call,
  type CallHead,
  Refusal,
  type Rpc,
  headerValue,
  headersForNewBody,
  messageBody,
  requireAllDeclared,
  undefinedMethod,
  unreadableBody,
} from '@understudy/core';
import { Undecodable, decode } from '../bodies/content-coding';
import { plainFrames } from '../bodies/messages';
import { readWhole, tooLarge } from '../bodies/read-whole';
import { CallerLeft, type Exchange, escaped } from './exchange';
import { peekMessage } from './request-messages';

/** Reads the whole request, for rules to look at. What goes upstream is still the bytes that were sent. */
export async function holdRequestBody(exchange: Exchange): Promise<void> {
  const { caller, call, limits } = exchange;
  if (call.body) return;
  const type = caller.header('content-type') ?? '';
  try {
    const rpc = decodedRpc(exchange);
    call.body = rpc
      ? await sentMessages(exchange, rpc)
      : new Body(await sentContent(exchange), type, limits.jsonDepth);
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    // It may yet mean something to the upstream. No rule about bodies matches it, but for one that blocks.
    call.body = new Body('', type, limits.jsonDepth, 'unreadable');
  }
}

/** Set where rules see messages as JSON. With no definition, gRPC-Web and Connect are bodies like any other. */
export function decodedRpc({ rpc }: Exchange): Rpc | undefined {
  return rpc?.method || rpc?.protocol === 'grpc' ? rpc : undefined;
}

/** Why a rule cannot edit the messages of such a call. */
export function whyNotEditable({ call, collection }: Exchange, { method }: Rpc): string | undefined {
  if (!method) return `A rule edits this call's messages. ${undefinedMethod(call.path, collection.services)}`;
  return method.kind === 'two-way'
    ? 'A rule edits the messages of a two-way stream, which pass as they come.'
    : undefined;
}

function requireEditable(exchange: Exchange): Rpc | undefined {
  const rpc = decodedRpc(exchange);
  const obstacle = rpc && whyNotEditable(exchange, rpc);
  if (obstacle !== undefined) throw new Refusal('SCHEMA_MISMATCH', obstacle);
  return rpc;
}

/** Of a two-way stream the first, as its caller may wait for an answer before it sends more. */
async function sentMessages(exchange: Exchange, rpc: Rpc): Promise<Body> {
  if (!rpc.method) return unreadableBody();
  const { kind, input } = rpc.method;
  if (kind === 'two-way') {
    const first = await peekMessage(exchange);
    return first ? messageBody(rpc, input, first) : new Body('', '', exchange.limits.jsonDepth);
  }
  const payloads = await sentPayloads(exchange, rpc);
  if (kind === 'client-stream') return messageBody(rpc, input, payloads);
  return payloads[0] && payloads.length === 1 ? messageBody(rpc, input, payloads[0]) : unreadableBody();
}

async function sentPayloads(exchange: Exchange, rpc: Rpc): Promise<Uint8Array[]> {
  const frames = await plainFrames(
    rpc,
    await sentContent(exchange),
    exchange.call.headers,
    exchange.limits.bodyBytes,
  );
  return frames.map(({ payload }) => payload);
}

/** Takes an edited request, with a new body if it has one. */
export async function reviseRequest(
  exchange: Exchange,
  head: CallHead,
  body: string | Uint8Array | undefined,
): Promise<void> {
  const coding = ({ headers }: CallHead): string | undefined => headerValue(headers, 'content-encoding');
  if (body !== undefined) {
    requireEditable(exchange);
    exchange.newBody = typeof body === 'string' ? Buffer.from(body) : body;
  } else if (coding(head) !== coding(exchange.onward) && exchange.hasBody) {
    exchange.newBody = await onwardContent(exchange);
  }
  exchange.onward = body === undefined ? head : { ...head, headers: headersForNewBody(head.headers, body) };
}

/** Takes an edit that holds no secret, and that templates may so see. */
export async function reviseSeenRequest(
  exchange: Exchange,
  head: CallHead,
  body: string | Uint8Array | undefined,
): Promise<void> {
  // Such an edit starts from the message as it was shown.
  if (body !== undefined && exchange.rpc?.method && !exchange.call.body?.doubt) await onwardContent(exchange);
  await reviseRequest(exchange, head, body);
  exchange.edited = new Call(escaped(exchange.onward));
  exchange.edited.body = body === undefined ? exchange.call.body : await onwardBody(exchange);
}

/** The body as it would now go upstream. */
export async function onwardBody(exchange: Exchange): Promise<Body> {
  const type = headerValue(exchange.onward.headers, 'content-type') ?? '';
  return new Body(await onwardContent(exchange), type, exchange.limits.jsonDepth);
}

async function onwardContent(exchange: Exchange): Promise<Uint8Array> {
  const rpc = requireEditable(exchange);
  try {
    if (exchange.newBody || !rpc) return exchange.newBody ?? (await sentContent(exchange));
    const messages = await sentMessages(exchange, rpc);
    if (messages.doubt) throw new Undecodable('Its message does not fit the definition');
    if (rpc.method) requireAllDeclared(rpc, rpc.method.input, await sentPayloads(exchange, rpc));
    return messages.bytes;
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    throw new Refusal('BAD_REQUEST', `A rule edits this body, which cannot be read: ${error.message}.`);
  }
}

async function sentContent(exchange: Exchange): Promise<Uint8Array> {
  const { caller } = exchange;
  const { bodyBytes } = exchange.limits;
  if (Number(caller.header('content-length')) > bodyBytes) throw tooLarge(bodyBytes);
  caller.inviteBody();
  exchange.heldBody ??= await readWhole(caller.body, bodyBytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new CallerLeft();
  });
  return decode(exchange.heldBody, caller.header('content-encoding'), bodyBytes);
}
