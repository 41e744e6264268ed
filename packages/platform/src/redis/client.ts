import { once } from 'node:events';
import { isIP } from 'node:net';
import { Redis, type RedisOptions } from 'ioredis';
import { messageOf } from '../config';
import type { Logger } from '../logging';

const RECONNECT_DELAY_MS = 250;
const PATIENCE_MS = 2000;

/** What every connection to the Redis at `url` has in common. */
export function connectionOptions(
  url: string,
): Pick<RedisOptions, 'connectTimeout' | 'keepAlive' | 'tls'> & { retryStrategy: () => number } {
  const { protocol, hostname } = new URL(url);
  const isName = !isIP(hostname.replace(/^\[|\]$/g, ''));
  return {
    retryStrategy: () => RECONNECT_DELAY_MS,
    connectTimeout: 5000,
    keepAlive: 10_000,
    // Node sends no SNI unless it is told to, and hosted Redis services route by it.
    ...(protocol === 'rediss:' && isName && { tls: { servername: hostname } }),
  };
}

/** A client that reconnects for ever, and whose commands fail meanwhile rather than pile up. */
export function connectRedis(url: string, purpose: string, log: Logger): Redis {
  const client = new Redis(url, {
    ...connectionOptions(url),
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
    commandTimeout: PATIENCE_MS,
  });
  let down = false;
  client.on('error', (error) => {
    // The message alone: the error of a refused login carries the password among its command's arguments.
    if (!down) log.warn({ purpose, cause: messageOf(error) }, 'Redis is out of reach');
    down = true;
  });
  client.on('ready', () => {
    if (down) log.info({ purpose }, 'Redis is connected again');
    down = false;
  });
  // Everyone who waits in `whenReady` listens. Not 0 for no limit, as BullMQ adds to this number.
  return client.setMaxListeners(Infinity);
}

/** Waits for the outcome of the next attempt to connect, if the client is not connected. */
export async function whenReady(client: Redis): Promise<void> {
  if (client.status === 'ready') return;
  await once(client, 'ready', { signal: AbortSignal.timeout(PATIENCE_MS) }).catch((error: unknown) => {
    throw new Error(
      error instanceof Error && error.name === 'AbortError' ? 'Redis is silent' : messageOf(error),
    );
  });
}
