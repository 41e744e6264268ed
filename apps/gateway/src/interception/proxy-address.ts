import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Refusal, type Target, parseTarget, tryUrl } from '@understudy/core';

/** What a caller of the forward proxy asked for, and with which right. */
export interface Proxied {
  /** The collection's subdomain, and perhaps a session. */
  label: string;
  key: string;
  target: Target;
  /** Within a tunnel, the connection that carries it. */
  carrier?: Socket;
}

/** By the socket that requests arrive on, once a CONNECT has been accepted. */
export const tunnels = new WeakMap<Socket, Proxied>();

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
export function readProxied(
  request: IncomingMessage,
): { proxied: Proxied; pathAndQuery: string } | undefined {
  const { url = '', method, socket } = request;
  const tunnel = tunnels.get(socket);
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
  return { proxied: { ...credentialsOf(request), target: parseTarget(origin) }, pathAndQuery };
}

function credentialsOf({ headers }: IncomingMessage): Pick<Proxied, 'label' | 'key'> {
  const encoded = /^Basic +(\S+)$/i.exec(headers['proxy-authorization'] ?? '')?.[1] ?? '';
  const [, label, key] = /^([^:]+):(.+)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  if (label === undefined || key === undefined) throw proxyAuthRequired();
  return { label, key };
}
