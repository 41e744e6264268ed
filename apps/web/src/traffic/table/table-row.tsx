import { clsx } from 'clsx';
import { Square, SquareCheck } from 'lucide-react';
import { type MouseEvent, type ReactNode, memo } from 'react';
import { Cell, Row } from '@/ui/table';
import type { TrafficRow } from '../feed/row';
import type { RuleNames } from '../rules/known-rules';
import type { Filters } from '../view';
import type { Column } from './columns';

export const ROW_PX = 28;

export const elementIdOf = (id: string): string => `row-${id}`;

export type Gesture = 'open' | 'toggle' | 'extend' | 'menu';

interface Props {
  row: TrafficRow;
  index: number;
  columns: Column[];
  ruleNames: RuleNames;
  isOpen: boolean;
  isPicked: boolean;
  /** The keys act on it. */
  isActive: boolean;
  onGesture: (row: TrafficRow, gesture: Gesture) => void;
  onFilter: (filters: Filters) => void;
}

function gestureOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): Gesture {
  if (shiftKey) return 'extend';
  return ctrlKey || metaKey ? 'toggle' : 'open';
}

// Its buttons are no tab stops: the table is one, and its keys and the row's menu do the same.
export const TableRow = memo(function TableRow(props: Props): ReactNode {
  const { row, index, isOpen, isPicked, isActive, onGesture } = props;
  return (
    <Row
      id={elementIdOf(row.id)}
      aria-rowindex={index + 2}
      aria-selected={isPicked || isOpen}
      selected={isPicked || isOpen}
      style={{ top: index * ROW_PX, height: ROW_PX }}
      className={clsx(
        'absolute inset-x-0 cursor-default select-none *:gap-1 *:px-1.5',
        isOpen && 'shadow-[inset_2px_0_var(--accent)]',
        isActive &&
          'outline-accent group-focus-visible/table:outline-2 group-data-[state=open]/table:bg-selected',
      )}
      onClick={(event) => onGesture(row, gestureOf(event))}
      onContextMenu={() => onGesture(row, 'menu')}
    >
      {props.columns.map((column) => (
        <Cell
          key={column.id}
          role="gridcell"
          align={column.align}
          className={clsx('overflow-hidden', column.inset && 'pr-3.5!', column.className)}
        >
          {column.lead?.(row)}
          {column.id === 'seq' ? <Pick {...props} /> : <Value {...props} column={column} />}
        </Cell>
      ))}
    </Row>
  );
});

/** The row's number, which gives way to a tick box under the pointer. */
function Pick({ row, isPicked, onGesture }: Props): ReactNode {
  const Box = isPicked ? SquareCheck : Square;
  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={`${isPicked ? 'Deselect' : 'Select'} request ${row.seq}`}
      className="group/pick flex h-6 flex-1 items-center"
      onClick={(event) => {
        event.stopPropagation();
        onGesture(row, event.shiftKey ? 'extend' : 'toggle');
      }}
    >
      <Box className={isPicked ? 'text-accent' : 'hidden group-hover/row:block'} />
      <span className={isPicked ? 'hidden' : 'group-hover/row:hidden'}>{row.seq}</span>
    </button>
  );
}

function Value({ row, column, ruleNames, onFilter }: Props & { column: Column }): ReactNode {
  const value = column.value(row, ruleNames);
  const filter = column.filter?.(row);
  if (!filter || !value) {
    return (
      <span className="truncate" title={column.title?.(row)}>
        {value}
      </span>
    );
  }
  return (
    <button
      type="button"
      tabIndex={-1}
      title={`Show only ${filter.ruleId ? ruleNames(filter.ruleId) : Object.values(filter).join()}`}
      className="cursor-pointer truncate decoration-control underline-offset-2 hover:underline"
      onClick={(event) => {
        if (gestureOf(event) !== 'open') return;
        event.stopPropagation();
        onFilter(filter);
      }}
    >
      {value}
    </button>
  );
}
