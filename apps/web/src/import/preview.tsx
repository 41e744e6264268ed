import {
  IMPORT_FORMAT_NAMES,
  type ImportResult,
  type PreviewedRule,
  type Skipped,
} from '@understudy/core/api';
import { type ReactNode, useState } from 'react';
import { Badge, MethodChip, StatusChip } from '@/ui/badge';
import { Button } from '@/ui/button';
import { type Column, DataTable } from '@/ui/data-table';
import { formatCount, plural } from '@/ui/format';
import { Notice } from '@/ui/states';
import { Tabs } from '@/ui/tabs';

const SKIPPED_AT_ONCE = 200;

const CHANGES = {
  created: <Badge tone="green">New</Badge>,
  changed: <Badge tone="amber">Changed</Badge>,
  unchanged: <Badge>Same</Badge>,
};

const clipped = (text: string): ReactNode => (
  <span className="truncate" title={text}>
    {text}
  </span>
);

const COLUMNS: Column<PreviewedRule>[] = [
  { header: 'Method', width: '4.5rem', cell: ({ method }) => <MethodChip method={method} /> },
  { header: 'Path', className: 'font-mono text-sm', cell: ({ path }) => clipped(path) },
  { header: 'Name', className: 'text-muted', cell: ({ name }) => clipped(name) },
  {
    header: 'Answer',
    width: '6rem',
    cell: ({ enabled, status, action }) =>
      enabled && status !== null ? <StatusChip status={status} /> : <Badge>{enabled ? action : 'Off'}</Badge>,
  },
  { header: 'Change', width: '5.5rem', cell: ({ change }) => CHANGES[change] },
];

/** What a dry run found. */
export function Preview({ result }: { result: ImportResult }): ReactNode {
  const { format, created, updated, skipped } = result;
  const { rules = [], unchanged = 0, files = 0, targetUrl = null } = result.preview ?? {};
  const total = created + updated;
  const [tab, setTab] = useState<'rules' | 'skipped'>(total > 0 ? 'rules' : 'skipped');
  const counts = [
    `${formatCount(created)} new`,
    updated > 0 && `${formatCount(updated - unchanged)} changed, ${formatCount(unchanged)} the same`,
    files > 0 && plural(files, 'file'),
  ];
  return (
    <>
      <div role="status" className="flex flex-col gap-1">
        <p className="flex items-center gap-2">
          <Badge tone="accent">{IMPORT_FORMAT_NAMES[format]}</Badge>
          {total === 0
            ? `Nothing in this file makes a rule.${files > 0 ? ` It adds ${plural(files, 'file')} to the collection.` : ''}`
            : `${plural(total, 'rule')}: ${counts.filter(Boolean).join(', ')}`}
        </p>
        {targetUrl !== null && total > 0 && (
          <p className="wrap-anywhere text-muted">
            The target becomes <code className="font-mono text-sm text-ink">{targetUrl}</code>, where calls
            that no rule answers will go.
          </p>
        )}
      </div>
      <Notice tone="amber">
        {updated > unchanged && 'A changed rule loses the edits made here. Its history keeps them.'}
      </Notice>
      <div className="card flex h-72 overflow-hidden">
        <Tabs
          label="Preview"
          value={tab}
          onValueChange={setTab}
          tabs={[
            { value: 'rules', label: 'Rules', badge: formatCount(total) },
            {
              value: 'skipped',
              label: 'Skipped or weakened',
              badge: skipped.length > 0 ? <Badge tone="amber">{formatCount(skipped.length)}</Badge> : 0,
            },
          ]}
        >
          {tab === 'skipped' ? (
            <SkippedList skipped={skipped} />
          ) : (
            <div>
              <DataTable
                label="Rules in the file"
                items={rules}
                columns={COLUMNS}
                keyOf={({ key }) => key}
                dense
                flush
              />
              {total > rules.length && (
                <p className="p-3 text-sm text-muted">And {formatCount(total - rules.length)} more.</p>
              )}
            </div>
          )}
        </Tabs>
      </div>
    </>
  );
}

function SkippedList({ skipped }: { skipped: Skipped[] }): ReactNode {
  const [shown, setShown] = useState(SKIPPED_AT_ONCE);
  if (skipped.length === 0) return <p className="m-auto text-muted">Nothing is left out.</p>;
  return (
    <ul className="divide-y wrap-anywhere">
      {skipped.slice(0, shown).map(({ item, reason }, at) => (
        <li key={at} className="px-3 py-2">
          <p className="font-mono text-sm">{item}</p>
          <p className="text-muted">{reason}</p>
        </li>
      ))}
      {skipped.length > shown && (
        <li className="p-2">
          <Button size="sm" onClick={() => setShown(shown + SKIPPED_AT_ONCE)}>
            Show more
          </Button>
        </li>
      )}
    </ul>
  );
}
