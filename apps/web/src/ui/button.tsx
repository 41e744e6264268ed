import { clsx } from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Tooltip } from './tooltip';

const VARIANTS = {
  primary: 'bg-accent-solid text-white shadow-xs hover:brightness-95',
  secondary: 'border border-line-strong bg-raised text-ink shadow-xs hover:bg-hover',
  ghost:
    'text-muted hover:bg-hover hover:text-ink aria-expanded:bg-hover aria-pressed:bg-selected aria-pressed:text-accent',
  danger: 'bg-red-solid text-white shadow-xs hover:brightness-95',
};
const SIZES = { sm: 'h-7 px-2 text-sm', md: 'h-8 px-3' };
const SQUARES = { xs: 'size-6', sm: 'size-7', md: 'size-8' };
const BASE =
  'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap transition-colors disabled:pointer-events-none disabled:opacity-50';

export interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

export function buttonClass({ variant = 'secondary', size = 'md' }: Look = {}): string {
  return clsx(BASE, VARIANTS[variant], SIZES[size]);
}

/** A `busy` button keeps the focus, and ignores clicks. */
export function Button({
  variant,
  size,
  icon: Icon,
  busy = false,
  className,
  children,
  onClick,
  ...props
}: ComponentProps<'button'> & Look & { busy?: boolean }): ReactNode {
  return (
    <button
      type="button"
      aria-busy={busy}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={clsx(buttonClass({ variant, size }), className)}
      {...props}
    >
      {busy ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  /** Its name, and its tooltip. */
  label: string;
  variant?: Look['variant'];
  size?: keyof typeof SQUARES;
}

export function IconButton({
  icon: Icon,
  label,
  variant = 'ghost',
  size = 'sm',
  className,
  ...props
}: IconButtonProps): ReactNode {
  return (
    <Tooltip content={label}>
      <button
        type="button"
        aria-label={label}
        className={clsx(BASE, VARIANTS[variant], SQUARES[size], className)}
        {...props}
      >
        <Icon />
      </button>
    </Tooltip>
  );
}
