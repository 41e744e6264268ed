import { pagesOf } from '@understudy/client';
import type { TrafficSummary } from '@understudy/core/api';
import { type RemoteCollection, printable } from '../remote';

const MAX_CALLS = 10_000;
const MAX_HOSTS = 20;

interface HostCalls {
  host: string;
  calls: number;
  mocked: number;
  /** With no answer, a status of 400 or more, or a gRPC status other than OK. */
  failed: number;
}

export interface Summary {
  session: string;
  hosts: HostCalls[];
  /** False if there were more calls than were counted, or capture is off. */
  complete: boolean;
}

/** Those of one run. A session that existed may hold earlier ones. */
export interface Calls {
  session: string;
  afterSeq: number | undefined;
}

export async function summarize(
  { api, at, collection }: RemoteCollection,
  { session, afterSeq }: Calls,
): Promise<Summary> {
  const hosts = new Map<string, HostCalls>();
  const count = ({ host, isMocked, status, grpcStatus }: TrafficSummary): void => {
    const calls = hosts.get(host) ?? { host, calls: 0, mocked: 0, failed: 0 };
    calls.calls++;
    if (isMocked) calls.mocked++;
    if (status === null || status >= 400 || grpcStatus) calls.failed++;
    hosts.set(host, calls);
  };
  const { dropped } = await api.sessions.get({ ...at, name: session });
  let [counted, complete] = [0, collection.settings.capture && dropped === 0];
  for await (const items of pagesOf(api.traffic.list, { ...at, query: { session, afterSeq } })) {
    if (counted >= MAX_CALLS) complete = false;
    if (counted >= MAX_CALLS) break;
    items.forEach(count);
    counted += items.length;
  }
  return { session, hosts: [...hosts.values()].sort((a, b) => b.calls - a.calls), complete };
}

export function describeSummary({ session, hosts, complete }: Summary): string {
  const total = hosts.reduce((sum, { calls }) => sum + calls, 0);
  const rows = hosts
    .slice(0, MAX_HOSTS)
    .map(
      ({ host, calls, mocked, failed }) =>
        `${String(calls).padStart(7)}  ${printable(host)}  (${mocked} mocked, ${failed} failed)`,
    );
  if (hosts.length > MAX_HOSTS) rows.push(`         and ${hosts.length - MAX_HOSTS} more hosts`);
  const heading = `Understudy saw ${complete ? '' : 'at least '}${total} ${total === 1 ? 'call' : 'calls'} in the session ${session}.`;
  return [heading, ...rows].join('\n');
}
