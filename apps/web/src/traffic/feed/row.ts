import { splitQuery } from '@understudy/core';
import type { TrafficSummary } from '@understudy/core/api';
import type { Filters } from '../view';

type Unused = 'url' | 'requestHeaders' | 'responseHeaders' | 'timings' | 'tls';

/** An entry without its bulky parts, as the table holds tens of thousands. */
export type TrafficRow = Omit<TrafficSummary, Unused> & {
  search: string;
  hasTarget: boolean;
  tlsVersion: string | null;
};

export function rowOf(entry: TrafficSummary): TrafficRow {
  const { url, requestHeaders, responseHeaders, timings, tls, ...rest } = entry;
  return {
    ...rest,
    search: splitQuery(url)[1],
    hasTarget: !url.startsWith('/'),
    tlsVersion: tls?.version ?? null,
  };
}

export const isWebSocket = ({ protocol }: Pick<TrafficRow, 'protocol'>): boolean => protocol.startsWith('ws');

/** Node reports 2.0, but HTTP/2 has no minor version. */
export const nameOfVersion = (version: string): string => `HTTP/${version === '2.0' ? '2' : version}`;

/** The status of a gRPC call that failed. Its HTTP status is 200 all the same. */
export const grpcFailureOf = ({ grpcStatus }: Pick<TrafficRow, 'grpcStatus'>): number | null =>
  grpcStatus === 0 ? null : grpcStatus;

/** What the API's list does with the same filters, for entries that come live. */
export function passes(row: TrafficRow, filters: Filters): boolean {
  const { session, method, status, host, q, contentType, direction, ruleId } = filters;
  return (
    (!session || row.sessionName === session.toLowerCase() || row.sessionId === session) &&
    (!method || row.method === method.toUpperCase()) &&
    (!status || String(row.status).startsWith(status.replace(/xx$/i, ''))) &&
    (!host || `${row.host}:`.startsWith(`${host.toLowerCase()}:`)) &&
    (!q || (row.host + row.path).toLowerCase().includes(q.toLowerCase())) &&
    (!contentType || (row.contentType ?? '').includes(contentType.toLowerCase())) &&
    (!direction || row.direction === direction) &&
    (!ruleId || [row, ...row.modifiers].some((applied) => applied.ruleId === ruleId))
  );
}
