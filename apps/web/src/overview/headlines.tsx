import type { TrafficStats } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { formatCount, formatDuration } from '@/ui/format';
import { Link } from '@/ui/link';

const percent = new Intl.NumberFormat('en', { style: 'percent', maximumFractionDigits: 1 });
const rate = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

const durationOf = (ms: number | null): string => (ms === null ? '–' : formatDuration(ms));

export function Headlines({
  stats,
  trafficHref,
}: {
  stats: TrafficStats;
  trafficHref: (filters: Record<string, string>) => string;
}): ReactNode {
  const { total, statuses, mocked, proxied, latency, since, until } = stats;
  const linkTo = (status: '4xx' | '5xx'): ReactNode => (
    <Link href={trafficHref({ status })} className="link">
      {formatCount(statuses[status])} in {status}
    </Link>
  );
  const figures = [
    {
      name: 'Requests',
      value: formatCount(total),
      note: `${rate.format(total / ((until - since) / 60_000))} a minute`,
    },
    {
      name: 'Errors',
      value: percent.format((statuses['4xx'] + statuses['5xx']) / total),
      note: (
        <>
          {linkTo('4xx')}, {linkTo('5xx')}
        </>
      ),
    },
    {
      name: 'Median latency',
      value: durationOf(latency.p50),
      note: `The slowest took ${durationOf(latency.max)}`,
    },
    {
      name: 'Mocked',
      value: percent.format(mocked / total),
      note: `${formatCount(proxied)} went to the real API`,
    },
  ];
  return (
    <dl className="card grid grid-cols-4 divide-x">
      {figures.map(({ name, value, note }) => (
        <div key={name} className="px-4 py-3">
          <dt className="text-sm font-medium text-muted">{name}</dt>
          <dd className="mt-0.5 text-xl font-semibold tabular-nums">{value}</dd>
          <dd className="text-sm text-faint">{note}</dd>
        </div>
      ))}
    </dl>
  );
}
