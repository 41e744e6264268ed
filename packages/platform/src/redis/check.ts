import { StartupError, messageOf } from '../config';
import { createLogger } from '../logging';
import { connectRedis, whenReady } from './client';

/** The answers of a Redis that will never take this URL, however long we wait. */
const REFUSAL = /WRONGPASS|NOAUTH|NOPERM|invalid password|DB index|SELECT is not allowed/;

/**
 * Stops the start if Redis refuses the URL's login or database number. One that is merely down stops
 * nothing, as gateways serve without it: the warning to print is given instead.
 */
export async function checkRedis(url: string): Promise<string | undefined> {
  const client = connectRedis(url, 'check', createLogger('check', { logLevel: 'silent' }));
  const redis = `The Redis at ${client.options.host ?? ''}:${client.options.port ?? ''}`;
  try {
    await whenReady(client);
    await client.ping();
    return undefined;
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '');
    if (!REFUSAL.test(reason)) {
      return `${redis} does not answer (${reason}). Until it does, jobs wait and changes reach gateways late.`;
    }
    throw new StartupError(
      `${redis} cannot be used: ${reason}. Check the user, password and database number in UNDERSTUDY_REDIS_URL.`,
    );
  } finally {
    client.disconnect();
  }
}
