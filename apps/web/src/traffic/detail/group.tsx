import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '@/ui/format';

/** A titled part of a drawer, which can be folded away. */
export function Group({
  title,
  count,
  children,
}: {
  title: string;
  count?: number;
  children: ReactNode;
}): ReactNode {
  return (
    <details open className="group/fold shrink-0 border-b text-sm last:border-b-0">
      <summary className="flex h-9 cursor-default items-center gap-1.5 px-4 font-semibold -outline-offset-2 select-none">
        {title}
        {count !== undefined && (
          <span className="font-normal text-faint tabular-nums">{formatCount(count)}</span>
        )}
        <ChevronRight className="size-3 text-faint group-open/fold:rotate-90" />
      </summary>
      <div className="px-4 pb-3.5">{children}</div>
    </details>
  );
}

export type Fact = readonly [name: string, value: ReactNode];

/** Names beside their values. One whose value is `null` or `false` is left out. */
export function Facts({ facts, mono }: { facts: readonly Fact[]; mono?: boolean }): ReactNode {
  return (
    <dl className="grid grid-cols-[min(10rem,35%)_minmax(0,1fr)] gap-x-3 gap-y-1 wrap-anywhere">
      {facts.map(
        ([name, value], at) =>
          value !== null &&
          value !== false && (
            <div key={at} className="contents">
              <dt className="text-muted">{name}</dt>
              <dd className={mono ? 'font-mono whitespace-pre-wrap' : undefined}>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
