import { type UseQueryResult, keepPreviousData, useQuery } from '@tanstack/react-query';
import type { TrafficEntry } from '@understudy/core/api';
import { api } from '@/data/api';
import { useLiveEvent, useOnConnect } from '@/data/live';
import { keyOf } from '@/data/queries';
import { useCollection } from '@/data/scope';

/** gRPC-Web and Connect have their status in the body, so that only the decoded call knows it. */
export const grpcStatusOf = ({ grpc, grpcStatus }: TrafficEntry): number | null =>
  grpc?.status?.code ?? grpcStatus;

/** One entry with its bodies, followed until its exchange has ended. The last one stays while the next loads. */
export function useEntry(id: string): UseQueryResult<TrafficEntry> {
  const input = { ...useCollection().at, id };
  const query = useQuery({
    queryKey: keyOf(api.traffic.get, input),
    queryFn: ({ signal }) => api.traffic.get(input, { signal }),
    placeholderData: keepPreviousData,
    staleTime: ({ state }) => (state.data?.isComplete ? Infinity : 0),
    // Its bodies may be large, and an arrow key goes through many.
    gcTime: 0,
  });
  const loadAgain = async (): Promise<void> => {
    const { data } = query.isFetching ? await query.refetch({ cancelRefetch: false }) : query;
    if (data?.isComplete === false) await query.refetch();
  };
  useLiveEvent('traffic:update', (entry) => void (entry.id === id && loadAgain()));
  useOnConnect(() => void loadAgain());
  return query;
}
