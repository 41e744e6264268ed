import { useCallback, useEffect, useRef, useState } from 'react';
import { useOnConnect } from '@/data/live';

const DRAW_EVERY_MS = 100;

interface Tail<Item> {
  /** Oldest first. */
  data: Item[] | undefined;
  error: Error | null;
  refetch: () => void;
  /** For one that comes live. */
  add: (item: Item) => void;
}

/**
 * The last `maxItems` of a list that grows at its end: loaded, loaded again after a lost connection, and added to
 * live. Keep the identity of `load` and `numberOf`.
 */
export function useTail<Item>(
  load: (signal: AbortSignal) => Promise<Item[]>,
  numberOf: (item: Item) => number,
  maxItems: number,
): Tail<Item> {
  const [data, setData] = useState<Item[]>();
  const [error, setError] = useState<Error | null>(null);
  const [round, setRound] = useState(0);
  const add = useRef<(item: Item) => void>(undefined);
  const refetch = useCallback(() => setRound((last) => last + 1), []);
  useOnConnect(refetch);

  useEffect(() => {
    const stop = new AbortController();
    let items: Item[] = [];
    let isLoaded = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const draw = (): void => {
      timer = undefined;
      if (stop.signal.aborted) return;
      const distinct = new Map(items.map((item) => [numberOf(item), item]));
      items = [...distinct.values()].sort((a, b) => numberOf(a) - numberOf(b)).slice(-maxItems);
      if (isLoaded) setData([...items]);
    };
    add.current = (item) => {
      items.push(item);
      timer ??= setTimeout(draw, DRAW_EVERY_MS);
    };
    load(stop.signal).then(
      (loaded) => {
        items = loaded.concat(items);
        isLoaded = true;
        draw();
      },
      (failure: unknown) => {
        if (stop.signal.aborted) return;
        setData(undefined);
        setError(failure instanceof Error ? failure : new Error(String(failure)));
      },
    );
    return () => stop.abort();
  }, [load, numberOf, maxItems, round]);

  return { data, error, refetch, add: (item) => add.current?.(item) };
}
