import { clsx } from 'clsx';
import type { MouseEvent, ReactNode } from 'react';
import { Cell, HeaderCell, HeaderRow, Row, Table } from './table';

export interface Column<Item> {
  header: string;
  hideHeader?: boolean;
  /** A grid track. An equal share of what is left if omitted. */
  width?: string;
  align?: 'start' | 'end';
  className?: string;
  cell: (item: Item) => ReactNode;
}

interface Props<Item> {
  label: string;
  items: readonly Item[];
  columns: Column<Item>[];
  keyOf: (item: Item) => string;
  /** A click on the row outside its controls, or Enter. */
  onOpen?: (item: Item) => void;
  selectedKey?: string | null;
  dense?: boolean;
  /** Without the border around it, for a table that fills its pane. */
  flush?: boolean;
}

/** The table, for a list that is short enough to render whole. */
export function DataTable<Item>({
  label,
  items,
  columns,
  keyOf,
  onOpen,
  selectedKey,
  dense,
  flush,
}: Props<Item>): ReactNode {
  const widths = columns.map(({ width = 'minmax(0,1fr)' }) => width);
  return (
    <Table
      label={label}
      widths={widths}
      dense={dense}
      className={clsx(!flush && 'card shrink-0 *:last:border-b-0')}
    >
      <HeaderRow>
        {columns.map(({ header, hideHeader, align }) => (
          <HeaderCell key={header} align={align}>
            <span className={hideHeader ? 'sr-only' : 'truncate'}>{header}</span>
          </HeaderCell>
        ))}
      </HeaderRow>
      {items.map((item) => (
        <Row
          key={keyOf(item)}
          selected={keyOf(item) === selectedKey}
          {...(onOpen && {
            tabIndex: 0,
            onClick: (event) => isOnRow(event) && onOpen(item),
            onKeyDown: (event) =>
              event.key === 'Enter' && event.target === event.currentTarget && onOpen(item),
          })}
        >
          {columns.map(({ header, align, className, cell }) => (
            <Cell key={header} align={align} className={className}>
              {cell(item)}
            </Cell>
          ))}
        </Row>
      ))}
    </Table>
  );
}

/** False for a click on one of the row's controls, or in a menu that React counts as its child. */
export function isOnRow({ target, currentTarget }: MouseEvent): boolean {
  return (
    target instanceof Element && currentTarget.contains(target) && !target.closest('a, button, input, label')
  );
}
