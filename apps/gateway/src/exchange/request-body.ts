import { Body, Call, type CallHead, Refusal, headerValue, headersForNewBody } from '@understudy/core';
import { CallerLeft, type Exchange, escaped } from './exchange';
import { Undecodable, decode } from '../bodies/content-coding';
import { readWhole, tooLarge } from '../bodies/read-whole';

/** Reads the whole request, for rules to look at. What goes upstream is still the bytes that were sent. */
export async function holdRequestBody(exchange: Exchange): Promise<void> {
  const { caller, call } = exchange;
  if (call.body) return;
  const content = await sentContent(exchange).catch((error: unknown) => {
    // It may yet mean something to the upstream. No rule about bodies matches it, but for one that blocks.
    if (error instanceof Undecodable) return undefined;
    throw error;
  });
  const [type = '', doubt] = [caller.header('content-type'), content ? undefined : ('unreadable' as const)];
  call.body = new Body(content ?? '', type, exchange.limits.jsonDepth, doubt);
}

/** Takes an edited request, with a new body if it has one. */
export async function reviseRequest(
  exchange: Exchange,
  head: CallHead,
  body: string | Uint8Array | undefined,
): Promise<void> {
  const coding = ({ headers }: CallHead): string | undefined => headerValue(headers, 'content-encoding');
  if (body !== undefined) {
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
  try {
    return exchange.newBody ?? (await sentContent(exchange));
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    throw new Refusal(
      'BAD_REQUEST',
      `A rule edits this body, which cannot be decompressed: ${error.message}.`,
    );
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
