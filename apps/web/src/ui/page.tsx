import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface PageProps {
  title: string;
  /** After the title: filters, a count. */
  toolbar?: ReactNode;
  /** At the right. */
  actions?: ReactNode;
  /** `full` leaves scrolling to the content, which is a flex column. The others are centred, and scroll. */
  width?: 'full' | 'wide' | 'narrow';
  children: ReactNode;
}

/** A screen within the shell. */
export function Page({ title, toolbar, actions, width = 'full', children }: PageProps): ReactNode {
  return (
    <div className="flex min-h-0 min-w-0 flex-1 flex-col">
      <div className="flex h-12 shrink-0 items-center gap-2 border-b px-4">
        <h1 className="mr-2 truncate text-lg font-semibold">{title}</h1>
        {toolbar}
        <div className="ml-auto flex shrink-0 items-center gap-2">{actions}</div>
      </div>
      {width === 'full' ? (
        <div className="relative flex min-h-0 flex-1 flex-col">{children}</div>
      ) : (
        <div className="relative min-h-0 flex-1 overflow-y-auto">
          <div
            className={clsx(
              'mx-auto flex flex-col gap-8 p-6 pb-16',
              width === 'wide' ? 'max-w-6xl' : 'max-w-3xl',
            )}
          >
            {children}
          </div>
        </div>
      )}
    </div>
  );
}

export function Section({
  title,
  description,
  actions,
  children,
}: {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-3">
      <div className="flex items-end justify-between gap-8">
        <div className="min-w-0">
          <h2 className="font-semibold">{title}</h2>
          {description && <p className="mt-0.5 text-muted">{description}</p>}
        </div>
        {actions && <div className="flex shrink-0 items-center gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}
