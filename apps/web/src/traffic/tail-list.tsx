import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useCallback, useLayoutEffect, useRef } from 'react';

interface Props<Item> {
  label: string;
  items: Item[];
  numberOf: (item: Item) => number;
  /** Of one that does not wrap. */
  itemPx: number;
  children: (item: Item) => ReactNode;
}

/** Opens at its end, and follows what is added until it is scrolled away from there. */
export function TailList<Item>({ label, items, numberOf, itemPx, children }: Props<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => itemPx,
    getItemKey: useCallback(
      (index: number) => (items[index] ? numberOf(items[index]) : -index),
      [items, numberOf],
    ),
    overscan: 10,
    anchorTo: 'end',
    followOnAppend: true,
    scrollEndThreshold: itemPx,
  });
  useLayoutEffect(() => {
    virtualizer.scrollToEnd();
  }, [virtualizer]);
  return (
    <div
      ref={scroller}
      role="list"
      aria-label={label}
      tabIndex={0}
      className="min-h-0 flex-1 overflow-y-auto text-sm -outline-offset-2"
    >
      <div className="relative" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={virtualizer.measureElement}
            role="listitem"
            data-index={index}
            className="absolute inset-x-0"
            style={{ top: start }}
          >
            {items[index] && children(items[index])}
          </div>
        ))}
      </div>
    </div>
  );
}
