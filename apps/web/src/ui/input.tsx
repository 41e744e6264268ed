import { clsx } from 'clsx';
import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { useFieldControl } from './field';

interface TextProps {
  mono?: boolean;
  onValueChange?: (value: string) => void;
}

type InputProps = Omit<ComponentProps<'input'>, 'onChange' | 'size'> & TextProps & { size?: 'sm' | 'md' };

export function Input({ mono, size, onValueChange, className, ...props }: InputProps): ReactNode {
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      {...useFieldControl()}
      onChange={(event) => onValueChange?.(event.target.value)}
      className={clsx('control', mono && 'font-mono text-sm', size === 'sm' && 'h-7 text-sm', className)}
      {...props}
    />
  );
}

export function Textarea({
  mono,
  onValueChange,
  className,
  ...props
}: Omit<ComponentProps<'textarea'>, 'onChange'> & TextProps): ReactNode {
  return (
    <textarea
      rows={3}
      spellCheck={false}
      {...useFieldControl()}
      onChange={(event) => onValueChange?.(event.target.value)}
      className={clsx('control h-auto py-1.5', mono && 'font-mono text-sm', className)}
      {...props}
    />
  );
}

interface NumberProps extends Omit<InputProps, 'value' | 'onValueChange'> {
  /** Undefined while it is empty. */
  value: number | undefined;
  onValueChange: (value: number | undefined) => void;
  unit?: string;
}

/** Keeps what is being typed, such as `0.`, for as long as that means the value. */
export function NumberInput({ value, onValueChange, unit, className, ...props }: NumberProps): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <div className={clsx('relative', className)}>
      <Input
        inputMode="decimal"
        value={numberIn(typed) === value ? typed : String(value ?? '')}
        onValueChange={(text) => {
          if (!/^-?\d*\.?\d*$/.test(text)) return;
          setTyped(text);
          onValueChange(numberIn(text));
        }}
        className="tabular-nums"
        style={unit ? { paddingRight: `calc(${unit.length}ch + 1rem)` } : undefined}
        {...props}
      />
      {unit && (
        <span className="pointer-events-none absolute inset-y-0 right-2.5 flex items-center text-sm text-faint">
          {unit}
        </span>
      )}
    </div>
  );
}

const numberIn = (text: string): number | undefined => (/\d/.test(text) ? Number(text) : undefined);

export function SearchInput({ label, className, ...props }: InputProps & { label: string }): ReactNode {
  return (
    <div className={clsx('relative', className)}>
      <Search className="pointer-events-none absolute top-1/2 left-2 -translate-y-1/2 text-faint" />
      <Input
        type="search"
        size="sm"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        className="pl-7"
        {...props}
      />
    </div>
  );
}

/** An optional field that was left blank is left out of the call. */
export const orNothing = (text: string): string | undefined => text.trim() || undefined;
