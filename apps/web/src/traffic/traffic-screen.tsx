'use client';

import { type ReactNode, useState } from 'react';
import { api } from '@/data/api';
import { useLiveEvent } from '@/data/live';
import { useAll, useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { MakeMocksDialog } from '@/recording/make-mocks-dialog';
import { Page } from '@/ui/page';
import { mayDiscardEdits } from '@/ui/unsaved';
import { ReplayDialog } from './actions/replay-dialog';
import { useRowMenu } from './actions/use-row-menu';
import { BreakpointsPanel } from './breakpoints/breakpoints-panel';
import { DetailDrawer } from './detail/detail-drawer';
import { useFeed } from './feed/use-feed';
import { FilterBar } from './filter-bar';
import { ListPane } from './list-pane';
import { LogDrawer } from './logs/log-drawer';
import { RecordNotices } from './notices';
import type { HostMatch } from './rules/matches';
import { RulesDrawer } from './rules/rules-drawer';
import { useRuleNames } from './rules/known-rules';
import { SessionControl } from './sessions/session-control';
import { StateDrawer } from './sessions/state-drawer';
import { Toolbar } from './toolbar';
import { useRefreshOn } from './use-refresh-on';
import { type View, useFilters, useView } from './view';

const TRAFFIC_EVENTS = ['traffic:batch', 'traffic:update', 'traffic:clear', 'traffic:skipped'] as const;
const HIT_EVENTS = ['breakpoint:hit', 'breakpoint:resumed', 'breakpoint:timeout'] as const;
const RECOUNT_EVERY_MS = 2000;

export function TrafficScreen(): ReactNode {
  const { at } = useCollection();
  const [filters] = useFilters();
  const [view, setView] = useView();
  const feed = useFeed(filters, view.sort);
  const ruleNames = useRuleNames();
  const facets = useApi(api.traffic.facets, { ...at, query: filters }, { keepPrevious: true }).data;
  const hits = useAll(api.breakpoints.hits, at);
  useRefreshOn(TRAFFIC_EVENTS, api.traffic.facets, RECOUNT_EVERY_MS);
  useRefreshOn(HIT_EVENTS, api.breakpoints.hits);
  // A teammate's breakpoint does not cover what is being read.
  const [expectsHit, setExpectsHit] = useState(false);
  useLiveEvent('breakpoint:hit', () => {
    const isFree = view.panel === 'breakpoints' || (view.panel === null && view.entry === null);
    if (expectsHit || (isFree && !hits.data?.length)) void setView({ panel: 'paused' });
    setExpectsHit(false);
  });

  const [hostToModify, setHostToModify] = useState<HostMatch>();
  const [replayedId, setReplayedId] = useState<string>();
  const [mocked, setMocked] = useState<{ ids: string[] } | { session: string }>();

  // These may close the breakpoints panel, with edits in it.
  const go = (next: Partial<View>): void => void mayDiscardEdits().then((may) => may && void setView(next));
  const onOpen = (entry: string | null): void => {
    if (hits.data?.some(({ trafficId }) => trafficId === entry)) void setView({ entry, panel: 'paused' });
    else go({ entry, panel: null });
  };
  const onPanel = (panel: View['panel']): void => go({ panel });
  const menuOf = useRowMenu({
    onEditReplay: setReplayedId,
    onBreakpointSet: () => setExpectsHit(true),
    onModifyHost(host) {
      setHostToModify(host);
      void setView({ rules: true });
    },
  });

  return (
    <Page
      title="Traffic"
      toolbar={
        <SessionControl
          onShowState={() => onPanel('state')}
          onMakeMocks={(session) => setMocked({ session })}
        />
      }
      actions={<Toolbar feed={feed} pausedCalls={hits.data?.length ?? 0} onPanel={onPanel} />}
    >
      <FilterBar facets={facets} ruleNames={ruleNames} />
      <div className="flex flex-col gap-1.5 border-b p-2 empty:hidden">
        <RecordNotices dropped={facets?.dropped ?? 0} />
      </div>
      <div className="flex min-h-0 flex-1">
        {view.rules && (
          <RulesDrawer
            key={JSON.stringify(hostToModify)}
            hostToModify={hostToModify}
            onClose={() => {
              setHostToModify(undefined);
              void setView({ rules: false });
            }}
          />
        )}
        <div className="flex min-w-0 flex-1">
          <ListPane
            {...{ feed, facets, ruleNames, onOpen, menuOf }}
            onMakeMocks={(ids) => setMocked({ ids })}
          />
          {(view.panel === 'paused' || view.panel === 'breakpoints') && (
            <BreakpointsPanel hits={hits} tab={view.panel} onPanel={onPanel} />
          )}
          {view.panel === 'state' && <StateDrawer onClose={() => onPanel(null)} />}
          {view.panel === null && view.entry !== null && (
            <DetailDrawer id={view.entry} ruleNames={ruleNames} menuOf={menuOf} />
          )}
        </div>
      </div>
      {view.logs && <LogDrawer />}
      {mocked && <MakeMocksDialog source={mocked} onClose={() => setMocked(undefined)} />}
      {replayedId && (
        <ReplayDialog id={replayedId} onOpen={onOpen} onClose={() => setReplayedId(undefined)} />
      )}
    </Page>
  );
}
