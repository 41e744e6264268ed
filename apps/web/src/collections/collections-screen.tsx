'use client';

import type { Collection, Environment } from '@understudy/core/api';
import { Boxes, Plus, SearchX } from 'lucide-react';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import { type ReactNode, useState } from 'react';
import { useOrg } from '@/data/scope';
import { ENVIRONMENTS } from '@/shell/environment';
import { useEnvironment } from '@/shell/org-frame';
import { Button } from '@/ui/button';
import { SearchInput } from '@/ui/input';
import { Page, Section } from '@/ui/page';
import { Segmented } from '@/ui/segmented';
import { EmptyState } from '@/ui/states';
import { CollectionsTable } from './collections-table';
import { DeletedCollections } from './deleted-collections';
import { NewCollectionDialog } from './new-collection-dialog';
import { Welcome } from './welcome';

const VIEWS = [
  { value: 'active', label: 'Active' },
  { value: 'deleted', label: 'Deleted' },
] as const;

export function CollectionsScreen(): ReactNode {
  const { collections } = useOrg();
  const environment = useEnvironment();
  const [view, setView] = useQueryState(
    'view',
    parseAsStringLiteral(['active', 'deleted']).withDefault('active'),
  );
  const [search, setSearch] = useQueryState('q', { defaultValue: '' });
  const [creating, setCreating] = useState(false);
  const create = (): void => setCreating(true);
  const found = ({ name, subdomain, targetUrl }: Collection): boolean =>
    [name, subdomain, targetUrl].some((text) => text?.toLowerCase().includes(search.trim().toLowerCase()));
  const { name, about } = ENVIRONMENTS[environment.kind];

  return (
    <Page
      title="Collections"
      width="wide"
      toolbar={
        <Segmented
          aria-label="Show"
          size="sm"
          options={VIEWS}
          value={view}
          onValueChange={(to) => void setView(to)}
        />
      }
      actions={
        <>
          {collections.length > 0 && (
            <SearchInput
              label="Find a collection"
              className="w-52"
              value={search}
              onValueChange={(to) => void setSearch(to)}
            />
          )}
          <Button variant="primary" size="sm" icon={Plus} onClick={create}>
            New collection
          </Button>
        </>
      }
    >
      {view === 'active' && collections.length === 0 ? (
        <Welcome onStart={create} />
      ) : (
        <Section title={name} description={`${about}.`}>
          {view === 'deleted' ? (
            <DeletedCollections environment={environment} found={found} />
          ) : (
            <Active environment={environment} found={found} onCreate={create} />
          )}
        </Section>
      )}
      {creating && <NewCollectionDialog environment={environment} onClose={() => setCreating(false)} />}
    </Page>
  );
}

function Active({
  environment,
  found,
  onCreate,
}: {
  environment: Environment;
  found: (collection: Collection) => boolean;
  onCreate: () => void;
}): ReactNode {
  const here = useOrg().collections.filter(({ environmentId }) => environmentId === environment.id);
  if (here.some(found)) return <CollectionsTable collections={here.filter(found)} />;
  if (here.length > 0)
    return (
      <EmptyState className="card" icon={SearchX} title="No collection matches">
        Names, subdomains and targets are searched.
      </EmptyState>
    );
  return (
    <EmptyState
      className="card"
      icon={Boxes}
      title={`No collections in ${environment.kind}`}
      action={
        <Button icon={Plus} onClick={onCreate}>
          Create one
        </Button>
      }
    >
      Start one here, or copy one from another environment with its rules and files.
    </EmptyState>
  );
}
