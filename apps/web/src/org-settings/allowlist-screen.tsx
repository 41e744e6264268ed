'use client';

import { type AllowlistEntry, hasRole } from '@understudy/core/api';
import { Plus, ShieldCheck, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { refresh } from '@/data/query-client';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Button, IconButton } from '@/ui/button';
import { type Column, DataTable } from '@/ui/data-table';
import { Field } from '@/ui/field';
import { Form } from '@/ui/form';
import { Input } from '@/ui/input';
import { Page, Section } from '@/ui/page';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { toast } from '@/ui/toast';

export function AllowlistScreen(): ReactNode {
  const { org, at } = useOrg();
  const isAdmin = hasRole(org.role, 'admin');
  const entries = useAll(api.allowlist.list, at);
  const [typed, setTyped] = useState('');
  const allow = (pattern: string): Promise<void> =>
    api.allowlist.add({ ...at, body: { pattern } }).then(() => refresh(api.allowlist));
  const add = useChange(() => allow(typed), { fields: ['pattern'], onDone: () => setTyped('') });
  const remove = useChange(({ id }: AllowlistEntry) => api.allowlist.remove({ ...at, id }), {
    refreshes: [api.allowlist],
    onDone: (_, { pattern }) => toast.undoable(`Webhooks no longer go to ${pattern}`, () => allow(pattern)),
  });

  const columns: Column<AllowlistEntry>[] = [
    { header: 'Host', className: 'font-mono text-sm font-medium', cell: ({ pattern }) => pattern },
    { header: 'Added', width: '9rem', cell: ({ createdAt }) => <TimeAgo at={createdAt} /> },
    {
      header: 'Actions',
      hideHeader: true,
      width: '2.75rem',
      cell: (each) =>
        isAdmin && (
          <IconButton icon={Trash2} label={`Remove ${each.pattern}`} onClick={() => remove.run(each)} />
        ),
    },
  ];
  return (
    <Page title="Allowlist" width="narrow">
      <Section
        title="Where webhooks may go"
        description={`A mock can call back only these hosts, in every environment.${isAdmin ? '' : ' Admins change the list.'}`}
      >
        {isAdmin && (
          <Form onSubmit={add.run} className="mb-1 flex items-start gap-2">
            <Field
              hideLabel
              label="Host to allow"
              className="flex-1"
              hint="A host, *.host or an IP address, with an optional port. A pasted URL works too."
              error={add.errorAt('pattern') ?? add.formError}
            >
              <Input mono placeholder="hooks.example.com" value={typed} onValueChange={setTyped} />
            </Field>
            <Button type="submit" variant="primary" icon={Plus} busy={add.busy}>
              Allow
            </Button>
          </Form>
        )}
        <Loaded query={entries}>
          {(items) =>
            items.length > 0 ? (
              <DataTable label="Allowed hosts" items={items} columns={columns} keyOf={({ id }) => id} />
            ) : (
              <EmptyState className="card" icon={ShieldCheck} title="No host is allowed yet">
                A rule with a webhook cannot be saved until its host is here.
              </EmptyState>
            )
          }
        </Loaded>
      </Section>
    </Page>
  );
}
