import type { Collection } from '@understudy/core/api';

export interface Addresses {
  url: string;
  proxyUrl: string;
  headers: Record<string, string>;
}

const DNS_LABEL = /^[\w-]{1,63}$/;

/** A collection's addresses, with a session named in each. */
export function addressesOf(collection: Collection, session: string): Addresses {
  const { subdomain, url, hostUrl, proxyUrl, settings } = collection;
  const label = `${subdomain}--${session}`;
  if (url === hostUrl && !DNS_LABEL.test(label)) {
    throw new RangeError(
      `"${label}" cannot begin a host name, which takes up to 63 characters and no dot. Give the session another name.`,
    );
  }
  // Only a read-only token gets none, and that one is about to be refused its session.
  const key = proxyUrl === undefined ? '' : new URL(proxyUrl).password;
  return {
    url: url === hostUrl ? url.replace(`//${subdomain}.`, `//${label}.`) : `${url}--${session}`,
    proxyUrl: proxyUrl?.replace(`//${subdomain}:`, `//${label}:`) ?? '',
    headers: settings.requireKey ? { 'x-understudy-key': key } : {},
  };
}
