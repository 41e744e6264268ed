import { allItems } from '@understudy/client';
import { decodeBase64 } from '@understudy/core';
import type { Frame, Frames, TrafficEntry } from '@understudy/core/api';
import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, ArrowUpDown } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { api } from '@/data/api';
import { useLiveEvent } from '@/data/live';
import { useApi } from '@/data/queries';
import { useCollection } from '@/data/scope';
import { Badge } from '@/ui/badge';
import { formatClock, formatCount, formatSize, plural } from '@/ui/format';
import { Segmented } from '@/ui/segmented';
import { EmptyState, Loaded } from '@/ui/states';
import { BodyView } from '../body/body-view';
import { hexLinesOf } from '../body/content';
import { useTail } from '../feed/use-tail';
import { TailList } from '../tail-list';
import { useRefreshOn } from '../use-refresh-on';
import { SendBox } from './send-box';

/** All that a gateway stores of one connection. */
const MAX_FRAMES = 10_000;
/** Of base64, so a multiple of four. */
const PREVIEW_LENGTH = 400;
const CLOSE_OPCODE = 8;
const KINDS = new Map([
  [2, 'Binary'],
  [CLOSE_OPCODE, 'Close'],
  [9, 'Ping'],
  [10, 'Pong'],
]);
const MILESTONES = ['websocket:open', 'websocket:close', 'websocket:error'] as const;
const DIRECTIONS = [
  { value: 'both', label: 'All' },
  { value: 'client-to-server', label: 'Sent' },
  { value: 'server-to-client', label: 'Received' },
] as const;

const numberOf = ({ number }: Frame): number => number;

export function FramesTab({ entry }: { entry: TrafficEntry }): ReactNode {
  const { id } = entry;
  const { at } = useCollection();
  const load = useCallback(
    (signal: AbortSignal) => allItems(api.frames.list, { ...at, id }, { signal }),
    [at, id],
  );
  const tail = useTail(load, numberOf, MAX_FRAMES);
  useLiveEvent('websocket:frame', (frame) => frame.trafficId === id && tail.add(frame));
  const connection = useApi(api.frames.list, { ...at, id, query: { limit: 1 } }).data?.connection;
  useRefreshOn(MILESTONES, api.frames.list, 1000);
  const [direction, setDirection] = useState<(typeof DIRECTIONS)[number]['value']>('both');
  const [opened, setOpened] = useState<Frame>();

  return (
    <Loaded query={tail}>
      {(frames) => (
        <>
          <div className="flex h-10 shrink-0 items-center gap-2 border-b px-4 text-sm">
            <Segmented
              size="sm"
              aria-label="Direction"
              options={DIRECTIONS}
              value={direction}
              onValueChange={setDirection}
            />
            {connection && <Standing {...connection} stored={frames.length} />}
          </div>
          {frames.length === 0 ? (
            <EmptyState icon={ArrowUpDown} title="No frames">
              {connection === null
                ? 'The handshake has not made this a WebSocket.'
                : 'Each appears here as it passes.'}
            </EmptyState>
          ) : (
            <TailList
              key={direction}
              label="Frames"
              items={frames.filter((frame) => direction === 'both' || frame.direction === direction)}
              numberOf={numberOf}
              itemPx={28}
            >
              {(frame) => {
                const isOpen = frame.id === opened?.id;
                return (
                  <FrameRow
                    frame={frame}
                    isOpen={isOpen}
                    onClick={() => setOpened(isOpen ? undefined : frame)}
                  />
                );
              }}
            </TailList>
          )}
          {opened && (
            <div className="flex h-1/2 shrink-0 flex-col border-t">
              <BodyView
                key={opened.id}
                label={`Frame ${opened.number}`}
                base64={opened.data}
                contentType={opened.opcode === 1 ? 'text/plain' : ''}
                sentBytes={atob(opened.data).length < opened.length ? opened.length : undefined}
              />
            </div>
          )}
          {entry.action === 'websocket' && connection?.closedAt === null && <SendBox entry={entry} />}
        </>
      )}
    </Loaded>
  );
}

function Standing({
  closedAt,
  code,
  reason,
  error,
  frameCount,
  stored,
}: NonNullable<Frames['connection']> & { stored: number }): ReactNode {
  const ending = error ?? reason;
  return (
    <>
      <span className="min-w-0 flex-1 truncate text-right text-faint" title={ending}>
        {frameCount > stored
          ? `The first ${formatCount(stored)} of ${formatCount(frameCount)}`
          : plural(stored, 'frame')}
        {ending && ` · ${ending}`}
      </span>
      <Badge tone={error ? 'red' : closedAt === null ? 'green' : 'neutral'}>
        {closedAt === null ? 'Open' : `Closed ${code ?? ''}`}
      </Badge>
    </>
  );
}

function previewOf({ data, opcode, isBinary }: Frame): string {
  const bytes = decodeBase64(data.slice(0, PREVIEW_LENGTH));
  const text = (from: number): string => new TextDecoder().decode(bytes.subarray(from));
  if (opcode === CLOSE_OPCODE && bytes.length >= 2)
    return `${new DataView(bytes.buffer).getUint16(0)} ${text(2)}`;
  return isBinary ? (hexLinesOf(bytes, 32)[0]?.[1] ?? '') : text(0);
}

function FrameRow({
  frame,
  isOpen,
  onClick,
}: {
  frame: Frame;
  isOpen: boolean;
  onClick: () => void;
}): ReactNode {
  const kind = KINDS.get(frame.opcode);
  return (
    <button
      type="button"
      aria-pressed={isOpen}
      onClick={onClick}
      className={clsx(
        'flex h-7 w-full items-center gap-2 border-b px-4 text-left -outline-offset-2',
        isOpen ? 'bg-selected' : 'hover:bg-hover/60',
      )}
    >
      {frame.direction === 'client-to-server' ? (
        <ArrowUp role="img" aria-label="Sent" className="text-green" />
      ) : (
        <ArrowDown role="img" aria-label="Received" className="text-blue" />
      )}
      {kind && <Badge>{kind}</Badge>}
      <span className="flex-1 truncate font-mono">{previewOf(frame)}</span>
      <span className="text-muted tabular-nums">{formatSize(frame.length)}</span>
      <span className="w-20 text-right text-faint tabular-nums">{formatClock(frame.timestamp)}</span>
    </button>
  );
}
