import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Link } from '@/ui/link';
import { AccountMenu } from './account-menu';
import { Logo } from './logo';

interface Props {
  /** The switchers that say where one is. */
  trail?: ReactNode;
  status?: ReactNode;
  nav?: ReactNode;
  production?: boolean;
  children: ReactNode;
}

export function Frame({ trail, status, nav, production, children }: Props): ReactNode {
  return (
    <div className="flex h-dvh min-w-3xl flex-col bg-canvas">
      <a href="#screen" className="floating fixed -top-20 left-2 px-3 py-1.5 focus:top-2">
        Skip to the content
      </a>
      <header
        className={clsx(
          'flex h-11 shrink-0 items-center gap-0.5 pr-2 pl-2.5',
          production && 'bg-red-soft shadow-[inset_0_2px_var(--red-solid)]',
        )}
      >
        <Link href="/" aria-label="Understudy" className="rounded-md p-1">
          <Logo />
        </Link>
        {trail}
        <div className="ml-auto flex min-w-0 items-center gap-2 pl-4">
          {status}
          <AccountMenu />
        </div>
      </header>
      <div className="flex min-h-0 flex-1">
        {nav}
        <main
          id="screen"
          className={clsx(
            'flex min-w-0 flex-1 overflow-hidden border-t bg-surface',
            nav && 'rounded-tl-lg border-l',
          )}
        >
          {children}
        </main>
      </div>
    </div>
  );
}

/** The whole window, until it is known what belongs there. */
export function Splash({ children }: { children?: ReactNode }): ReactNode {
  return (
    <main className="flex h-dvh items-center justify-center bg-canvas">
      {children ? (
        children
      ) : (
        <div role="status" aria-label="Loading">
          <Logo className="size-8 motion-safe:animate-pulse" />
        </div>
      )}
    </main>
  );
}
