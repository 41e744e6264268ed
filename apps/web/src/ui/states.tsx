import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, Info, type LucideIcon, RotateCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { TONES } from './badge';
import { Button } from './button';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  className?: string;
  /** What belongs here, and how it gets here. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, action, className, children }: EmptyProps): ReactNode {
  return (
    <div
      className={clsx('flex flex-1 flex-col items-center justify-center px-6 py-12 text-center', className)}
    >
      <span className="mb-3 rounded-xl border bg-canvas p-2.5 text-muted">
        <Icon className="size-5 stroke-[1.5]" />
      </span>
      <p className="font-semibold">{title}</p>
      {children && <div className="mt-1 max-w-sm wrap-anywhere text-muted">{children}</div>}
      {action && <div className="mt-4 flex max-w-full gap-2 text-left">{action}</div>}
    </div>
  );
}

export function LoadingState({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <div
      role="status"
      aria-label="Loading"
      className="flex w-full flex-col gap-4 p-4 motion-safe:animate-pulse"
    >
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-4 rounded bg-hover" style={{ width: `${90 - ((row * 23) % 45)}%` }} />
      ))}
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: Error; onRetry?: () => void }): ReactNode {
  return (
    <EmptyState
      icon={CircleAlert}
      title="This could not be loaded"
      action={
        onRetry && (
          <Button icon={RotateCw} onClick={onRetry}>
            Try again
          </Button>
        )
      }
    >
      <p role="alert">{error.message}</p>
    </EmptyState>
  );
}

interface Loadable<Data> {
  data: Data | undefined;
  error: Error | null;
  refetch: () => unknown;
}

/** A query's loading and error states. What has loaded stays in sight if a refresh fails. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Loadable<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? (
    <ErrorState error={query.error} onRetry={() => void query.refetch()} />
  ) : (
    <LoadingState />
  );
}

const NOTICE_ICONS = { red: CircleAlert, amber: TriangleAlert, green: CircleCheck, blue: Info };

/** Nothing without children, so `<Notice>{change.formError}</Notice>` can always be there. */
export function Notice({
  tone = 'red',
  action,
  children,
}: {
  tone?: keyof typeof NOTICE_ICONS;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const Icon = NOTICE_ICONS[tone];
  if (!children) return null;
  return (
    <div
      role={tone === 'red' ? 'alert' : 'status'}
      className={clsx('flex items-center gap-2 rounded-md px-3 py-2', TONES[tone])}
    >
      <div className="flex min-w-0 flex-1 gap-2">
        <Icon className="mt-[3px]" />
        <div className="min-w-0 wrap-anywhere">{children}</div>
      </div>
      {action}
    </div>
  );
}
