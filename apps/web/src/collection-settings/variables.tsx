import type { Variable } from '@understudy/core/api';
import { Braces, Lock, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { refresh } from '@/data/query-client';
import { useCollection } from '@/data/scope';
import { Badge } from '@/ui/badge';
import { Button, IconButton } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { CopyButton } from '@/ui/copy';
import { type Column, DataTable } from '@/ui/data-table';
import { Section } from '@/ui/page';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';
import { VariableDialog } from './variable-dialog';

export function Variables(): ReactNode {
  const { at } = useCollection();
  const variables = useAll(api.variables.list, at);
  const [editing, setEditing] = useState<Variable | 'new'>();

  async function remove({ name, value }: Variable): Promise<void> {
    const description = 'A secret cannot be read back, so this cannot be undone.';
    if (
      value === undefined &&
      !(await confirm({ title: `Delete ${name}?`, description, action: 'Delete secret', danger: true }))
    )
      return;
    await api.variables.delete({ ...at, name });
    await refresh(api.variables);
    if (value === undefined) toast.done(`Deleted ${name}`);
    else
      toast.undoable(`Deleted ${name}`, () =>
        api.variables.set({ ...at, name, body: { value } }).then(() => refresh(api.variables)),
      );
  }

  const columns: Column<Variable>[] = [
    { header: 'Name', className: 'font-mono text-sm font-medium', cell: ({ name }) => name },
    {
      header: 'Value',
      width: 'minmax(0,1.4fr)',
      className: 'font-mono text-sm text-muted',
      cell: ({ value }) =>
        value ?? (
          <Badge className="font-sans">
            <Lock />
            Secret
          </Badge>
        ),
    },
    { header: 'Changed', width: '8rem', cell: ({ updatedAt }) => <TimeAgo at={updatedAt} /> },
    {
      header: 'Actions',
      hideHeader: true,
      width: '6.5rem',
      align: 'end',
      cell: (each) => (
        <>
          <CopyButton text={`{{$var['${each.name}']}}`} label={`Copy the placeholder of ${each.name}`} />
          <IconButton size="xs" icon={Pencil} label={`Edit ${each.name}`} onClick={() => setEditing(each)} />
          <IconButton
            size="xs"
            icon={Trash2}
            label={`Delete ${each.name}`}
            onClick={() => void remove(each).catch(toast.failed)}
          />
        </>
      ),
    },
  ];
  return (
    <Section
      title="Variables"
      description={
        <>
          What differs between environments. Rules read one as{' '}
          <code className="text-sm">{"{{$var['name']}}"}</code>.
        </>
      }
      actions={
        // Until the names are known, a new variable could replace one of them unasked.
        <Button size="sm" icon={Plus} disabled={!variables.data} onClick={() => setEditing('new')}>
          New variable
        </Button>
      }
    >
      <Loaded query={variables}>
        {(items) =>
          items.length > 0 ? (
            <DataTable label="Variables" items={items} columns={columns} keyOf={({ name }) => name} />
          ) : (
            <EmptyState className="card" icon={Braces} title="No variables">
              Keep a webhook’s URL or a signing secret here, and the same rules work in every environment.
            </EmptyState>
          )
        }
      </Loaded>
      {editing && (
        <VariableDialog
          variable={editing === 'new' ? undefined : editing}
          others={variables.data ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Section>
  );
}
