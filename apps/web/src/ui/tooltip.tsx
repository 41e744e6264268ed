import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  content: ReactNode;
  side?: 'top' | 'right' | 'bottom' | 'left';
  className?: string;
  children: ReactElement;
}

export function Tooltip({ content, side, className = '', children }: Props): ReactNode {
  return (
    <Radix.Root>
      {/* Focus that a closing dialog hands back is no request for a hint. */}
      <Radix.Trigger asChild onFocus={(event) => event.relatedTarget ?? event.preventDefault()}>
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          side={side}
          sideOffset={6}
          collisionPadding={8}
          className={`z-60 max-w-xs rounded-md bg-ink px-2 py-1 text-sm wrap-anywhere text-surface ${className}`}
        >
          {content}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
