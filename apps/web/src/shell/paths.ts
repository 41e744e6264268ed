import { tryUrl } from '@understudy/core';
import type { Collection, Environment, Org } from '@understudy/core/api';

type Named = Pick<Org, 'slug'>;

export const paths = {
  signIn: (next = '/'): string => (next === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(next)}`),
  collections: ({ slug }: Named, kind?: Environment['kind']): string =>
    `/o/${slug}${kind ? `?env=${kind}` : ''}`,
  orgSettings: ({ slug }: Named, screen: string): string => `/o/${slug}/${screen}`,
  collection: ({ slug }: Named, { subdomain }: Pick<Collection, 'subdomain'>, screen = 'rules'): string =>
    `/o/${slug}/c/${subdomain}/${screen}`,
};

/** `next` comes from the address bar, and must not lead to another site. */
export function localPath(next: string | null): string {
  const target = next === null ? undefined : tryUrl(next, location.origin);
  return target?.origin === location.origin ? target.href : '/';
}
