// What the inspector shows is in the address, so that it can be shared and survives a reload.
import { TRAFFIC_COLUMNS, type TrafficSort } from '@understudy/core/api';
import {
  type UseQueryStatesReturn,
  parseAsBoolean,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
} from 'nuqs';
import { useMemo } from 'react';

const FILTERS = {
  q: parseAsString,
  method: parseAsString,
  direction: parseAsStringLiteral(['in', 'out']),
  status: parseAsString,
  host: parseAsString,
  contentType: parseAsString,
  ruleId: parseAsString,
  session: parseAsString,
};

export type Filters = Partial<
  Record<Exclude<keyof typeof FILTERS, 'direction'>, string> & { direction: 'in' | 'out' }
>;
export type SetFilters = UseQueryStatesReturn<typeof FILTERS>[1];

/** All but the session, which has a control of its own. */
export const NO_FILTERS = {
  q: null,
  method: null,
  direction: null,
  status: null,
  host: null,
  contentType: null,
  ruleId: null,
};

export const isNarrowed = (filters: Filters): boolean =>
  Object.keys(filters).some((name) => name in NO_FILTERS);

/** Only those that are set, in an object that lasts until one of them changes. */
export function useFilters(): [Filters, SetFilters] {
  const [values, set] = useQueryStates(FILTERS);
  const { q, method, direction, status, host, contentType, ruleId, session } = values;
  const filters = useMemo((): Filters => {
    const all = { q, method, direction, status, host, contentType, ruleId, session };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
  }, [q, method, direction, status, host, contentType, ruleId, session]);
  return [filters, set];
}

const SORTS = TRAFFIC_COLUMNS.flatMap((column): TrafficSort[] => [column, `-${column}`]);

const VIEW = {
  sort: parseAsStringLiteral(SORTS).withDefault('-seq'),
  entry: parseAsString,
  /** Until one is chosen, an entry opens on the first that it has. */
  tab: parseAsStringLiteral(['messages', 'headers', 'payload', 'response', 'timing', 'tls', 'frames']),
  wide: parseAsBoolean.withDefault(false),
  /** At the right, in place of the entry. */
  panel: parseAsStringLiteral(['paused', 'breakpoints', 'state']),
  rules: parseAsBoolean.withDefault(false),
  logs: parseAsStringLiteral(['small', 'medium', 'large']),
  level: parseAsStringLiteral(['raw', 'info', 'warn', 'error']).withDefault('raw'),
};

export const useView = (): UseQueryStatesReturn<typeof VIEW> => useQueryStates(VIEW);
export type View = ReturnType<typeof useView>[0];
