import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError } from '@understudy/client';
import { describeFailure } from '../remote';
import type { Link } from './link';
import { type PushOptions, push } from './push';

/** Looking works where events do not: in containers, on network disks, and across an editor's renames. */
const LOOK_EVERY_MS = 200;
const RETRY_MS = 2000;

/** Pushes now and after each change, until it is interrupted. A push that fails waits for the next change. */
export async function watch(link: Link, options: PushOptions): Promise<number> {
  const { disk } = link;
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  /** False once it has been interrupted. */
  const pause = (ms: number): Promise<boolean> => sleep(ms, true, stop).catch(() => false);

  console.error(`Watching ${disk.root} for changes. Ctrl+C stops.`);
  let seen = disk.stamp();
  let tried: string | undefined;
  let reported: string | undefined;
  let next = options;
  while (await pause(LOOK_EVERY_MS)) {
    try {
      const before = seen;
      seen = disk.stamp();
      // A checkout or a formatter is left to finish first.
      if (seen !== before || seen === tried) continue;
      tried = seen;
      await push(link, next);
      // What a teammate does while this runs is not what the user agreed to overwrite.
      next = { ...options, force: undefined, base: undefined };
      reported = undefined;
    } catch (error) {
      const message = describeFailure(error);
      if (message === undefined || (error instanceof ApiError && [401, 403, 404].includes(error.status)))
        throw error;
      const isPassing = error instanceof ApiError && (error.status === 0 || error.status >= 500);
      if (message !== reported || !isPassing) console.error(message);
      reported = message;
      if (isPassing) tried = undefined;
      await pause(isPassing ? RETRY_MS : 0);
    }
  }
  return 0;
}
