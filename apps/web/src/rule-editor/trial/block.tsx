import type { ReactNode } from 'react';

/** One section of the panel beside the form. */
export function Block({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-2 border-b px-4 pt-3 pb-4 last:border-b-0">
      <div className="flex h-7 items-center gap-1">
        <h2 className="flex-1 font-semibold">{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}
