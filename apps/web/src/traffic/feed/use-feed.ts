import type { TrafficSort } from '@understudy/core/api';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { api } from '@/data/api';
import { useLiveEvent, useLiveStatus } from '@/data/live';
import { useCollection } from '@/data/scope';
import type { Filters } from '../view';
import { Feed, type FeedState } from './feed';
import { useTrafficStream } from './use-traffic-stream';

export function useFeed(filters: Filters, sort: TrafficSort): Feed {
  const { at } = useCollection();
  const [feed] = useState(() => new Feed((query, signal) => api.traffic.list({ ...at, query }, { signal })));
  const [hasStreamed, setHasStreamed] = useState(false);
  // With no connection, what is stored is still worth showing.
  const mayLoad = useLiveStatus() === 'lost' || hasStreamed;

  // The list is loaded again, where the stream could fill the gap: that also shows what was cleared meanwhile.
  useTrafficStream(() => {
    feed.fillGap();
    setHasStreamed(true);
  });
  useLiveEvent('traffic:batch', (entries) => feed.hear(entries, 'new'));
  useLiveEvent('traffic:update', (entry) => feed.hear([entry], 'changed'));
  useLiveEvent('traffic:skipped', () => feed.fillGap());
  useLiveEvent('traffic:clear', (id) => feed.clearSession(id));
  useLiveEvent('session:deleted', (id) => feed.clearSession(id));

  useEffect(() => {
    if (mayLoad) feed.show(filters, sort);
    return () => feed.stop();
  }, [feed, filters, sort, mayLoad]);
  return feed;
}

export const useFeedState = (feed: Feed): FeedState => useSyncExternalStore(feed.subscribe, () => feed.state);
