import { Refusal, sessionNameSchema } from '@understudy/core';
import type { CallerStream, Proxied } from '../wire/stream';
import { readProxied } from './proxy-address';

export interface Address {
  subdomain: string;
  /** Undefined for the active one. */
  session: string | undefined;
  /** The start of the path, when that is what named the collection. */
  pathPrefix: string;
  /** The rest, byte for byte. */
  pathAndQuery: string;
  /** Set for a caller of the forward proxy. */
  proxied: Proxied | undefined;
}

const PATH_FORM = /\/c\/[^/?]+/y;

/** Finds the collection's name in the proxy's credentials, the header, the host or the path, in that order. */
export function readAddress(caller: CallerStream, gatewayDomain: string): Address {
  const { target: url } = caller.head;
  const viaProxy = readProxied(caller);
  if (viaProxy) return addressOf(caller, viaProxy.proxied.label, '', viaProxy.pathAndQuery, viaProxy.proxied);

  const named =
    caller.header('x-understudy-collection') ?? labelUnder(gatewayDomain, caller.header('host') ?? '');
  if (named !== undefined) return addressOf(caller, named, '', url);

  PATH_FORM.lastIndex = 0;
  if (PATH_FORM.test(url)) {
    const end = PATH_FORM.lastIndex;
    return addressOf(caller, url.slice('/c/'.length, end), url.slice(0, end), url.slice(end));
  }

  throw new Refusal(
    'COLLECTION_NOT_FOUND',
    `This request names no collection. Use /c/<subdomain>/…, <subdomain>.${gatewayDomain}, ` +
      'or the header X-Understudy-Collection.',
  );
}

function labelUnder(domain: string, host: string): string | undefined {
  const dot = host.indexOf('.');
  // Most hosts differ from the domain in its first letter, and need not be taken apart.
  if (dot < 0 || host.charAt(dot + 1).toLowerCase() !== domain.charAt(0)) return undefined;
  const colon = host.indexOf(':', dot);
  const parent = host.slice(dot + 1, colon < 0 ? undefined : colon).toLowerCase();
  return parent === domain || parent === `${domain}.` ? host.slice(0, dot) : undefined;
}

function addressOf(
  caller: CallerStream,
  label: string,
  pathPrefix: string,
  pathAndQuery: string,
  proxied?: Proxied,
): Address {
  const mark = label.indexOf('--');
  const session = caller.header('x-understudy-session') ?? (mark < 0 ? undefined : label.slice(mark + 2));
  return {
    subdomain: (mark < 0 ? label : label.slice(0, mark)).toLowerCase(),
    session: session === undefined ? undefined : readSession(session),
    pathPrefix,
    pathAndQuery,
    proxied,
  };
}

function readSession(written: string): string {
  const { data } = sessionNameSchema.safeParse(written);
  if (data !== undefined) return data;
  throw new Refusal(
    'BAD_REQUEST',
    `"${written.slice(0, 101)}" cannot name a session. Use up to 100 letters, digits, "_", "." and "-".`,
  );
}
