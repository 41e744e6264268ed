import { type KeyboardEvent, useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { TrafficRow } from '../feed/row';
import type { Gesture } from './table-row';

export const MAX_PICKED = 1000;

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 20],
  ['PageUp', -20],
  ['End', Infinity],
  ['Home', -Infinity],
]);

export interface PickingProps {
  rows: readonly TrafficRow[];
  openId: string | null;
  onOpen: (id: string | null) => void;
  picked: ReadonlySet<string>;
  onPick: (ids: ReadonlySet<string>) => void;
}

interface Picking {
  /** The row that the keys and the menu act on. */
  active: TrafficRow | undefined;
  onGesture: (row: TrafficRow, gesture: Gesture) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Opening one row and selecting several, by pointer and by keyboard, as in a file manager. */
export function usePicking(props: PickingProps, reveal: (index: number) => void): Picking {
  const { rows, openId, onOpen, picked, onPick } = props;
  const [active, setActive] = useState<TrafficRow>();
  const rangeStart = useRef(openId);
  // Rows are memoized, so the handler that they get must not change with each new row.
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });

  const onGesture = useCallback((row: TrafficRow, gesture: Gesture): void => {
    const { rows, picked, onOpen, onPick } = latest.current;
    setActive(row);
    if (gesture === 'menu') return;
    if (gesture === 'extend') {
      const to = rows.findIndex(({ id }) => id === row.id);
      const start = rows.findIndex(({ id }) => id === rangeStart.current);
      const from = start < 0 ? to : start;
      onPick(idsOf(rows.slice(Math.min(from, to), Math.max(from, to) + 1)));
      return;
    }
    rangeStart.current = row.id;
    if (gesture === 'open') {
      onOpen(row.id);
      return;
    }
    const toggled = new Set(picked);
    if (!toggled.delete(row.id) && toggled.size < MAX_PICKED) toggled.add(row.id);
    onPick(toggled);
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const index = rows.findIndex(({ id }) => id === (active?.id ?? openId));
    const row = rows[index];
    const step = STEPS.get(event.key);
    if (step !== undefined) {
      const to = Math.max(0, Math.min(rows.length - 1, index + step));
      const next = rows[to];
      if (!next) return;
      if (!event.shiftKey) rangeStart.current = next.id;
      if (event.shiftKey) onGesture(next, 'extend');
      else if (openId !== null) onGesture(next, 'open');
      else setActive(next);
      reveal(to);
    } else if (event.key === 'Enter' && row) onGesture(row, 'open');
    else if (event.key === ' ' && row) onGesture(row, 'toggle');
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) onPick(idsOf(rows));
    else if (event.key === 'Escape' && picked.size > 0) onPick(new Set());
    else if (event.key === 'Escape') onOpen(null);
    else return;
    event.preventDefault();
  };

  return { active, onGesture, onKeyDown };
}

const idsOf = (rows: readonly TrafficRow[]): Set<string> =>
  new Set(rows.slice(0, MAX_PICKED).map(({ id }) => id));
