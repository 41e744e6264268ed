import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { CSSProperties, ComponentProps, ReactNode } from 'react';

// A grid with a table's roles: unlike <tr>, its rows can be virtualized and dragged.

interface TableProps extends ComponentProps<'div'> {
  label: string;
  /** A grid track for each column: `5rem`, `minmax(0,1fr)`. */
  widths: string[];
  /** Rows of 28 pixels, and not of 40 or more. */
  dense?: boolean;
}

export function Table({ label, widths, dense, className, style, ...props }: TableProps): ReactNode {
  const variables: CSSProperties & Record<`--${string}`, string> = {
    '--columns': widths.join(' '),
    '--row': dense ? '1.75rem' : '2.5rem',
    ...style,
  };
  return (
    <div
      role="table"
      aria-label={label}
      style={variables}
      className={clsx('relative', dense && 'text-sm', className)}
      {...props}
    />
  );
}

const ROW = 'grid grid-cols-(--columns) items-center border-b px-2';

export function HeaderRow({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return (
    <div
      role="row"
      className={clsx(ROW, 'sticky top-0 z-10 h-8 bg-canvas text-sm font-medium text-muted', className)}
      {...props}
    />
  );
}

interface CellProps extends ComponentProps<'div'> {
  align?: 'start' | 'end';
}

const cellClass = (align: CellProps['align']): string =>
  clsx('flex min-w-0 items-center gap-2 px-2', align === 'end' && 'justify-end tabular-nums');

export function HeaderCell({
  align,
  sorted,
  onSort,
  className,
  children,
  ...props
}: CellProps & { sorted?: 'ascending' | 'descending'; onSort?: () => void }): ReactNode {
  const Arrow = sorted === 'ascending' ? ArrowUp : ArrowDown;
  return (
    <div role="columnheader" aria-sort={sorted} className={clsx(cellClass(align), className)} {...props}>
      {onSort ? (
        <button
          type="button"
          onClick={onSort}
          className={clsx('flex min-w-0 items-center gap-1 rounded-sm hover:text-ink', sorted && 'text-ink')}
        >
          <span className="truncate">{children}</span>
          {sorted && <Arrow className="size-3" />}
        </button>
      ) : (
        children
      )}
    </div>
  );
}

export function Row({
  selected,
  className,
  ...props
}: ComponentProps<'div'> & { selected?: boolean }): ReactNode {
  return (
    <div
      role="row"
      aria-current={selected ? true : undefined}
      className={clsx(
        ROW,
        'group/row min-h-(--row) -outline-offset-2',
        selected ? 'bg-selected' : props.onClick && 'hover:bg-hover/60',
        className,
      )}
      {...props}
    />
  );
}

/** Plain text is cut with an ellipsis. Give other content `truncate` yourself. */
export function Cell({ align, className, children, ...props }: CellProps): ReactNode {
  return (
    <div role="cell" className={clsx(cellClass(align), className)} {...props}>
      {typeof children === 'string' ? (
        <span className="truncate" title={children}>
          {children}
        </span>
      ) : (
        children
      )}
    </div>
  );
}
