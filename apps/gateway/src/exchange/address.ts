import type { IncomingMessage } from 'node:http';
import { Refusal } from '@understudy/core';

export interface Address {
  subdomain: string;
  /** The start of the path, when that is what named the collection. */
  pathPrefix: string;
  /** The rest, byte for byte. */
  pathAndQuery: string;
}

const PATH_FORM = /^\/c\/([^/?]+)/;

/** Finds the collection's name in the header, the host or the path, in that order. */
export function readAddress(request: IncomingMessage, gatewayDomain: string): Address {
  const { url = '', headers } = request;
  if (!url.startsWith('/')) {
    throw new Refusal('BAD_REQUEST', "The request's target must be a path. Call the collection's URL.");
  }

  const named =
    headers['x-understudy-collection']?.toString() ?? labelUnder(gatewayDomain, headers.host ?? '');
  if (named !== undefined) return addressOf(named, '', url);

  const [prefix, label] = PATH_FORM.exec(url) ?? [];
  if (prefix !== undefined && label !== undefined) return addressOf(label, prefix, url.slice(prefix.length));

  throw new Refusal(
    'COLLECTION_NOT_FOUND',
    `This request names no collection. Use /c/<subdomain>/…, <subdomain>.${gatewayDomain}, ` +
      'or the header X-Understudy-Collection.',
  );
}

function labelUnder(domain: string, host: string): string | undefined {
  const dot = host.indexOf('.');
  if (dot < 0) return undefined;
  const colon = host.indexOf(':', dot);
  const parent = host.slice(dot + 1, colon < 0 ? undefined : colon).toLowerCase();
  return parent === domain || parent === `${domain}.` ? host.slice(0, dot) : undefined;
}

function addressOf(label: string, pathPrefix: string, pathAndQuery: string): Address {
  // What follows `--` names a session, which plays no part in finding the collection.
  const mark = label.indexOf('--');
  return { subdomain: (mark < 0 ? label : label.slice(0, mark)).toLowerCase(), pathPrefix, pathAndQuery };
}
