import { Check, Minus } from 'lucide-react';
import { Checkbox as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

interface Props {
  checked: boolean | 'indeterminate';
  onCheckedChange: (checked: boolean) => void;
  disabled?: boolean;
  /** Needed without children, which are the label otherwise. */
  'aria-label'?: string;
  children?: ReactNode;
}

export function Checkbox({ onCheckedChange, children, ...props }: Props): ReactNode {
  return (
    <label className="relative inline-flex items-center gap-2">
      <Radix.Root
        {...props}
        onCheckedChange={(checked) => onCheckedChange(checked === true)}
        className="flex size-4 shrink-0 items-center justify-center rounded border border-accent-solid bg-accent-solid text-white disabled:opacity-50 data-[state=unchecked]:border-control data-[state=unchecked]:bg-surface"
      >
        <Radix.Indicator>
          {props.checked === true ? (
            <Check className="size-3 stroke-3" />
          ) : (
            <Minus className="size-3 stroke-3" />
          )}
        </Radix.Indicator>
      </Radix.Root>
      {children}
    </label>
  );
}
