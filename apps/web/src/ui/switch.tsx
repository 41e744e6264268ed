import { Switch as Radix } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { useFieldControl } from './field';

export function Switch(props: Omit<ComponentProps<typeof Radix.Root>, 'className'>): ReactNode {
  return (
    <Radix.Root
      {...useFieldControl()}
      {...props}
      className="inline-flex h-4.5 w-7.5 shrink-0 items-center rounded-full bg-control p-0.5 transition-colors disabled:opacity-50 aria-checked:bg-accent-solid"
    >
      <Radix.Thumb className="size-3.5 rounded-full bg-white shadow-xs transition-transform data-[state=checked]:translate-x-3" />
    </Radix.Root>
  );
}
