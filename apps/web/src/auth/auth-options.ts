import { ApiError, type ClientOptions, createClient, endpointFor } from '@understudy/client';
import { CLIENT_ADDRESS_HEADER, WEB_KEY_HEADER, verifiedLoginRoute } from '@understudy/platform/dashboard';
import { cookies } from 'next/headers';
import type { AuthOptions, CookiesOptions } from 'next-auth';
import credentialsProvider from 'next-auth/providers/credentials';
import { identityProviders, verifiedEmailOf } from './identity-providers';
import { type Settings, readSettings } from './settings';

declare module 'next-auth' {
  interface User {
    loginToken?: string;
  }
}
declare module 'next-auth/jwt' {
  interface JWT {
    loginToken?: string;
  }
}

/** As long as the API keeps a login. */
const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Made for each request: the cookies depend on its scheme, and the API's throttle on its address. */
export function authOptions(headers: Headers): AuthOptions {
  const settings = readSettings();
  const asWebRole: ClientOptions = {
    url: settings.apiUrl,
    headers: {
      [WEB_KEY_HEADER]: settings.webKey,
      [CLIENT_ADDRESS_HEADER]: headers.get(CLIENT_ADDRESS_HEADER) ?? 'unknown',
    },
  };
  const ownCookies = cookiesFor(settings, headers.get('x-forwarded-proto') === 'https');
  return {
    secret: settings.authSecret,
    pages: { signIn: '/sign-in', error: '/sign-in', signOut: '/account' },
    cookies: ownCookies,
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    // The cookie is the login's token and claims nothing, so the API alone decides whether it still counts.
    jwt: {
      encode: ({ token }) => token?.loginToken ?? '',
      decode: ({ token }) => (token ? { loginToken: token } : null),
    },
    providers: [
      credentialsProvider({
        credentials: { email: {}, password: {} },
        async authorize(given) {
          const body = { email: given?.email ?? '', password: given?.password ?? '' };
          const { token, user } = await createClient(asWebRole).accounts.login({ body });
          return { id: user.id, loginToken: token };
        },
      }),
      ...identityProviders(settings),
    ],
    callbacks: {
      async signIn({ user, account, profile }) {
        if (account?.type !== 'oauth') return true;
        try {
          const email = await verifiedEmailOf(account, profile);
          if (email === undefined) return '/sign-in?error=unverified';
          const body = { email, name: user.name ?? null };
          const { kind, token } = await endpointFor(verifiedLoginRoute, asWebRole)({ body });
          if (kind === 'verification') {
            const next = (await cookies()).get(ownCookies.callbackUrl.name)?.value ?? '/';
            return `/verify-email/${token}?${new URLSearchParams({ from: 'provider', next })}`;
          }
          user.loginToken = token;
          return true;
        } catch (error) {
          if (error instanceof ApiError && error.code === 'FORBIDDEN') return '/sign-in?error=uninvited';
          console.error(`Signing in with ${account.provider} failed: ${String(error)}`);
          return '/sign-in?error=failed';
        }
      },
      jwt: ({ token, user, account }) => (account ? { loginToken: user.loginToken } : token),
    },
    events: {
      async signOut({ token }) {
        await createClient({ ...asWebRole, token: token.loginToken }).accounts.logout({});
      },
    },
    // It would ask for NEXTAUTH_URL, which an instance with several origins cannot have.
    logger: { warn: () => undefined },
  };
}

function cookiesFor({ cookiePrefix, sessionCookie }: Settings, secure: boolean): CookiesOptions {
  const options = { httpOnly: true, sameSite: 'lax', path: '/', secure } as const;
  const forSignIn = (name: string, maxAge?: number): CookiesOptions['state'] => ({
    name: `${cookiePrefix}.${name}`,
    options: { ...options, path: '/api/auth', maxAge },
  });
  return {
    sessionToken: { name: sessionCookie, options },
    csrfToken: forSignIn('csrf'),
    callbackUrl: forSignIn('callback'),
    pkceCodeVerifier: forSignIn('pkce', 900),
    state: forSignIn('state', 900),
    nonce: forSignIn('nonce', 900),
  };
}
