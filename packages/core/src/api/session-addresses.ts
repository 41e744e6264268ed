import type { Collection } from './collections';
import type { SessionAddresses } from './sessions';

type Addressable = Pick<Collection, 'subdomain' | 'url' | 'hostUrl' | 'proxyUrl' | 'settings'>;

const DNS_LABEL = /^[\w-]{1,63}$/;

/** Under wildcard DNS a session is named in the host, where not every name fits. */
export function fitsInUrl({ subdomain, url, hostUrl }: Addressable, session: string): boolean {
  return url !== hostUrl || DNS_LABEL.test(`${subdomain}--${session}`);
}

/** A collection's addresses, with a session named in each if one is given. A read-only token gets no key. */
export function addressesOf(collection: Addressable, session?: string): SessionAddresses {
  const { subdomain, url, hostUrl, proxyUrl = '', settings } = collection;
  const headers: SessionAddresses['headers'] = {};
  if (settings.requireKey && proxyUrl) headers['x-understudy-key'] = new URL(proxyUrl).password;
  if (session === undefined) return { url, proxyUrl, headers };

  const label = `${subdomain}--${session}`;
  const proxied = proxyUrl.replace(`//${subdomain}:`, `//${label}:`);
  if (!fitsInUrl(collection, session))
    return { url, proxyUrl: proxied, headers: { ...headers, 'x-understudy-session': session } };
  const own = url === hostUrl ? url.replace(`//${subdomain}.`, `//${label}.`) : `${url}--${session}`;
  return { url: own, proxyUrl: proxied, headers };
}
