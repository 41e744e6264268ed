import type { TrafficStats } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { useRuleNames } from '@/traffic/rules/known-rules';
import { type Column, DataTable } from '@/ui/data-table';
import { formatCount } from '@/ui/format';
import { useNavigate } from '@/ui/link';
import { TimeAgo } from '@/ui/time';

const MAX_LISTED = 8;

interface Props {
  rules: TrafficStats['rules'];
  trafficHref: (filters: Record<string, string>) => string;
}

export function BusiestRules({ rules, trafficHref }: Props): ReactNode {
  const ruleNames = useRuleNames();
  const navigate = useNavigate();
  const most = rules[0]?.hits ?? 1;
  const columns: Column<TrafficStats['rules'][number]>[] = [
    { header: 'Busiest rules', className: 'font-medium', cell: ({ ruleId }) => ruleNames(ruleId) },
    {
      header: 'Share',
      hideHeader: true,
      cell: ({ hits }) => (
        <span
          className="h-1.5 min-w-1.5 rounded-full bg-accent/60"
          style={{ width: `${(100 * hits) / most}%` }}
        />
      ),
    },
    { header: 'Hits', width: '5rem', align: 'end', cell: ({ hits }) => formatCount(hits) },
    { header: 'Last hit', width: '9rem', align: 'end', cell: ({ lastHitAt }) => <TimeAgo at={lastHitAt} /> },
  ];
  return (
    <DataTable
      dense
      label="Busiest rules"
      items={rules.slice(0, MAX_LISTED)}
      columns={columns}
      keyOf={({ ruleId }) => ruleId}
      onOpen={({ ruleId }) => navigate(trafficHref({ ruleId }))}
    />
  );
}
