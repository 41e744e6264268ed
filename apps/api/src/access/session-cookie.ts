import type { IncomingHttpHeaders } from 'node:http';
import type { Runtime } from '../runtime';
import { foreignOrigin, sourceOf } from './own-origin';
import { isSecretToken } from './secret-tokens';

/**
 * The login token in the dashboard's cookie. A `read` may come from the address bar; anything else, a socket
 * too, must show that one of our own pages made it.
 */
export function tokenInCookie(
  headers: IncomingHttpHeaders,
  use: 'read' | 'write',
  { dashboardKeys, config }: Runtime,
): string | undefined {
  const start = `${dashboardKeys.sessionCookie}=`;
  const [cookie, ...planted] = (headers.cookie ?? '').split(/; */).filter((pair) => pair.startsWith(start));
  // A page on another port can add a cookie of the same name, to pass its own login off as the visitor's.
  if (cookie === undefined || planted.length > 0) return undefined;
  const source = sourceOf(headers, config.publicUrl);
  if (source === 'other' || (source === 'unknown' && use === 'write')) throw foreignOrigin();
  const token = cookie.slice(start.length);
  return isSecretToken('login', token) ? token : undefined;
}
