import { createClient } from '@understudy/client';
import type { Org, Signup } from '@understudy/core/api';
import { signIn, signOut } from 'next-auth/react';
import { api } from '@/data/api';

const UNREACHABLE = 'Understudy cannot be reached. Is it running?';

/** Rejects with the API's words. */
export async function signInWithPassword(email: string, password: string): Promise<void> {
  const result = await signIn('credentials', { email, password, redirect: false, callbackUrl: '/' }).catch(
    () => undefined,
  );
  if (!result?.ok || result.error) throw new Error(result?.error ?? UNREACHABLE);
}

/** Loads the page afresh, so that nothing of this account stays in memory. */
export async function signOutTo(href: string): Promise<void> {
  await signOut({ redirect: false, callbackUrl: '/' });
  location.assign(href);
}

export async function signUp(body: Signup): Promise<Org> {
  const { token, org } = await api.accounts.signup({ body });
  // Only next-auth sets the cookie, with a login of its own, so this one is ended unused.
  await createClient({ token }).accounts.logout({});
  await signInWithPassword(body.email, body.password);
  return org;
}
