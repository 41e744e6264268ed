// The gateway's own errors as HTTP, each with the id under which its cause is kept.
import { randomBytes } from 'node:crypto';
import type { Refusal, ReplyHead } from '@understudy/core';

const PROCESS = randomBytes(5).toString('hex');

let currentMs = 0;
let prefix = '';
let count = 0;

/** The time comes first, so that new entries go to the end of the database's index. */
export function newRequestId(): string {
  const nowMs = Date.now();
  // A clock that is set back must not bring a prefix round again.
  if (nowMs > currentMs) {
    currentMs = nowMs;
    prefix = `req_${nowMs.toString(36).padStart(9, '0')}${PROCESS}`;
    count = 0;
  }
  return prefix + (count++).toString(36);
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
