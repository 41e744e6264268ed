import { setTimeout as sleep } from 'node:timers/promises';

const MAX_INTERVAL_MS = 400;

/** The benchmarks wait too, and run without Jest. */
const assertionsSoFar = () => (typeof expect === 'undefined' ? 0 : expect.getState().assertionCalls);

/**
 * Repeats `check` until it gives a truthy result, which is passed on, or gives nothing after its assertions have
 * held. A bare `undefined` is no success, or the wait for a field that has vanished would pass.
 *
 * Past the deadline it throws the check's last error. The deadline is below the product's own timeouts of 30 s,
 * which would otherwise bring about what some tests wait for.
 */
export async function eventually<T>(
  check: () => T | Promise<T>,
  { timeoutMs = 25_000, intervalMs = 25 } = {},
): Promise<T> {
  const began = Date.now();
  for (;;) {
    let failure: () => unknown;
    try {
      const assertionsBefore = assertionsSoFar();
      const result = await check();
      if (result || (result === undefined && assertionsSoFar() > assertionsBefore)) return result;
      failure = () => new Error(`Still ${JSON.stringify(result)} after ${timeoutMs} ms: ${check}`);
    } catch (error) {
      failure = () => error;
    }
    const waitedMs = Date.now() - began;
    if (waitedMs > timeoutMs) throw failure();
    // A long wait asks less and less often, so as not to keep the processor from what it waits for.
    await sleep(Math.max(intervalMs, Math.min(waitedMs / 8, MAX_INTERVAL_MS)));
  }
}
