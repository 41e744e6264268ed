import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type Rule, labelOf } from '@understudy/core/api';
import { clsx } from 'clsx';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { api } from '@/data/api';
import { useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { Sortable, useSortableItem } from '@/ui/sortable';
import { HeaderCell, HeaderRow, Table } from '@/ui/table';
import { RuleRow, type RuleRowProps } from './rule-row';
import { useRuleCommands } from './use-rule-commands';

const ROW_PX = 40;
const HEADER_PX = 32;
const HITS_EVERY_MS = 10_000;
const WIDTHS = '4.25rem minmax(0,5fr) 3.75rem minmax(0,5fr) 8.25rem minmax(0,5fr) 4rem 4rem 2.25rem'.split(
  ' ',
);

interface Props {
  /** Without the default rule. */
  all: Rule[];
  /** Those of them that the search leaves. */
  shown: Rule[];
  fallback: Rule | undefined;
  /** Below the last row. */
  children: ReactNode;
}

export function RuleList({ all, shown, fallback, children }: Props): ReactNode {
  const { at } = useCollection();
  const { move } = useRuleCommands();
  const stats = useApi(
    api.traffic.stats,
    { ...at, query: { buckets: 1 } },
    { refetchInterval: HITS_EVERY_MS },
  );
  const hits = useMemo(
    () => new Map(stats.data?.rules.map((each) => [each.ruleId, each.hits])),
    [stats.data],
  );
  const ids = useMemo(() => shown.map(({ id }) => id), [shown]);

  const scroller = useRef<HTMLDivElement>(null);
  const [held, setHeld] = useState<number>();
  const rows = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    scrollMargin: HEADER_PX,
    overscan: 8,
    // A row that is being dragged stays in the page, however far the list scrolls.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(held === undefined ? [] : [held])])]
        .filter((index) => index < range.count)
        .sort((a, b) => a - b),
  });
  const indexOf = (row: number): number => all.findIndex(({ id }) => id === ids[row]);

  return (
    <Sortable ids={ids} onHold={setHeld} onMove={(from, to) => move(all, indexOf(from), indexOf(to))}>
      <div ref={scroller} className="flex min-h-0 flex-1 scroll-py-10 flex-col overflow-y-auto">
        <Table label="Rules" widths={WIDTHS} aria-rowcount={shown.length + 2} className="shrink-0">
          <HeaderRow aria-rowindex={1}>
            <HeaderCell className="pl-7.5!">On</HeaderCell>
            <HeaderCell>Name</HeaderCell>
            <HeaderCell>Method</HeaderCell>
            <HeaderCell>Path</HeaderCell>
            <HeaderCell>Action</HeaderCell>
            <HeaderCell>Effect</HeaderCell>
            <HeaderCell align="end">Priority</HeaderCell>
            <HeaderCell align="end" title="In the last hour" className="whitespace-nowrap">
              Hits, 1 h
            </HeaderCell>
            <HeaderCell>
              <span className="sr-only">More</span>
            </HeaderCell>
          </HeaderRow>
          <div role="rowgroup" className="relative" style={{ height: shown.length * ROW_PX }}>
            {rows.getVirtualItems().map(({ index }) => {
              const rule = shown[index];
              return (
                rule && (
                  <MovableRow
                    key={rule.id}
                    rule={rule}
                    index={index}
                    hits={hits.get(rule.id) ?? 0}
                    onSend={(end) => move(all, indexOf(index), end === 'top' ? 0 : all.length - 1)}
                  />
                )
              );
            })}
          </div>
          {fallback && (
            <RuleRow
              rule={fallback}
              hits={hits.get(fallback.id) ?? 0}
              aria-rowindex={shown.length + 2}
              className="sticky bottom-0 z-10 bg-canvas shadow-[0_-1px_var(--line)] hover:bg-hover!"
            />
          )}
        </Table>
        {children}
      </div>
    </Sortable>
  );
}

function MovableRow({ index, ...props }: RuleRowProps & { index: number }): ReactNode {
  const { attach, style, held, grip } = useSortableItem(props.rule.id, labelOf(props.rule));
  return (
    <RuleRow
      {...props}
      ref={attach}
      grip={grip}
      aria-rowindex={index + 2}
      style={{ ...style, top: index * ROW_PX }}
      className={clsx('absolute inset-x-0', held && 'z-20 bg-raised! shadow-float')}
    />
  );
}
