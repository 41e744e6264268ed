import { clsx } from 'clsx';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { useFieldControl } from './field';
import type { ChoiceProps } from './select';

/** A few choices, all in sight. */
export function Segmented<Value extends string>({
  value,
  onValueChange,
  options,
  size,
  className,
  ...props
}: ChoiceProps<Value>): ReactNode {
  return (
    <RadioGroup.Root
      {...useFieldControl()}
      {...props}
      orientation="horizontal"
      value={value ?? null}
      onValueChange={(picked) => {
        const option = options.find((each) => each.value === picked);
        if (option) onValueChange(option.value);
      }}
      className={clsx(
        'relative inline-flex w-fit shrink-0 rounded-md bg-hover p-0.5',
        size === 'sm' ? 'h-7' : 'h-8',
        className,
      )}
    >
      {options.map((option) => (
        <RadioGroup.Item
          key={option.value}
          value={option.value}
          disabled={option.disabled}
          title={option.description}
          className="flex flex-1 items-center justify-center gap-1.5 rounded-[5px] px-2.5 text-sm font-medium whitespace-nowrap text-muted hover:text-ink disabled:opacity-50 aria-checked:bg-surface aria-checked:text-ink aria-checked:shadow-xs dark:aria-checked:bg-line-strong"
        >
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
