import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { type ReplyHead, Refusal } from '@understudy/core';
import type { Logger } from '@understudy/platform/logging';
import { countRefusal } from '../metrics';
import { type Arrival, CallerLeft, Exchange } from './exchange';
import { MAX_HEADER_BYTES, serializeHead, writeHead } from './heads';
import { newRequestId } from './request-id';

/** Answers with an error of the gateway's own. The cause goes to the log and the traffic entry, under the id that the caller is given. */
export function refuse(to: Arrival, error: unknown, log: Logger): void {
  if (error instanceof CallerLeft) return;
  const refusal =
    error instanceof Refusal ? error : new Refusal('INTERNAL_ERROR', 'Understudy failed.', { cause: error });
  countRefusal(refusal.code);
  const exchange = to instanceof Exchange ? to : undefined;
  const requestId = exchange?.id ?? newRequestId();
  const cause = refusal.cause === undefined || refusal !== error ? undefined : describe(refusal.cause);
  if (exchange?.trace) exchange.trace.error = { code: refusal.code, message: refusal.message, cause };
  if (refusal.cause !== undefined) {
    const facts = { requestId, code: refusal.code, collection: exchange?.address.subdomain ?? null };
    if (cause !== undefined)
      log.info({ ...facts, cause: exchange?.collection.masking.text(cause) ?? cause }, refusal.message);
    else log.error({ ...facts, err: error }, 'a request failed');
  }

  const { request, response } = to;
  if (exchange && response.headersSent) {
    cutOff(exchange);
    return;
  }
  const { head, body } = errorReply(refusal, requestId);
  if (exchange) writeHead(exchange, head);
  else response.writeHead(head.status, [...head.headers]);
  exchange?.trace?.responseBody.add(body);
  response.end(body);
  // A caller that is still sending may not read the answer until it has finished.
  request.unpipe().resume();
}

/** Ends a response that has begun, in a way that cannot be taken for its end. */
export function cutOff(exchange: Exchange): void {
  const { request, response } = exchange;
  // To an HTTP/1.0 caller, an orderly close is how a whole body ends.
  if (request.httpVersion === '1.0') exchange.reset();
  else if (response.socket) response.socket.destroySoon();
  else response.destroy();
}

/** For bytes that never became a request. */
export function refuseUnreadable(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!canAnswer(socket) || !error.code?.startsWith('HPE_')) {
    socket.destroy();
    return;
  }
  const refusal =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? new Refusal('BODY_TOO_LARGE', `The URL and headers may take at most ${MAX_HEADER_BYTES} bytes.`)
      : new Refusal('BAD_REQUEST', `This is not valid HTTP/1.1 (${error.message}).`);
  const { head, body } = errorReply(refusal, newRequestId());
  socket.write(serializeHead({ ...head, headers: [...head.headers, 'Connection', 'close'] }));
  socket.write(body);
  socket.destroySoon();
}

/** Only while no other response can be under way. Node keeps the current one in `_httpMessage`. */
function canAnswer(socket: Duplex): socket is Socket {
  if (!(socket instanceof Socket) || !socket.writable) return false;
  return socket.bytesWritten === 0 || ('_httpMessage' in socket && socket._httpMessage === null);
}

export function errorReply(
  { status, code, message, retryAfterSeconds }: Refusal,
  requestId: string,
): { head: ReplyHead; body: Buffer } {
  const body = Buffer.from(JSON.stringify({ error: { code, message, requestId } }));
  const headers = [
    ...['Content-Type', 'application/json'],
    ...['Content-Length', String(body.length)],
    ...['Cache-Control', 'no-store'],
    ...['X-Understudy-Error', code],
    ...(retryAfterSeconds === undefined ? [] : ['Retry-After', String(retryAfterSeconds)]),
    ...(code === 'PROXY_AUTH_REQUIRED' ? ['Proxy-Authenticate', 'Basic realm="Understudy"'] : []),
  ];
  return { head: { status, statusText: undefined, headers }, body };
}

function describe(cause: unknown): string {
  if (cause instanceof AggregateError) return cause.errors.map(describe).join('; ');
  return cause instanceof Error ? cause.message : String(cause);
}
