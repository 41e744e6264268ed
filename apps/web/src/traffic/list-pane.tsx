import type { TrafficFacets } from '@understudy/core/api';
import { clsx } from 'clsx';
import { Activity, SearchX } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { useLiveStatus } from '@/data/live';
import { Button } from '@/ui/button';
import { formatCount, plural } from '@/ui/format';
import type { MenuEntry } from '@/ui/menu';
import { EmptyState, ErrorState, LoadingState, Notice } from '@/ui/states';
import type { Feed, FeedState } from './feed/feed';
import type { TrafficRow } from './feed/row';
import { MAX_ROWS } from './feed/row-list';
import { useFeedState } from './feed/use-feed';
import { FirstCall } from './first-call';
import type { RuleNames } from './rules/known-rules';
import { TrafficTable } from './table/traffic-table';
import { MAX_PICKED } from './table/use-picking';
import { type Filters, NO_FILTERS, isNarrowed, useFilters, useView } from './view';

const NONE: ReadonlySet<string> = new Set();

interface Props {
  feed: Feed;
  facets: TrafficFacets | undefined;
  ruleNames: RuleNames;
  onOpen: (id: string | null) => void;
  menuOf: (row: TrafficRow) => MenuEntry[];
  onMakeMocks: (ids: string[]) => void;
}

/** The table with its states, and the line below it. Only this renders again as traffic comes. */
export function ListPane({ feed, facets, menuOf, onMakeMocks, ...props }: Props): ReactNode {
  const state = useFeedState(feed);
  const { rows, listKey, error } = state;
  const [, setFilters] = useFilters();
  const [{ sort, entry }, setView] = useView();
  const [ticked, setTicked] = useState(NONE);
  const onFilter = useCallback((filters: Filters) => void setFilters(filters), [setFilters]);

  // What has been cleared or filtered out is not acted on.
  const pickedIds =
    ticked.size > 0 ? (rows ?? []).filter(({ id }) => ticked.has(id)).map(({ id }) => id) : [];
  const picked = new Set(pickedIds);
  const total = Math.max(rows?.length ?? 0, state.hasMore || state.isFull ? (facets?.total ?? 0) : 0);
  const makeMocks = (): void => onMakeMocks(pickedIds);
  const retry = (): void => feed.reload();

  return (
    <div className="flex min-h-0 min-w-0 flex-1 flex-col">
      {!rows && (
        <div className="flex flex-1">
          {error ? <ErrorState error={error} onRetry={retry} /> : <LoadingState rows={8} />}
        </div>
      )}
      {rows?.length === 0 && <NoRows />}
      {rows && rows.length > 0 && (
        <TrafficTable
          {...props}
          {...{ feed, rows, listKey, total, sort, picked, onFilter }}
          openId={entry}
          onPick={setTicked}
          onSort={(sort) => void setView({ sort })}
          menuOf={(row) => [
            picked.size > 1 &&
              picked.has(row.id) && {
                label: `Make mocks of ${plural(picked.size, 'request')}…`,
                onSelect: makeMocks,
              },
            picked.size > 1 && picked.has(row.id) && 'separator',
            ...menuOf(row),
          ]}
        />
      )}
      {rows && error && (
        <div className="p-2">
          <Notice
            action={
              <Button size="sm" onClick={retry}>
                Try again
              </Button>
            }
          >
            The list is not complete. {error.message}
          </Notice>
        </div>
      )}
      <div className="flex h-9 shrink-0 items-center gap-3 overflow-hidden border-t bg-canvas pr-2 pl-4 text-sm whitespace-nowrap text-muted">
        {picked.size > 0 ? (
          <>
            <span className="truncate font-medium text-ink">
              {formatCount(picked.size)} selected{picked.size === MAX_PICKED && ', which is the most'}
            </span>
            <Button size="sm" variant="ghost" className="ml-auto" onClick={() => setTicked(NONE)}>
              Deselect
            </Button>
            <Button size="sm" variant="primary" className="-ml-2" onClick={makeMocks}>
              Make mocks…
            </Button>
          </>
        ) : (
          <>
            <Liveness {...state} />
            {rows && <span className="tabular-nums">{plural(total, 'request')}</span>}
            {rows && state.hasMore && (
              <span className="truncate text-faint">{formatCount(rows.length)} loaded; scroll for more</span>
            )}
            {state.isFull && (
              <span className="truncate">
                The first {formatCount(MAX_ROWS)} are listed. Filter or sort to see others.
              </span>
            )}
          </>
        )}
      </div>
    </div>
  );
}

function Liveness({ isPaused, missed }: FeedState): ReactNode {
  const status = useLiveStatus();
  const words = { connecting: 'Connecting', live: 'Live', lost: 'Offline' }[status];
  return (
    <span className="flex items-center gap-1.5 font-medium text-ink">
      <span
        className={clsx(
          'size-1.5 rounded-full',
          status === 'live' && !isPaused ? 'bg-green-solid' : 'bg-amber-solid',
        )}
      />
      {isPaused ? `View paused${missed > 0 ? `, ${formatCount(missed)} new` : ''}` : words}
    </span>
  );
}

function NoRows(): ReactNode {
  const [filters, setFilters] = useFilters();
  if (isNarrowed(filters)) {
    return (
      <EmptyState
        icon={SearchX}
        title="No request passes these filters"
        className="min-h-0 overflow-hidden"
        action={<Button onClick={() => void setFilters(NO_FILTERS)}>Show all requests</Button>}
      >
        One that does will appear here as it arrives.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={Activity}
      title={filters.session ? 'No traffic in this session yet' : 'No traffic yet'}
      className="min-h-0 overflow-hidden"
      action={<FirstCall session={filters.session} />}
    >
      Call the collection, and the request appears here as it arrives.
    </EmptyState>
  );
}
