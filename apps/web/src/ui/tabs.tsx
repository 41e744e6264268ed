import { clsx } from 'clsx';
import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

export interface Tab<Value extends string> {
  value: Value;
  label: string;
  /** A count or a mark, after the label. */
  badge?: ReactNode;
}

interface Props<Value extends string> {
  label: string;
  value: Value;
  onValueChange: (value: NoInfer<Value>) => void;
  tabs: readonly Tab<Value>[];
  /** At the right end of the strip. */
  actions?: ReactNode;
  /** Focus alone does not choose a tab: for where leaving one may ask a question. */
  manual?: boolean;
  className?: string;
  /** What the chosen tab shows. It scrolls by itself. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  value,
  onValueChange,
  tabs,
  actions,
  manual,
  className,
  children,
}: Props<Value>): ReactNode {
  return (
    <Radix.Root
      value={value}
      activationMode={manual ? 'manual' : 'automatic'}
      onValueChange={(picked) => {
        const tab = tabs.find((each) => each.value === picked);
        if (tab) onValueChange(tab.value);
      }}
      className={clsx('flex min-h-0 min-w-0 flex-1 flex-col', className)}
    >
      <div className="flex h-9 shrink-0 items-center gap-1 px-2 shadow-[inset_0_-1px_var(--line)]">
        <Radix.List aria-label={label} className="flex h-full flex-1 overflow-x-auto">
          {tabs.map((tab) => (
            <Radix.Trigger
              key={tab.value}
              value={tab.value}
              className="relative flex items-center gap-1.5 px-2 text-sm font-medium whitespace-nowrap text-muted -outline-offset-4 after:absolute after:inset-x-2 after:bottom-0 after:h-0.5 after:rounded-full hover:text-ink aria-selected:text-ink aria-selected:after:bg-accent"
            >
              {tab.label}
              {tab.badge !== undefined && (
                <span className="text-xs text-faint tabular-nums">{tab.badge}</span>
              )}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      <Radix.Content
        value={value}
        className="relative flex min-h-0 flex-1 flex-col overflow-auto -outline-offset-2"
      >
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
