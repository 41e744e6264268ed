import type { UseQueryResult } from '@tanstack/react-query';
import type { Breakpoint, Hit } from '@understudy/core/api';
import { CirclePause, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useAll } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { Button } from '@/ui/button';
import { Drawer } from '@/ui/drawer';
import { formatDuration } from '@/ui/format';
import { EmptyState, Loaded } from '@/ui/states';
import { Tabs } from '@/ui/tabs';
import { useRefreshOn } from '../use-refresh-on';
import { useView } from '../view';
import { BreakpointDialog } from './breakpoint-dialog';
import { BreakpointList } from './breakpoint-list';
import { PausedCall } from './paused-call';

const EVENTS = ['breakpoint:created', 'breakpoint:updated', 'breakpoint:deleted'] as const;

type Tab = 'paused' | 'breakpoints';

interface Props {
  hits: UseQueryResult<Hit[]>;
  tab: Tab;
  onPanel: (tab: Tab | null) => void;
}

export function BreakpointsPanel({ hits, tab, onPanel }: Props): ReactNode {
  const breakpoints = useAll(api.breakpoints.list, useCollection().at);
  useRefreshOn(EVENTS, api.breakpoints.list);
  // Here, and not in the list: a call that pauses changes the tab, which must not close the form.
  const [editing, setEditing] = useState<Breakpoint | 'new'>();
  const tabs = [
    { value: 'paused', label: 'Paused calls', badge: hits.data?.length },
    { value: 'breakpoints', label: 'All breakpoints', badge: breakpoints.data?.length },
  ] as const;
  return (
    <Drawer
      label="Breakpoints"
      size="max(40%,26rem)"
      onClose={() => onPanel(null)}
      actions={
        <Button size="sm" icon={Plus} onClick={() => setEditing('new')}>
          New breakpoint
        </Button>
      }
    >
      <Tabs label="Breakpoints" tabs={tabs} value={tab} onValueChange={onPanel}>
        {tab === 'paused' ? (
          <Loaded query={hits}>{(items) => <PausedCalls hits={items} />}</Loaded>
        ) : (
          <Loaded query={breakpoints}>
            {(items) => <BreakpointList breakpoints={items} onEdit={setEditing} />}
          </Loaded>
        )}
      </Tabs>
      {editing && (
        <BreakpointDialog
          breakpoint={editing === 'new' ? undefined : editing}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Drawer>
  );
}

function PausedCalls({ hits }: { hits: Hit[] }): ReactNode {
  const { collection } = useCollection();
  const [{ entry }] = useView();
  // A choice here lasts until a row of the table is opened.
  const [choice, setChoice] = useState<{ id: string | null; entry: string | null }>();
  const chosenId = choice?.entry === entry ? choice.id : undefined;
  const openId =
    chosenId === null
      ? null
      : (
          hits.find(({ id }) => id === chosenId) ??
          hits.find(({ trafficId }) => trafficId === entry) ??
          hits[0]
        )?.id;
  if (hits.length === 0) {
    return (
      <EmptyState icon={CirclePause} title="Nothing is paused">
        A call that reaches a breakpoint waits here for{' '}
        {formatDuration(collection.settings.breakpointTimeout)}, and then goes on unchanged.
      </EmptyState>
    );
  }
  return hits.map((hit) => (
    <PausedCall
      key={hit.id}
      hit={hit}
      isOpen={hit.id === openId}
      onOpenChange={(open) => setChoice({ id: open ? hit.id : null, entry })}
    />
  ));
}
