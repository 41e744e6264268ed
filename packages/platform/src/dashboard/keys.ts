import { createHmac } from 'node:crypto';

/** The API tells the web role where the browser is, and the web role tells it back when it signs in. */
export const CLIENT_ADDRESS_HEADER = 'x-understudy-client-address';
export const WEB_KEY_HEADER = 'x-understudy-web-key';

/** What the API and the web role agree on by having the same secret. */
export interface DashboardKeys {
  /** Browsers share cookies between ports, so each instance has names of its own. The gateway strips them all. */
  cookiePrefix: string;
  /** It holds a login's token. */
  sessionCookie: string;
  /** Proves to the API that a call is the web role's. */
  webKey: string;
  /** next-auth's own secret. */
  authSecret: string;
}

export function dashboardKeys(secret: string): DashboardKeys {
  const derive = (purpose: string): string =>
    createHmac('sha256', secret).update(`dashboard ${purpose}`).digest('hex');
  const cookiePrefix = `understudy.${derive('cookies').slice(0, 8)}`;
  return {
    cookiePrefix,
    sessionCookie: `${cookiePrefix}.session`,
    webKey: derive('web role'),
    authSecret: derive('next-auth'),
  };
}
