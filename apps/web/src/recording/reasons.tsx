import type { ReactNode } from 'react';
import { formatCount } from '@/ui/format';

const MAX_SUBJECTS_SHOWN = 20;

interface Props {
  title: string;
  items: { subject: string; reason: string }[];
  open?: boolean;
}

/** A folded list that gives each reason once, with all that it applies to. Nothing if there is none. */
export function Reasons({ title, items, open }: Props): ReactNode {
  const subjects = new Map<string, Set<string>>();
  for (const { subject, reason } of items)
    subjects.set(reason, (subjects.get(reason) ?? new Set<string>()).add(subject));
  if (subjects.size === 0) return null;
  return (
    <details open={open}>
      <summary className="cursor-pointer text-sm font-medium">{title}</summary>
      <dl className="mt-2 flex flex-col gap-2 pl-3.5 wrap-anywhere">
        {[...subjects].map(([reason, all]) => (
          <div key={reason}>
            <dt>{reason}</dt>
            <dd className="font-mono text-xs text-muted">
              {[...all].slice(0, MAX_SUBJECTS_SHOWN).join(' · ')}
              {all.size > MAX_SUBJECTS_SHOWN && ` and ${formatCount(all.size - MAX_SUBJECTS_SHOWN)} more`}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
