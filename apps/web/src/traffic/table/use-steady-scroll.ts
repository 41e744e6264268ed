import { type RefObject, useLayoutEffect, useRef, useState } from 'react';
import type { TrafficRow } from '../feed/row';
import { ROW_PX } from './table-row';

interface Options {
  rows: readonly TrafficRow[];
  /** Another list starts at its top. */
  listKey: string | undefined;
  /** Keeps the place even at the top, where new rows would otherwise push the others down. */
  holds: boolean;
}

/** Keeps the rows in sight where they are when others come above them, and counts those until they are seen. */
export function useSteadyScroll(
  scroller: RefObject<HTMLElement | null>,
  { rows, listKey, holds }: Options,
): { unseen: number; onScroll: () => void } {
  const shown = useRef({ rows, listKey });
  const [unseen, setUnseen] = useState(0);

  useLayoutEffect(() => {
    const before = shown.current;
    const element = scroller.current;
    shown.current = { rows, listKey };
    if (!element || before.rows === rows) return;
    if (before.listKey !== listKey) {
      element.scrollTo({ top: 0 });
      return;
    }
    if (element.scrollTop === 0 && !holds) return;

    const topIndex = Math.floor(element.scrollTop / ROW_PX);
    // One that has ended is less likely to have moved by itself.
    const anchorIndex = before.rows.findIndex((row, at) => at >= topIndex && row.isComplete);
    const anchorId = before.rows[anchorIndex]?.id;
    const index = rows.findIndex(({ id }) => id === anchorId);
    if (index < 0 || index === anchorIndex) return;
    const fromPx = element.scrollTop;
    element.scrollTo({ top: fromPx + (index - anchorIndex) * ROW_PX });
    const moved = Math.round((element.scrollTop - fromPx) / ROW_PX);
    setUnseen((count) => Math.max(0, count + moved));
  }, [scroller, rows, listKey, holds]);

  const onScroll = (): void => {
    const above = Math.round((scroller.current?.scrollTop ?? 0) / ROW_PX);
    setUnseen((count) => Math.min(count, above));
  };
  return { unseen, onScroll };
}
