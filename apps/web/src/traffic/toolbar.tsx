import { CirclePause, Download, ListOrdered, Pause, Play, SquareTerminal, Trash2 } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { Badge } from '@/ui/badge';
import { Button, IconButton, buttonClass } from '@/ui/button';
import { confirm } from '@/ui/confirm';
import { Tooltip } from '@/ui/tooltip';
import type { Feed } from './feed/feed';
import { type View, useFilters, useView } from './view';

interface Props {
  feed: Feed;
  pausedCalls: number;
  onPanel: (panel: View['panel']) => void;
}

export function Toolbar({ feed, pausedCalls, onPanel }: Props): ReactNode {
  const { at } = useCollection();
  const [filters] = useFilters();
  const [{ rules, panel, logs }, setView] = useView();
  const isPaused = useSyncExternalStore(feed.subscribe, () => feed.state.isPaused);
  const { session } = filters;
  const clear = useChange(() => api.traffic.clear({ ...at, query: { session } }), {
    onDone: () => feed.reload(),
  });
  const askToClear = async (): Promise<void> => {
    const sure = await confirm({
      title: session ? `Clear the traffic of ${session}?` : 'Clear the traffic of every session?',
      description: 'It is deleted for everyone, whatever the filters show, and cannot be brought back.',
      action: 'Clear traffic',
      danger: true,
    });
    if (sure) clear.run();
  };
  const showsBreakpoints = panel === 'paused' || panel === 'breakpoints';
  const toggle = { size: 'sm', variant: 'ghost' } as const;

  return (
    <div className="flex items-center gap-1">
      <Button
        {...toggle}
        icon={ListOrdered}
        aria-pressed={rules}
        onClick={() => void setView({ rules: !rules })}
      >
        Rules
      </Button>
      <Button
        {...toggle}
        icon={CirclePause}
        aria-pressed={showsBreakpoints}
        onClick={() => onPanel(showsBreakpoints ? null : pausedCalls > 0 ? 'paused' : 'breakpoints')}
      >
        Breakpoints
        {pausedCalls > 0 && <Badge tone="amber">{pausedCalls} paused</Badge>}
      </Button>
      <Button
        {...toggle}
        icon={SquareTerminal}
        aria-pressed={logs !== null}
        onClick={() => void setView({ logs: logs ? null : 'small' })}
      >
        Logs
      </Button>
      <span className="mx-1.5 h-4 border-l" />
      <IconButton
        icon={isPaused ? Play : Pause}
        label={isPaused ? 'Resume the view' : 'Pause the view'}
        className={isPaused ? 'bg-amber-soft text-amber!' : undefined}
        onClick={() => feed.setPaused(!isPaused)}
      />
      <IconButton icon={Trash2} label="Clear traffic" onClick={() => void askToClear()} />
      <Tooltip content="Download what passes the filters, as HAR">
        <a
          download
          href={api.traffic.har.url({ ...at, query: filters })}
          className={`ml-1 ${buttonClass({ size: 'sm' })}`}
        >
          <Download />
          Export HAR
        </a>
      </Tooltip>
    </div>
  );
}
