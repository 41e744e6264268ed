import type { Collection } from '@understudy/core/api';
import { CopyPlus, GitPullRequestArrow, Plug, Settings, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useOrg } from '@/data/scope';
import { paths } from '@/shell/paths';
import { Badge } from '@/ui/badge';
import { CopyButton } from '@/ui/copy';
import { type Column, DataTable } from '@/ui/data-table';
import { Link, useNavigate } from '@/ui/link';
import { MoreMenu } from '@/ui/menu';
import { TimeAgo } from '@/ui/time';
import { CopyCollectionDialog } from './copy-collection-dialog';
import { useDeleteCollection } from './use-delete-collection';

export function CollectionsTable({ collections }: { collections: Collection[] }): ReactNode {
  const { org } = useOrg();
  const navigate = useNavigate();
  const remove = useDeleteCollection();
  const [copying, setCopying] = useState<Collection>();
  const open = (collection: Collection, screen?: string): void =>
    navigate(paths.collection(org, collection, screen));

  const columns: Column<Collection>[] = [
    {
      header: 'Collection',
      cell: (each) => (
        <div className="min-w-0 py-2.5">
          <p className="flex items-center gap-2">
            <Link href={paths.collection(org, each)} className="truncate font-medium">
              {each.name}
            </Link>
            {each.settings.paused && <Badge tone="amber">Paused</Badge>}
            {each.settings.requireKey && <Badge>Key required</Badge>}
          </p>
          <p className="truncate text-sm text-faint">
            {each.targetUrl === null ? 'Mocks only' : `Stands in for ${each.targetUrl}`}
          </p>
        </div>
      ),
    },
    {
      header: 'Base URL',
      width: 'minmax(0,1.3fr)',
      className: 'pr-6',
      cell: ({ url, name }) => (
        <>
          <code className="flex-1 truncate text-sm text-muted" title={url}>
            {url}
          </code>
          <CopyButton text={url} label={`Copy the URL of ${name}`} />
        </>
      ),
    },
    { header: 'Changed', width: '8rem', cell: ({ updatedAt }) => <TimeAgo at={updatedAt} /> },
    {
      header: 'Actions',
      hideHeader: true,
      width: '2.75rem',
      cell: (each) => (
        <MoreMenu
          label={`Actions for ${each.name}`}
          items={[
            { label: 'Connect your code', icon: Plug, onSelect: () => open(each, 'settings?tab=connect') },
            { label: 'Settings', icon: Settings, onSelect: () => open(each, 'settings') },
            'separator',
            { label: 'Make a copy…', icon: CopyPlus, onSelect: () => setCopying(each) },
            { label: 'Promote rules…', icon: GitPullRequestArrow, onSelect: () => open(each, 'promote') },
            'separator',
            { label: 'Delete', icon: Trash2, danger: true, onSelect: () => remove(each) },
          ]}
        />
      ),
    },
  ];
  return (
    <>
      <DataTable
        label="Collections"
        items={collections}
        columns={columns}
        keyOf={({ id }) => id}
        onOpen={open}
      />
      {copying && <CopyCollectionDialog original={copying} onClose={() => setCopying(undefined)} />}
    </>
  );
}
