import type { IncomingHttpHeaders } from 'node:http';
import { WEB_KEY_HEADER } from '@understudy/platform/dashboard';
import type { Runtime } from '../runtime';
import { hashOf } from './secret-tokens';

export function isFromWebRole(headers: IncomingHttpHeaders, { dashboardKeys }: Runtime): boolean {
  const given = headers[WEB_KEY_HEADER];
  // Hashed, so that the time taken says nothing of the key.
  return typeof given === 'string' && hashOf(given) === hashOf(dashboardKeys.webKey);
}
