import type { Account } from 'next-auth';
import githubProvider from 'next-auth/providers/github';
import googleProvider from 'next-auth/providers/google';
import type { Provider } from 'next-auth/providers/index';
import { z } from 'zod';
import { verifiedEmailIn } from './claims';
import type { Settings } from './settings';

const GITHUB_TIMEOUT_MS = 10_000;

/** Those that the operator has configured. */
export function identityProviders({ providers: { github, google, oidc } }: Settings): Provider[] {
  return [
    github && githubProvider(github),
    google && googleProvider(google),
    oidc && oidcProvider(oidc),
  ].filter((provider) => provider !== undefined);
}

function oidcProvider({ issuer, ...client }: NonNullable<Settings['providers']['oidc']>): Provider {
  return {
    ...client,
    id: 'oidc',
    type: 'oauth',
    wellKnown: `${issuer.replace(/\/+$/, '')}/.well-known/openid-configuration`,
    authorization: { params: { scope: 'openid email profile' } },
    checks: ['pkce', 'state', 'nonce'],
    idToken: true,
    // Many providers leave the email out of the ID token.
    userinfo: { request: ({ client: openId, tokens }) => openId.userinfo(tokens.access_token ?? '') },
    profile: (claims) => {
      const { sub, name } = z.object({ sub: z.string(), name: z.string().nullish() }).parse(claims);
      return { id: sub, name };
    },
  };
}

const githubEmails = z.array(z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }));

/** Undefined unless the provider says that it has verified the address. */
export async function verifiedEmailOf(account: Account, profile: unknown): Promise<string | undefined> {
  if (account.provider !== 'github') return verifiedEmailIn(profile, account.id_token);
  // The profile's own address comes with no word on that.
  const response = await fetch('https://api.github.com/user/emails', {
    headers: { authorization: `Bearer ${account.access_token ?? ''}` },
    signal: AbortSignal.timeout(GITHUB_TIMEOUT_MS),
  });
  return githubEmails.parse(await response.json()).find(({ primary, verified }) => primary && verified)
    ?.email;
}
