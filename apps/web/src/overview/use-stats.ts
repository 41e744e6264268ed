import { type UseQueryResult, keepPreviousData, useQuery } from '@tanstack/react-query';
import type { TrafficStats } from '@understudy/core/api';
import { api } from '@/data/api';
import { nameOf } from '@/data/query-client';
import { useCollection } from '@/data/scope';

const SECOND_MS = 1000;
const MINUTE_MS = 60 * SECOND_MS;

export const RANGES = {
  '5m': { label: '5 min', words: '5 minutes', buckets: 60, bucketMs: 5 * SECOND_MS, refreshMs: 3000 },
  '1h': { label: '1 hour', words: 'hour', buckets: 60, bucketMs: MINUTE_MS, refreshMs: 5000 },
  '24h': { label: '24 hours', words: '24 hours', buckets: 48, bucketMs: 30 * MINUTE_MS, refreshMs: 30_000 },
  '7d': { label: '7 days', words: '7 days', buckets: 56, bucketMs: 180 * MINUTE_MS, refreshMs: 60_000 },
};
export type Range = keyof typeof RANGES;
export const RANGE_NAMES: Range[] = ['5m', '1h', '24h', '7d'];

export function useStats(range: Range, session: string | undefined): UseQueryResult<TrafficStats> {
  const { at } = useCollection();
  const { buckets, bucketMs, refreshMs } = RANGES[range];
  return useQuery({
    queryKey: [nameOf(api.traffic.stats), 'range', at, range, session],
    queryFn({ signal }) {
      // With edges at round times, a bar keeps its height from one refresh to the next.
      const until = (Math.floor(Date.now() / bucketMs) + 1) * bucketMs;
      return api.traffic.stats(
        { ...at, query: { session, buckets, since: until - buckets * bucketMs, until } },
        { signal },
      );
    },
    refetchInterval: refreshMs,
    placeholderData: keepPreviousData,
  });
}
