import type { Timings } from '@understudy/core';
import type { TrafficEntry } from '@understudy/core/api';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatClock, formatDuration } from '@/ui/format';
import { type GraphTone, graphColour } from '@/ui/graph-colour';
import { EmptyState } from '@/ui/states';
import { Group } from './group';

const hatched = (tone: GraphTone): string =>
  `repeating-linear-gradient(135deg, ${graphColour(tone)} 0 3px, transparent 3px 5px)`;

const GROUPS: { title: string; phases: [name: keyof Timings, label: string, fill: string][] }[] = [
  {
    title: 'Added by Understudy',
    phases: [
      ['paused', 'At a breakpoint', hatched('amber')],
      ['injected', 'Injected delay', hatched('accent')],
    ],
  },
  {
    title: 'Connection',
    phases: [
      ['dns', 'DNS lookup', graphColour('teal')],
      ['connect', 'Connecting', graphColour('amber')],
      ['tls', 'TLS handshake', graphColour('red')],
    ],
  },
  {
    title: 'Exchange',
    phases: [
      ['send', 'Sending', graphColour('neutral')],
      ['wait', 'Waiting', graphColour('green')],
      ['receive', 'Receiving', graphColour('blue')],
    ],
  },
];
const NAMES = GROUPS.flatMap(({ phases }) => phases.map(([name]) => name));

const LINE = 'grid h-6 grid-cols-[6.5rem_1fr_4rem] items-center gap-3';

export function TimingTab({ entry: { timings, duration, timestamp } }: { entry: TrafficEntry }): ReactNode {
  if (duration === null) {
    return (
      <EmptyState icon={Hourglass} title="The exchange is under way">
        It began at {formatClock(timestamp)}. Its phases appear here when it has ended.
      </EmptyState>
    );
  }
  const sumOf = (names: (keyof Timings)[]): number =>
    names.reduce((sum, name) => sum + (timings[name] ?? 0), 0);
  const addedMs = sumOf(['paused', 'injected']);
  const otherMs = duration - sumOf(NAMES);
  const percent = (ms: number): string => `${(100 * ms) / (Math.max(duration, sumOf(NAMES)) || 1)}%`;

  return (
    <>
      {GROUPS.map(({ title, phases }) => {
        const happened = phases.filter(([name]) => timings[name] !== null);
        return (
          happened.length > 0 && (
            <Group key={title} title={title}>
              {happened.map(([name, label, fill]) => (
                <div key={name} className={LINE}>
                  <span className="text-muted">{label}</span>
                  <span className="relative h-3 rounded-xs bg-hover">
                    <span
                      className="absolute inset-y-0 min-w-0.5 rounded-xs"
                      style={{
                        left: `min(${percent(sumOf(NAMES.slice(0, NAMES.indexOf(name))))}, 100% - 2px)`,
                        width: percent(sumOf([name])),
                        background: fill,
                      }}
                    />
                  </span>
                  <span className="text-right tabular-nums">{formatDuration(sumOf([name]))}</span>
                </div>
              ))}
            </Group>
          )
        );
      })}
      <div className="px-4 py-3 text-sm *:flex *:h-6 *:items-center *:justify-between">
        <p className="font-semibold">
          Total <span className="tabular-nums">{formatDuration(duration)}</span>
        </p>
        {otherMs >= 1 && (
          <p className="text-muted">
            Outside these phases <span className="tabular-nums">{formatDuration(otherMs)}</span>
          </p>
        )}
        {addedMs > 0 && (
          <p className="text-muted">
            Without the added time
            <span className="tabular-nums">{formatDuration(Math.max(0, duration - addedMs))}</span>
          </p>
        )}
        <p className="text-muted">
          Began at <span className="tabular-nums">{formatClock(timestamp)}</span>
        </p>
      </div>
    </>
  );
}
