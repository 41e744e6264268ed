import { clsx } from 'clsx';
import type { ReactNode } from 'react';

/** The upload is measured. The server's `work` after it is not, so there the bar pulses. */
export function Progress({ sentShare, work }: { sentShare: number; work: string }): ReactNode {
  const percent = Math.floor(sentShare * 100);
  const isSent = percent >= 100;
  const label = isSent ? work : 'Uploading';
  return (
    <div className="flex flex-col gap-1.5 text-sm text-muted">
      <p className="flex justify-between">
        <span role="status">{label}…</span>
        {!isSent && <span className="tabular-nums">{percent}%</span>}
      </p>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={isSent ? undefined : percent}
        className="h-1.5 overflow-hidden rounded-full bg-hover"
      >
        <div
          className={clsx('h-full bg-accent-solid transition-[width]', isSent && 'motion-safe:animate-pulse')}
          style={{ width: `${percent}%` }}
        />
      </div>
    </div>
  );
}
