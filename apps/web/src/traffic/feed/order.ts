import { TRAFFIC_COLUMNS, type TrafficColumn, type TrafficSort } from '@understudy/core/api';
import type { TrafficRow } from './row';

export type Order = (a: TrafficRow, b: TrafficRow) => number;

/** The API orders text by this much of it. */
const MAX_KEY_LENGTH = 400;

export const columnOf = (sort: TrafficSort): TrafficColumn =>
  TRAFFIC_COLUMNS.find((column) => sort === column || sort === `-${column}`) ?? 'seq';

function keyOf(row: TrafficRow, column: TrafficColumn): string | number {
  if (column === 'size') return row.responseBodySize;
  if (column === 'status' || column === 'duration') return row[column] ?? -1;
  const value = row[column] ?? '';
  return typeof value === 'string' ? value.slice(0, MAX_KEY_LENGTH) : value;
}

/** The order of the API's list, for placing entries that come live. */
export function orderOf(sort: TrafficSort): Order {
  const column = columnOf(sort);
  const sign = sort === column ? 1 : -1;
  return (a, b) => {
    const [first, second] = [keyOf(a, column), keyOf(b, column)];
    return sign * (first === second ? a.seq - b.seq : first < second ? -1 : 1);
  };
}
