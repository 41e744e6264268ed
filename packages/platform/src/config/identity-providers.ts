import { z } from 'zod';
import { StartupError } from './startup-error';

interface OAuthClient {
  clientId: string;
  clientSecret: string;
}

/** Who else may vouch for a person who signs in to the dashboard. */
export interface IdentityProviders {
  github?: OAuthClient;
  google?: OAuthClient;
  oidc?: OAuthClient & { issuer: string; name: string };
}

type Variables = Record<string, string | undefined>;

/** Undefined if none of the provider's variables is set. */
function clientOf(given: Variables, provider: string, more: string[] = []): OAuthClient | undefined {
  const names = ['CLIENT_ID', 'CLIENT_SECRET', ...more].map((name) => `UNDERSTUDY_${provider}_${name}`);
  const present = names.find((name) => given[name] !== undefined);
  const missing = names.filter((name) => given[name] === undefined);
  if (present === undefined) return undefined;
  if (missing.length > 0) throw new StartupError(`${present} is set, so set ${missing.join(' and ')} too.`);
  const [clientId = '', clientSecret = ''] = names.map((name) => given[name]);
  return { clientId, clientSecret };
}

export function identityProvidersIn(given: Variables): IdentityProviders {
  const oidc = clientOf(given, 'OIDC', ['ISSUER']);
  const { UNDERSTUDY_OIDC_ISSUER: issuer = '', UNDERSTUDY_OIDC_NAME: name = 'single sign-on' } = given;
  if (oidc && !z.url({ protocol: /^https?$/ }).safeParse(issuer).success) {
    throw new StartupError(
      `UNDERSTUDY_OIDC_ISSUER must be a URL such as https://id.example.com, not "${issuer}".`,
    );
  }
  return {
    github: clientOf(given, 'GITHUB'),
    google: clientOf(given, 'GOOGLE'),
    oidc: oidc && { ...oidc, issuer, name },
  };
}
