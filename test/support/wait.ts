import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Repeats `check` until it neither throws nor gives `false`, and gives its result.
 * Past the deadline it throws the check's last error. The deadline is below the product's own timeouts of 30 s,
 * which would otherwise bring about what some tests wait for.
 */
export async function eventually<T>(
  check: () => T | Promise<T>,
  { timeoutMs = 25_000, intervalMs = 25 } = {},
): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      const result = await check();
      if (result === false) throw new Error(`Still false after ${timeoutMs} ms: ${check}`);
      return result;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(intervalMs);
  }
}
