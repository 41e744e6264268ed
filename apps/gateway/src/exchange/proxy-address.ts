import { Refusal, parseTarget, tryUrl } from '@understudy/core';
import type { CallerStream, Proxied } from '../wire/stream';

const ABSOLUTE_FORM = /^(?:http|ws)(s?):\/\/([^/?#]*)(.*)$/is;
const AUTHORITY = /^([\w.-]{1,253}|\[[\da-f:.]{2,45}\])(:\d{1,5})?$/i;

/** The same words whatever is wrong, so that they tell nothing about which collections exist. */
export function proxyAuthRequired(): Refusal {
  return new Refusal(
    'PROXY_AUTH_REQUIRED',
    "Use the collection's proxyUrl as the proxy: its user is the subdomain, and its password the key.",
  );
}

/** Undefined for a request that is not meant for a proxy. */
export function readProxied(caller: CallerStream): { proxied: Proxied; pathAndQuery: string } | undefined {
  const { target: url, method } = caller.head;
  const { tunnel } = caller.connection;
  if (tunnel && method !== 'CONNECT') {
    const pathAndQuery = url.startsWith('/') ? url : ABSOLUTE_FORM.exec(url)?.[3];
    if (pathAndQuery === undefined) throw new Refusal('BAD_REQUEST', "The request's target must be a path.");
    return { proxied: tunnel, pathAndQuery };
  }
  if (url.startsWith('/') && method !== 'CONNECT') return undefined;

  const [, secure, authority = '', pathAndQuery = ''] =
    method === 'CONNECT' ? ['', 's', url] : (ABSOLUTE_FORM.exec(url) ?? []);
  const origin = `http${secure ? 's' : ''}://${authority}`;
  if (tunnel || !AUTHORITY.test(authority) || !tryUrl(origin)) {
    throw new Refusal(
      'BAD_REQUEST',
      "The request's target must be a path, an http URL, or for CONNECT a host and port.",
    );
  }
  return { proxied: { ...credentialsOf(caller), target: parseTarget(origin) }, pathAndQuery };
}

function credentialsOf(caller: CallerStream): Pick<Proxied, 'label' | 'key'> {
  const encoded = /^Basic +(\S+)$/i.exec(caller.header('proxy-authorization') ?? '')?.[1] ?? '';
  const [, label, key] = /^([^:]+):(.+)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  if (label === undefined || key === undefined) throw proxyAuthRequired();
  return { label, key };
}
