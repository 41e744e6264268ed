import type { LiveEventName } from '@understudy/core/api';
import { useEffect } from 'react';
import { useSocket } from '@/data/live';
import { nameOf, queryClient, refresh } from '@/data/query-client';

/**
 * Loads an endpoint again after these events, and after a reconnection. However many come, there is one load at a
 * time, with `restMs` between two. Keep the identity of `events`.
 */
export function useRefreshOn(
  events: readonly LiveEventName[],
  endpoint: Parameters<typeof nameOf>[0],
  restMs = 200,
): void {
  const socket = useSocket();
  useEffect(() => {
    let isStale = false;
    let isRunning = false;
    const run = async (): Promise<void> => {
      isRunning = true;
      while (isStale) {
        // A load that is under way may have begun before the event.
        const underWay = { queryKey: [nameOf(endpoint)], fetchStatus: 'fetching' } as const;
        await queryClient.refetchQueries(underWay, { cancelRefetch: false });
        isStale = false;
        await refresh(endpoint);
        await new Promise((rested) => setTimeout(rested, restMs));
      }
      isRunning = false;
    };
    const onChange = (): void => {
      isStale = true;
      if (!isRunning) void run();
    };
    const onEvent = (name: LiveEventName): void => {
      if (events.includes(name)) onChange();
    };
    socket.onAny(onEvent).on('connect', onChange);
    return () => void socket.offAny(onEvent).off('connect', onChange);
  }, [socket, events, endpoint, restMs]);
}
