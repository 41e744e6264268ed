import { randomBytes } from 'node:crypto';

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
