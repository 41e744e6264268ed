import { signIn, signOut } from 'next-auth/react';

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
