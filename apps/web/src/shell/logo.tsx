import type { ReactNode } from 'react';

/** One who stands in front of another. */
export function Logo({ className = 'size-5' }: { className?: string }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden className={className}>
      <rect width="24" height="24" rx="6" className="fill-accent-solid" />
      <circle cx="14.5" cy="12" r="5" fill="none" stroke="white" strokeOpacity=".6" strokeWidth="1.5" />
      <circle cx="9.5" cy="12" r="5" fill="white" />
    </svg>
  );
}
