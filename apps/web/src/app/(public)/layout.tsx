import type { ReactNode } from 'react';
import { Logo } from '@/shell/logo';

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center bg-canvas px-4 pt-[12dvh] pb-10">
      <p className="mb-7 flex items-center gap-2.5 text-xl font-semibold">
        <Logo className="size-7" />
        Understudy
      </p>
      <div className="w-full max-w-sm">{children}</div>
    </main>
  );
}
