import { useVirtualizer } from '@tanstack/react-virtual';
import type { TrafficColumn, TrafficSort } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ArrowUp } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Button } from '@/ui/button';
import { plural } from '@/ui/format';
import { ContextMenu, type MenuEntry } from '@/ui/menu';
import { HeaderCell, HeaderRow, Table } from '@/ui/table';
import type { Feed } from '../feed/feed';
import { columnOf } from '../feed/order';
import type { TrafficRow } from '../feed/row';
import type { RuleNames } from '../rules/known-rules';
import { useWidth } from '../use-width';
import type { Filters } from '../view';
import { columnsWithin, trackOf } from './columns';
import { ROW_PX, TableRow, elementIdOf } from './table-row';
import { type PickingProps, usePicking } from './use-picking';
import { useSteadyScroll } from './use-steady-scroll';

const HEADER_PX = 32;
const LOAD_AHEAD_ROWS = 100;

interface Props extends PickingProps {
  feed: Feed;
  listKey: string | undefined;
  total: number;
  sort: TrafficSort;
  onSort: (sort: TrafficSort) => void;
  onFilter: (filters: Filters) => void;
  ruleNames: RuleNames;
  menuOf: (row: TrafficRow) => MenuEntry[];
}

export function TrafficTable(props: Props): ReactNode {
  const { feed, rows, listKey, total, sort, onSort, openId, picked, menuOf } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const widthPx = useWidth(scroller);
  const sortedBy = columnOf(sort);
  const columns = useMemo(() => columnsWithin(widthPx, sortedBy), [widthPx, sortedBy]);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 12,
    scrollMargin: HEADER_PX,
    scrollPaddingStart: HEADER_PX,
  });
  const { active, onGesture, onKeyDown } = usePicking(props, (index) => virtualizer.scrollToIndex(index));
  const { unseen, onScroll } = useSteadyScroll(scroller, {
    rows,
    listKey,
    holds: openId !== null || picked.size > 0,
  });

  const items = virtualizer.getVirtualItems();
  const lastIndex = items.at(-1)?.index ?? 0;
  const isAtTop = !virtualizer.scrollOffset;
  useEffect(() => {
    feed.readUpTo(isAtTop ? undefined : rows[lastIndex]);
    if (lastIndex + LOAD_AHEAD_ROWS >= rows.length) feed.loadMore();
  }, [feed, rows, lastIndex, isAtTop]);

  const activeId = active?.id ?? openId;
  const activeInSight = items.map(({ index }) => rows[index]).find((row) => row?.id === activeId);
  const menuRow = active ?? activeInSight;
  const sortBy = (id: TrafficColumn): void => onSort(sort === id ? `-${id}` : id);

  return (
    <div className="relative flex min-h-0 flex-1 flex-col">
      <ContextMenu items={menuRow ? menuOf(menuRow) : []}>
        <Table
          ref={scroller}
          role="grid"
          label="Traffic"
          dense
          widths={columns.map(trackOf)}
          tabIndex={0}
          aria-rowcount={total + 1}
          aria-multiselectable
          aria-activedescendant={activeInSight && elementIdOf(activeInSight.id)}
          className="group/table min-h-0 flex-1 overflow-auto -outline-offset-2 [overflow-anchor:none] aria-[activedescendant]:outline-none"
          onScroll={onScroll}
          onKeyDown={onKeyDown}
          // The keys must go on working after a click on a row's button, which may soon be scrolled out of the page.
          onClickCapture={({ target, currentTarget }) => isInBody(target) && currentTarget.focus()}
          onContextMenu={(event) => {
            const isByKey = event.button !== 2 && event.target === event.currentTarget && menuRow;
            if (!isByKey && !isInBody(event.target)) event.preventDefault();
          }}
        >
          <HeaderRow aria-rowindex={1} className="*:px-1.5">
            {columns.map(({ id, header, align, inset }) => (
              <HeaderCell
                key={id}
                align={align}
                className={clsx('*:shrink-0 *:gap-0.5', inset && 'pr-3.5!')}
                sorted={id === sortedBy ? (sort === id ? 'ascending' : 'descending') : undefined}
                onSort={() => sortBy(id)}
              >
                {header}
              </HeaderCell>
            ))}
          </HeaderRow>
          <div role="rowgroup" className="relative" style={{ height: rows.length * ROW_PX }}>
            {items.map(({ index }) => {
              const row = rows[index];
              return (
                row && (
                  <TableRow
                    key={row.id}
                    row={row}
                    index={index}
                    columns={columns}
                    ruleNames={props.ruleNames}
                    isOpen={row.id === openId}
                    isPicked={picked.has(row.id)}
                    isActive={row.id === activeId}
                    onGesture={onGesture}
                    onFilter={props.onFilter}
                  />
                )
              );
            })}
          </div>
        </Table>
      </ContextMenu>
      {unseen > 0 && sort === '-seq' && (
        <Button
          size="sm"
          variant="primary"
          icon={ArrowUp}
          className="absolute top-10 left-1/2 z-10 -translate-x-1/2 rounded-full! px-3 shadow-float!"
          onClick={() => scroller.current?.scrollTo({ top: 0 })}
        >
          {plural(unseen, 'new request')}
        </Button>
      )}
    </div>
  );
}

const isInBody = (target: EventTarget): boolean =>
  target instanceof Element && target.closest('[role=rowgroup]') !== null;
