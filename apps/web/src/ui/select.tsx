import { clsx } from 'clsx';
import { Check, ChevronDown } from 'lucide-react';
import { Select as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { useFieldControl } from './field';
import { keepMovedFocus } from './focus';

export interface Option<Value extends string> {
  value: Value;
  label: ReactNode;
  description?: string;
  disabled?: boolean;
}

export interface ChoiceProps<Value extends string> {
  value: Value | undefined;
  onValueChange: (value: NoInfer<Value>) => void;
  options: readonly Option<Value>[];
  /** Needed outside a `Field`. */
  'aria-label'?: string;
  size?: 'sm' | 'md';
  disabled?: boolean;
  className?: string;
}

// Radix keeps the empty string for "nothing chosen", and here it is a value like any other: "All methods".
const encode = (value: string): string => `=${value}`;

export function Select<Value extends string>({
  value,
  onValueChange,
  options,
  placeholder,
  size,
  className,
  ...props
}: ChoiceProps<Value> & { placeholder?: string }): ReactNode {
  return (
    <Radix.Root
      value={value === undefined ? '' : encode(value)}
      onValueChange={(picked) => {
        const option = options.find((each) => encode(each.value) === picked);
        if (option) onValueChange(option.value);
      }}
    >
      <Radix.Trigger
        {...useFieldControl()}
        {...props}
        className={clsx(
          'control flex items-center justify-between gap-2 pr-2 text-left data-placeholder:text-faint',
          size === 'sm' && 'h-7 text-sm',
          className,
        )}
      >
        <span className="truncate">
          <Radix.Value placeholder={placeholder} />
        </span>
        <ChevronDown className="text-faint" />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          position="popper"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
          className="floating max-h-[min(24rem,var(--radix-select-content-available-height))] max-w-md min-w-(--radix-select-trigger-width)"
        >
          <Radix.Viewport className="p-1">
            {options.map((option) => (
              <Radix.Item
                key={option.value}
                value={encode(option.value)}
                disabled={option.disabled}
                className="option py-1"
              >
                <div className="min-w-0 flex-1 wrap-anywhere">
                  <Radix.ItemText>{option.label}</Radix.ItemText>
                  {option.description && <p className="text-sm text-faint">{option.description}</p>}
                </div>
                <span className="w-3.5">
                  <Radix.ItemIndicator>
                    <Check />
                  </Radix.ItemIndicator>
                </span>
              </Radix.Item>
            ))}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
