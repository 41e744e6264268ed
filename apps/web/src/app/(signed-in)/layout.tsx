import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { readSettings } from '@/auth/settings';
import { ToSignIn } from '@/auth/to-sign-in';
import { SignedIn } from '@/shell/signed-in';

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // This only spares a visitor a call that must fail. The API decides whether a cookie counts.
  const hasCookie = (await cookies()).has(readSettings().sessionCookie);
  return hasCookie ? <SignedIn>{children}</SignedIn> : <ToSignIn />;
}
