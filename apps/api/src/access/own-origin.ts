import type { IncomingHttpHeaders } from 'node:http';
import { Refusal, tryUrl } from '@understudy/core';

/**
 * Where the browser says that a request was made. `SameSite` cannot tell: the gateway's pages, which tenants
 * write, are on our host at another port. Over plain HTTP to another machine there is no `Sec-Fetch-Site`.
 */
export function sourceOf(
  headers: IncomingHttpHeaders,
  publicUrl: string | undefined,
): 'own' | 'other' | 'unknown' {
  const site = headers['sec-fetch-site'];
  if (site === 'same-origin') return 'own';
  if (site !== undefined && site !== 'none') return 'other';
  const page = headers.origin ?? headers.referer;
  if (page === undefined) return 'unknown';
  const origin = tryUrl(page)?.origin;
  if (origin === undefined) return 'other';
  const isPublic = publicUrl !== undefined && origin === new URL(publicUrl).origin;
  return isPublic || origin === `http://${headers.host ?? ''}` ? 'own' : 'other';
}

export function foreignOrigin(): Refusal {
  return new Refusal(
    'FORBIDDEN',
    "The dashboard's login counts only on its own pages. Elsewhere, send a token. Behind a proxy, set UNDERSTUDY_PUBLIC_URL.",
  );
}
