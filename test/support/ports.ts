import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

const LOWEST = 12_000;
const SHARES = 8;
const SHARE_SIZE = 2500;

/** A port is bound only seconds after it was found free, so each of Jest's workers draws from its own share. */
const firstOfShare = LOWEST + (Number(process.env.JEST_WORKER_ID ?? 0) % SHARES) * SHARE_SIZE;
const handedOut = new Set<number>();

/** A free loopback port below the range that the kernel hands out, so that it stays free over a restart. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = firstOfShare + randomInt(SHARE_SIZE);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    if (await isFree(port)) return port;
  }
}

export function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().once('error', () => resolve(false));
    server.listen(port, '127.0.0.1', () => server.close(() => resolve(true)));
  });
}
