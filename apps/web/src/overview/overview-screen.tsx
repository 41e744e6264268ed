'use client';

import type { TrafficStats } from '@understudy/core/api';
import { ChartColumn } from 'lucide-react';
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { useCollection } from '@/data/scope';
import { FirstCall } from '@/traffic/first-call';
import { RecordNotices } from '@/traffic/notices';
import { SessionPicker } from '@/traffic/sessions/session-picker';
import { useSessions } from '@/traffic/sessions/use-sessions';
import { formatCount, formatDuration } from '@/ui/format';
import { Page } from '@/ui/page';
import { Segmented } from '@/ui/segmented';
import { EmptyState, Loaded } from '@/ui/states';
import { BusiestRules } from './busiest-rules';
import { Chart } from './chart';
import { Headlines } from './headlines';
import type { Series } from './plot';
import { RANGES, RANGE_NAMES, useStats } from './use-stats';

const VIEW = { range: parseAsStringLiteral(RANGE_NAMES).withDefault('1h'), session: parseAsString };

const STATUSES: Series[] = [
  { name: '1xx', colour: 'teal', of: ({ statuses }) => statuses['1xx'] },
  { name: '2xx', colour: 'green', of: ({ statuses }) => statuses['2xx'] },
  { name: '3xx', colour: 'blue', of: ({ statuses }) => statuses['3xx'] },
  { name: '4xx', colour: 'amber', of: ({ statuses }) => statuses['4xx'] },
  { name: '5xx', colour: 'red', of: ({ statuses }) => statuses['5xx'] },
  { name: 'No answer', colour: 'neutral', of: ({ statuses }) => statuses.unanswered },
];
const LATENCIES: Series[] = [
  { name: 'p50', colour: 'teal', of: ({ latency }) => latency.p50 },
  { name: 'p95', colour: 'accent', of: ({ latency }) => latency.p95 },
  { name: 'p99', colour: 'amber', of: ({ latency }) => latency.p99 },
];
const ANSWERS: Series[] = [
  { name: 'Mocked', colour: 'accent', of: ({ mocked }) => mocked },
  { name: 'Proxied', colour: 'teal', of: ({ proxied }) => proxied },
  { name: 'Other', colour: 'neutral', of: ({ total, mocked, proxied }) => total - mocked - proxied },
];

export function OverviewScreen(): ReactNode {
  const [view, setView] = useQueryStates(VIEW);
  const session = view.session || undefined;
  const stats = useStats(view.range, session);
  return (
    <Page
      title="Overview"
      width="wide"
      toolbar={
        <SessionPicker
          sessions={useSessions()}
          value={session}
          onChange={(session) => void setView({ session })}
        />
      }
      actions={
        <Segmented
          size="sm"
          aria-label="Period"
          options={RANGE_NAMES.map((value) => ({ value, label: RANGES[value].label }))}
          value={view.range}
          onValueChange={(range) => void setView({ range })}
        />
      }
    >
      <div className="flex flex-col gap-4">
        <RecordNotices dropped={stats.data?.dropped ?? 0} />
        <Loaded query={stats}>
          {(loaded) =>
            loaded.total > 0 ? (
              <Figures stats={loaded} session={session} />
            ) : (
              <EmptyState
                icon={ChartColumn}
                title={`No traffic in the last ${RANGES[view.range].words}`}
                className="mt-24"
                action={<FirstCall session={session} />}
              >
                Call the collection to see its statuses, its latency, and how much of it is mocked.
              </EmptyState>
            )
          }
        </Loaded>
      </div>
    </Page>
  );
}

function Figures({ stats, session }: { stats: TrafficStats; session: string | undefined }): ReactNode {
  const { href } = useCollection();
  const trafficHref = (filters: Record<string, string>): string =>
    href(`traffic?${new URLSearchParams({ ...filters, ...(session && { session }) }).toString()}`);
  return (
    <>
      <Headlines stats={stats} trafficHref={trafficHref} />
      <Chart
        title="Requests by status"
        kind="bars"
        stats={stats}
        series={STATUSES.filter(({ of }) => of(stats))}
        format={formatCount}
      />
      <div className="grid grid-cols-2 gap-4">
        <Chart title="Latency" kind="lines" stats={stats} series={LATENCIES} format={formatDuration} />
        <Chart title="Answered by" kind="bars" stats={stats} series={ANSWERS} format={formatCount} />
      </div>
      {stats.rules.length > 0 && <BusiestRules rules={stats.rules} trafficHref={trafficHref} />}
    </>
  );
}
