import { type Latency, latencySchema } from '@understudy/core';
import { type ReactNode, useMemo, useState } from 'react';
import { formatDuration } from '@/ui/format';
import { Segmented } from '@/ui/segmented';
import { type Part, partOf } from '../part';
import { Group, Inset } from './group';
import { LatencyPlot } from './latency-plot';
import { type FieldProps, FieldRow, NumberField } from './plain';

type Spread = Partial<Record<'minMs' | 'maxMs' | 'p50Ms' | 'p99Ms', number>>;

/** A number is a fixed wait. */
export type Wait = number | Spread;

const KINDS = [
  { value: 'fixed', label: 'Fixed' },
  { value: 'range', label: 'Range', description: 'Any wait between two, all equally likely' },
  { value: 'tail', label: 'Long tail', description: 'Log-normal, as real services are' },
] as const;
type Kind = (typeof KINDS)[number]['value'];

const STARTS: Record<Kind, Wait> = {
  fixed: 250,
  range: { minMs: 100, maxMs: 400 },
  tail: { p50Ms: 200, p99Ms: 1500 },
};

function kindOf(wait: Wait): Kind {
  if (typeof wait === 'number') return 'fixed';
  return 'minMs' in wait || 'maxMs' in wait ? 'range' : 'tail';
}

export function describeLatency(latency: Latency | number): string {
  if (typeof latency === 'number') return formatDuration(latency);
  if ('p50Ms' in latency) return `~${formatDuration(latency.p50Ms)}`;
  const [low, high] = [formatDuration(latency.minMs), formatDuration(latency.maxMs)];
  return `${low.split(' ')[1] === high.split(' ')[1] ? low.replace(/ m?s$/, '') : low}–${high}`;
}

export function LatencyField(props: FieldProps<Wait>): ReactNode {
  const { part } = props;
  const { value } = part;
  const [lastKind, setLastKind] = useState(value === undefined ? 'range' : kindOf(value));
  const kind = value === undefined ? lastKind : kindOf(value);
  const fixed: Part<number> = { ...part, value: typeof value === 'number' ? value : undefined };
  const spread: Part<Spread> = { ...part, value: typeof value === 'object' ? value : undefined };
  const latency = useMemo(() => latencySchema.safeParse(value).data, [value]);
  const [low, high] = kind === 'range' ? (['minMs', 'maxMs'] as const) : (['p50Ms', 'p99Ms'] as const);
  return (
    <Group {...props}>
      <Inset>
        <Segmented
          size="sm"
          aria-label="Kind of latency"
          options={KINDS}
          value={kind}
          onValueChange={(picked) => {
            setLastKind(picked);
            part.set(STARTS[picked]);
          }}
        />
        <FieldRow>
          {kind === 'fixed' ? (
            <NumberField label="Wait" unit="ms" part={fixed} />
          ) : (
            <>
              <NumberField
                label={kind === 'range' ? 'From' : 'Median'}
                unit="ms"
                part={partOf(spread, low)}
              />
              <NumberField
                label={kind === 'range' ? 'To' : '99th percentile'}
                unit="ms"
                part={partOf(spread, high)}
              />
              {latency && <LatencyPlot latency={latency} />}
            </>
          )}
        </FieldRow>
      </Inset>
    </Group>
  );
}
