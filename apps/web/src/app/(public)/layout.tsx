import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { EntranceProvider } from '@/auth/entrance';
import { identityProviders } from '@/auth/identity-providers';
import { readSettings } from '@/auth/settings';
import { Logo } from '@/shell/logo';

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const jar = await cookies();
  const settings = readSettings();
  const entrance = {
    signup: settings.signup,
    providers: identityProviders(settings).map(({ id, name }) => ({ id, name })),
    hasCookie: jar.has(settings.sessionCookie),
  };
  return (
    <main className="flex min-h-dvh flex-col items-center bg-canvas px-4 pt-[10dvh] pb-10">
      <p className="mb-7 flex items-center gap-2.5 text-xl font-semibold">
        <Logo className="size-7" />
        Understudy
      </p>
      <div className="w-full max-w-sm">
        <EntranceProvider value={entrance}>{children}</EntranceProvider>
      </div>
    </main>
  );
}
