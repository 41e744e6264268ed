import type { Collection, Environment } from '@understudy/core/api';
import { ArchiveRestore, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { type Column, DataTable } from '@/ui/data-table';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';

export function DeletedCollections({
  environment,
  found,
}: {
  environment: Environment;
  found: (collection: Collection) => boolean;
}): ReactNode {
  const { at } = useOrg();
  const deleted = useAll(api.collections.list, {
    ...at,
    query: { environmentId: environment.id, deleted: true },
  });
  const restore = useChange((collection: string) => api.collections.restore({ ...at, collection }), {
    refreshes: [api.collections.list],
    onDone: ({ name }) => toast.done(`Restored ${name}`),
  });
  const columns: Column<Collection>[] = [
    { header: 'Collection', className: 'font-medium', cell: ({ name }) => name },
    { header: 'Subdomain', className: 'font-mono text-sm text-muted', cell: ({ subdomain }) => subdomain },
    {
      header: 'Deleted',
      width: '9rem',
      cell: ({ deletedAt }) => deletedAt !== undefined && <TimeAgo at={deletedAt} />,
    },
    {
      header: 'Actions',
      hideHeader: true,
      width: '7rem',
      align: 'end',
      cell: ({ id, name }) => (
        <Button
          size="sm"
          icon={ArchiveRestore}
          aria-label={`Restore ${name}`}
          onClick={() => restore.run(id)}
        >
          Restore
        </Button>
      ),
    },
  ];
  return (
    <Loaded query={deleted}>
      {(items) =>
        items.some(found) ? (
          <DataTable
            label="Deleted collections"
            items={items.filter(found)}
            columns={columns}
            keyOf={({ id }) => id}
          />
        ) : (
          <EmptyState className="card" icon={Trash2} title="No deleted collections to show">
            A deleted collection waits here with its rules and its URL, until you restore it.
          </EmptyState>
        )
      }
    </Loaded>
  );
}
