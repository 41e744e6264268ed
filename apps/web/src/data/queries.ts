import {
  type UseInfiniteQueryResult,
  type UseQueryResult,
  keepPreviousData,
  skipToken,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query';
import { type Endpoint, allItems } from '@understudy/client';
import type { Page } from '@understudy/core/api';
import { nameOf } from './query-client';

interface Options {
  refetchInterval?: number | false;
  staleTime?: number;
  /** Shows the last input's data while the next loads, as when a filter changes. */
  keepPrevious?: boolean;
}

/** The key of what `useApi`, `useAll` or `usePages` holds, for `queryClient.setQueryData`. */
export function keyOf<Given>(
  endpoint: Endpoint<Given, unknown>,
  input: NoInfer<Given> | null,
  kind: 'one' | 'all' | 'pages' = 'one',
): unknown[] {
  return [nameOf(endpoint), kind, input];
}

/** One call. With a null input it waits. */
export function useApi<Given, Reply>(
  endpoint: Endpoint<Given, Reply>,
  input: NoInfer<Given> | null,
  { keepPrevious, ...options }: Options = {},
): UseQueryResult<Reply> {
  return useQuery({
    queryKey: keyOf(endpoint, input),
    queryFn: input === null ? skipToken : ({ signal }) => endpoint(input, { signal }),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...options,
  });
}

/** Every item of a list, through all its pages. */
export function useAll<Given extends { query?: object }, Item>(
  list: Endpoint<Given, Page<Item>>,
  input: NoInfer<Given> | null,
  { keepPrevious, ...options }: Options = {},
): UseQueryResult<Item[]> {
  return useQuery({
    queryKey: keyOf(list, input, 'all'),
    queryFn: input === null ? skipToken : ({ signal }) => allItems(list, input, { signal }),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...options,
  });
}

const FIRST_PAGE: { cursor?: string } = {};

/** The items of the pages loaded so far; `fetchNextPage` adds one. */
export function usePages<Given extends { query?: object }, Item>(
  list: Endpoint<Given, Page<Item>>,
  input: NoInfer<Given>,
  { keepPrevious, ...options }: Options = {},
): UseInfiniteQueryResult<Item[]> {
  return useInfiniteQuery({
    queryKey: keyOf(list, input, 'pages'),
    queryFn: ({ signal, pageParam }) =>
      list({ ...input, query: { ...input.query, ...pageParam } }, { signal }),
    initialPageParam: FIRST_PAGE,
    getNextPageParam: ({ nextCursor }) => (nextCursor === null ? null : { cursor: nextCursor }),
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...options,
  });
}
