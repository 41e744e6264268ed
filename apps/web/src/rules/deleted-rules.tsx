import { labelOf } from '@understudy/core/api';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { usePages } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button } from '@/ui/button';
import { DataTable } from '@/ui/data-table';
import { Dialog } from '@/ui/dialog';
import { ShowMore } from '@/ui/show-more';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { editList, withRule } from './rule-cache';
import { ActionBadge } from './rule-parts';

export function DeletedRules({ onClose }: { onClose: () => void }): ReactNode {
  const { at } = useCollection();
  const deleted = usePages(api.rules.list, { ...at, query: { deleted: true } });
  const restore = useChange(async (id: string) => {
    editList(at, withRule(await api.rules.restore({ ...at, id })));
    await deleted.refetch();
  });
  return (
    <Dialog
      title="Deleted rules"
      description="A rule comes back with its history."
      width="lg"
      onClose={onClose}
    >
      <Loaded query={deleted}>
        {(rules) =>
          rules.length === 0 ? (
            <EmptyState icon={Trash2} title="No rule has been deleted" />
          ) : (
            <DataTable
              label="Deleted rules"
              items={rules}
              keyOf={({ id }) => id}
              columns={[
                { header: 'Name', cell: labelOf },
                { header: 'Action', width: '9rem', cell: ({ action }) => <ActionBadge action={action} /> },
                { header: 'Deleted', width: '9rem', cell: (rule) => <TimeAgo at={rule.deletedAt ?? 0} /> },
                {
                  header: 'Restore',
                  hideHeader: true,
                  width: '5.5rem',
                  align: 'end',
                  cell: (rule) => (
                    <Button
                      size="sm"
                      aria-label={`Restore ${labelOf(rule)}`}
                      onClick={() => restore.run(rule.id)}
                    >
                      Restore
                    </Button>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
      <ShowMore query={deleted} />
    </Dialog>
  );
}
