import type { LogLine } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ChevronsDown, ChevronsUp, SquareTerminal } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { api } from '@/data/api';
import { useLiveEvent } from '@/data/live';
import { useAll } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { IconButton } from '@/ui/button';
import { Snippet } from '@/ui/copy';
import { Drawer } from '@/ui/drawer';
import { formatClock, formatCount } from '@/ui/format';
import { Segmented } from '@/ui/segmented';
import { Loaded } from '@/ui/states';
import { useTail } from '../feed/use-tail';
import { currentOf } from '../sessions/use-sessions';
import { TailList } from '../tail-list';
import { useFilters, useView } from '../view';

const PAGE_LINES = 1000;
const MAX_LINES = 5000;

const HEIGHTS = [
  { name: 'small', size: '12rem' },
  { name: 'medium', size: '45%' },
  { name: 'large', size: '70%' },
] as const;
const LEVELS = [
  { value: 'raw', label: 'Raw' },
  { value: 'info', label: 'INFO' },
  { value: 'warn', label: 'WARN' },
  { value: 'error', label: 'ERROR' },
] as const;
const LOOKS = { info: '', warn: 'bg-amber-soft text-amber', error: 'bg-red-soft text-red' };

const numberOf = ({ id }: LogLine): number => id;

export function LogDrawer(): ReactNode {
  const [{ logs, level }, setView] = useView();
  const [{ session }] = useFilters();
  const step = HEIGHTS.findIndex(({ name }) => name === logs);
  const resize = (by: number): void => void setView({ logs: HEIGHTS[step + by]?.name ?? logs });
  return (
    <Drawer
      label="Logs"
      side="bottom"
      size={HEIGHTS[step]?.size}
      onClose={() => void setView({ logs: null })}
      actions={
        <>
          <Segmented
            size="sm"
            aria-label="Level"
            className="mr-2"
            options={LEVELS}
            value={level}
            onValueChange={(level) => void setView({ level })}
          />
          <IconButton
            icon={ChevronsUp}
            label="Make taller"
            disabled={step === HEIGHTS.length - 1}
            onClick={() => resize(1)}
          />
          <IconButton
            icon={ChevronsDown}
            label="Make shorter"
            disabled={step === 0}
            onClick={() => resize(-1)}
          />
        </>
      }
    >
      <Lines key={`${session} ${level}`} session={session} level={level === 'raw' ? undefined : level} />
    </Drawer>
  );
}

function Lines({
  session,
  level,
}: {
  session: string | undefined;
  level: NonNullable<LogLine['level']> | undefined;
}): ReactNode {
  const { at, collection } = useCollection();
  const sessionId = currentOf(useAll(api.sessions.list, at).data ?? [], session)?.id;
  // A session that comes to exist is loaded again, as its first lines were not known to be its own.
  const wanted = session && (sessionId ?? session);
  const load = useCallback(
    async (signal: AbortSignal): Promise<LogLine[]> => {
      const lines: LogLine[] = [];
      let cursor: string | undefined;
      do {
        const page = await api.logs.list(
          { ...at, query: { session: wanted, level, limit: PAGE_LINES, cursor } },
          { signal },
        );
        lines.push(...page.items);
        cursor = page.nextCursor ?? undefined;
      } while (cursor && lines.length < MAX_LINES);
      return lines;
    },
    [at, wanted, level],
  );
  const tail = useTail(load, numberOf, MAX_LINES);
  useLiveEvent('app-log', (line) => {
    if ((!wanted || line.sessionId === wanted) && (!level || line.level === level)) tail.add(line);
  });
  const dropSession = (id: string): void => {
    if (tail.data?.some((line) => line.sessionId === id)) tail.refetch();
  };
  useLiveEvent('traffic:clear', dropSession);
  useLiveEvent('session:deleted', dropSession);

  return (
    <Loaded query={tail}>
      {(lines) =>
        lines.length === 0 ? (
          <div className="m-auto flex flex-col items-center gap-2.5 p-4">
            <p className="flex items-center gap-2 text-muted">
              <SquareTerminal />
              {level
                ? `No line is marked ${level.toUpperCase()}.`
                : 'What a program prints appears here when it is run like this:'}
            </p>
            {!level && (
              <Snippet
                label="the command"
                text={`understudy run --collection ${collection.subdomain} -- npm test`}
              />
            )}
          </div>
        ) : (
          <>
            {lines.length === MAX_LINES && (
              <p className="border-b px-4 py-1 text-sm text-faint">
                The latest {formatCount(MAX_LINES)} lines
              </p>
            )}
            <TailList label="Log lines" items={lines} numberOf={numberOf} itemPx={22}>
              {({ timestamp, level, text }) => (
                <div className={clsx('flex gap-3 px-4 py-0.5 font-mono', level && LOOKS[level])}>
                  <span className="text-faint select-none">{formatClock(timestamp)}</span>
                  <span className="min-w-0 wrap-anywhere whitespace-pre-wrap">{text}</span>
                </div>
              )}
            </TailList>
          </>
        )
      }
    </Loaded>
  );
}
