import { type ReactNode, useEffect, useState } from 'react';
import { formatDateTime, formatRelative } from './format';

/** The time, as of the latest tick. */
export function useNow(tickMs = 30_000): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), tickMs);
    return () => clearInterval(timer);
  }, [tickMs]);
  return now;
}

export function TimeAgo({ at }: { at: number }): ReactNode {
  return (
    <time dateTime={new Date(at).toISOString()} title={formatDateTime(at)} className="truncate text-muted">
      {formatRelative(at, useNow())}
    </time>
  );
}
