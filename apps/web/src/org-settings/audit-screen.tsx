'use client';

import { type AuditEntry, auditEntrySchema } from '@understudy/core/api';
import { ScrollText } from 'lucide-react';
import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { api } from '@/data/api';
import { useAll, usePages } from '@/data/queries';
import { useOrg } from '@/data/scope';
import { CollectionName, useCollectionOptions } from '@/shell/collection-name';
import { Avatar } from '@/ui/avatar';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { type Column, DataTable } from '@/ui/data-table';
import { orNothing } from '@/ui/input';
import { Page } from '@/ui/page';
import { Select } from '@/ui/select';
import { EmptyState, Loaded } from '@/ui/states';
import { TimeAgo } from '@/ui/time';
import { actionInWords, describe } from './audit-wording';

const ACTIONS = auditEntrySchema.shape.action.options;
const anyText = parseAsString.withDefault('');
const FILTERS = { person: anyText, collection: anyText, action: anyText };

const COLUMNS: Column<AuditEntry>[] = [
  { header: 'When', width: '8rem', cell: ({ createdAt }) => <TimeAgo at={createdAt} /> },
  {
    header: 'Who',
    width: 'minmax(0,14rem)',
    cell: ({ actor, tokenId }) => (
      <>
        <Avatar name={actor.name ?? actor.email} />
        <span className="truncate" title={actor.email}>
          {actor.name ?? actor.email}
        </span>
        {tokenId !== null && <Badge>Token</Badge>}
      </>
    ),
  },
  {
    header: 'What',
    width: 'minmax(20rem,1fr)',
    cell: (entry) => {
      const { subject, rest } = describe(entry);
      return (
        <p className="truncate" title={`${subject} ${rest}`}>
          {actionInWords(entry.action)} <span className="font-medium">{subject}</span>{' '}
          <span className="ml-1 text-sm text-faint">{rest}</span>
        </p>
      );
    },
  },
  {
    header: 'Collection',
    width: 'minmax(0,14rem)',
    cell: ({ collectionId }) => collectionId !== null && <CollectionName id={collectionId} />,
  },
];

export function AuditScreen(): ReactNode {
  const { at } = useOrg();
  const [filters, setFilters] = useQueryStates(FILTERS);
  const members = useAll(api.members.list, at).data ?? [];
  const action = ACTIONS.filter((each) => each === filters.action);
  const query = { actorId: orNothing(filters.person), collectionId: orNothing(filters.collection), action };
  const entries = usePages(api.audit.list, { ...at, query }, { keepPrevious: true });

  const filter = (
    name: keyof typeof FILTERS,
    all: string,
    options: { value: string; label: ReactNode }[],
  ): ReactNode => (
    <Select
      size="sm"
      className="w-44"
      aria-label={`Filter by ${name}`}
      options={[{ value: '', label: all }, ...options]}
      value={filters[name]}
      onValueChange={(value) => void setFilters({ [name]: value })}
    />
  );
  return (
    <Page
      title="Audit log"
      toolbar={
        <>
          {filter(
            'person',
            'Everyone',
            members.map(({ userId, name, email }) => ({ value: userId, label: name ?? email })),
          )}
          {filter('collection', 'All collections', useCollectionOptions())}
          {filter(
            'action',
            'All changes',
            ACTIONS.map((value) => ({ value, label: actionInWords(value) })),
          )}
        </>
      }
    >
      <Loaded query={entries}>
        {(items) =>
          items.length > 0 ? (
            <div
              role="region"
              aria-label="Changes"
              tabIndex={0}
              className="overflow-y-auto -outline-offset-2"
            >
              <DataTable flush label="Audit log" items={items} columns={COLUMNS} keyOf={({ id }) => id} />
              {entries.hasNextPage && (
                <div className="p-4 text-center">
                  <Button busy={entries.isFetchingNextPage} onClick={() => void entries.fetchNextPage()}>
                    Show older changes
                  </Button>
                </div>
              )}
            </div>
          ) : (
            <EmptyState
              icon={ScrollText}
              title="No change matches"
              action={<Button onClick={() => void setFilters(null)}>Clear the filters</Button>}
            />
          )
        }
      </Loaded>
    </Page>
  );
}
