import type { TrafficStats } from '@understudy/core/api';
import type { ReactNode } from 'react';
import { type GraphTone, graphColour } from '@/ui/graph-colour';

export type Totals = Omit<TrafficStats['buckets'][number], 'at'>;

export interface Series {
  name: string;
  colour: GraphTone;
  of: (totals: Totals) => number | null;
}

/** Drawn with one unit for each bucket across, and from 0 at the top to 1 at the foot. */
export interface PlotProps {
  buckets: Totals[];
  series: Series[];
  top: number;
}

const BAR_WIDTH = 0.72;

export function Bars({ buckets, series, top }: PlotProps): ReactNode {
  return buckets.flatMap((bucket, at) => {
    const heights = series.map(({ of }) => (of(bucket) ?? 0) / top);
    return series.map(({ name, colour }, layer) => {
      const y = 1 - heights.slice(0, layer + 1).reduce((sum, height) => sum + height);
      return (
        heights[layer] !== 0 && (
          <rect
            key={`${at} ${name}`}
            x={at + (1 - BAR_WIDTH) / 2}
            y={y}
            width={BAR_WIDTH}
            height={heights[layer]}
            fill={graphColour(colour)}
          />
        )
      );
    });
  });
}

/** A line breaks where nothing was measured, and a lone value is a dot. */
export function Lines({ buckets, series, top }: PlotProps): ReactNode {
  return series.toReversed().map(({ name, colour, of }) => {
    const values = buckets.map(of);
    const has = (at: number): boolean => typeof values[at] === 'number';
    const point = (at: number): string => `${at + 0.5} ${1 - (values[at] ?? 0) / top}`;
    const line = values.map((_, at) => (has(at) ? `${has(at - 1) ? 'L' : 'M'}${point(at)}` : ''));
    const dots = values.map((_, at) =>
      has(at) && !has(at - 1) && !has(at + 1) ? `M${point(at)}h0.001` : '',
    );
    return (
      <g key={name} fill="none" stroke={graphColour(colour)} strokeLinecap="round" strokeLinejoin="round">
        <path d={line.join('')} strokeWidth={1.5} vectorEffect="non-scaling-stroke" />
        <path d={dots.join('')} strokeWidth={5} vectorEffect="non-scaling-stroke" />
      </g>
    );
  });
}
