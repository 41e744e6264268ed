import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 20;

/** Polls for what gives no event. False if the time ran out first. */
export async function waitUntil(
  holds: () => boolean | Promise<boolean>,
  timeoutMs: number,
): Promise<boolean> {
  const deadline = Date.now() + timeoutMs;
  while (!(await holds())) {
    if (Date.now() >= deadline) return false;
    await sleep(POLL_MS);
  }
  return true;
}
