'use client';

import type { ApiToken } from '@understudy/core/api';
import { KeyRound, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useOrg } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { CollectionName } from '@/shell/collection-name';
import { Badge } from '@/ui/badge';
import { Button, IconButton } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { type Column, DataTable } from '@/ui/data-table';
import { Page, Section } from '@/ui/page';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo, useNow } from '@/ui/time';
import { toast } from '@/ui/toast';
import { NewTokenDialog } from './new-token-dialog';

export function TokensScreen(): ReactNode {
  const { at } = useOrg();
  const now = useNow();
  const tokens = useAll(api.tokens.list, at);
  const [creating, setCreating] = useState(false);
  const revoke = useChange(({ id }: ApiToken) => api.tokens.delete({ ...at, id }), {
    refreshes: [api.tokens],
    onDone: (_, { name }) => toast.done(`Revoked ${name}`),
  });
  async function askToRevoke(token: ApiToken): Promise<void> {
    const description =
      'It stops working at once, and so do the tokens that were made with it. This cannot be undone.';
    if (await confirm({ title: `Revoke ${token.name}?`, description, action: 'Revoke token', danger: true }))
      revoke.run(token);
  }

  const columns: Column<ApiToken>[] = [
    {
      header: 'Name',
      width: 'minmax(0,1.5fr)',
      cell: ({ name, readOnly }) => (
        <>
          <span className="truncate font-medium">{name}</span>
          {readOnly && <Badge tone="blue">Read-only</Badge>}
        </>
      ),
    },
    {
      header: 'Reaches',
      width: 'minmax(0,1.4fr)',
      cell: ({ collectionId }) =>
        collectionId === null ? 'The whole organization' : <CollectionName id={collectionId} />,
    },
    {
      header: 'Acts as',
      className: 'text-muted',
      cell: ({ createdBy }) => createdBy.name ?? createdBy.email,
    },
    {
      header: 'Last used',
      width: '8rem',
      className: 'text-muted',
      cell: ({ lastUsedAt }) => (lastUsedAt === null ? 'Never' : <TimeAgo at={lastUsedAt} />),
    },
    {
      header: 'Expires',
      width: '7.5rem',
      className: 'text-muted',
      cell: ({ expiresAt }) => {
        if (expiresAt === null) return 'Never';
        return expiresAt > now ? <TimeAgo at={expiresAt} /> : <Badge tone="amber">Expired</Badge>;
      },
    },
    {
      header: 'Actions',
      hideHeader: true,
      width: '2.75rem',
      cell: (each) => (
        <IconButton icon={Trash2} label={`Revoke ${each.name}`} onClick={() => void askToRevoke(each)} />
      ),
    },
  ];
  return (
    <Page
      title="API tokens"
      width="wide"
      actions={
        <Button variant="primary" size="sm" icon={Plus} onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      <Section
        title="Tokens"
        description="For CI, scripts and agents. A token acts as its maker, and never with more rights."
      >
        <Loaded query={tokens}>
          {(items) =>
            items.length > 0 ? (
              <DataTable label="API tokens" items={items} columns={columns} keyOf={({ id }) => id} />
            ) : (
              <EmptyState className="card" icon={KeyRound} title="No API tokens">
                All that the dashboard does, the{' '}
                <a href="/api/docs" className="link">
                  admin API
                </a>{' '}
                does too.
              </EmptyState>
            )
          }
        </Loaded>
      </Section>
      {creating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
