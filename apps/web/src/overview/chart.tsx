import type { TrafficStats } from '@understudy/core/api';
import { clsx } from 'clsx';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { graphColour } from '@/ui/graph-colour';
import { Bars, Lines, type Series, type Totals } from './plot';

const DAY_MS = 86_400_000;
const TIME_LABELS = 6;
/** With seconds or a weekday, they are longer. */
const FEW_TIME_LABELS = 5;
const GRID = [1, 0.5, 0];

/** The next round number whose half is whole too. */
function topAbove(value: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return (
    [12, 16, 20, 30, 40, 60, 80, 100]
      .map((step) => (step * magnitude) / 10)
      .find((top) => top >= value && top % 2 === 0) ?? value
  );
}

function timeFormatOf({ since, until, bucketMs }: TrafficStats): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en', {
    weekday: until - since > DAY_MS ? 'short' : undefined,
    hour: '2-digit',
    minute: '2-digit',
    second: bucketMs < 60_000 ? '2-digit' : undefined,
    hourCycle: 'h23',
  });
}

interface Props {
  title: string;
  kind: 'bars' | 'lines';
  stats: TrafficStats;
  series: Series[];
  format: (value: number) => string;
  className?: string;
}

/** Series over time. The pointer or the arrow keys pick a bucket, whose values are then shown and read out. */
export function Chart({ title, kind, stats, series, format, className }: Props): ReactNode {
  const { buckets } = stats;
  const [picked, setPicked] = useState<number>();
  const bucket = picked === undefined ? undefined : buckets[picked];
  const peaks = buckets.map((each) => {
    const values = series.map(({ of }) => of(each) ?? 0);
    return kind === 'bars' ? values.reduce((sum, value) => sum + value, 0) : Math.max(...values);
  });
  const top = topAbove(Math.max(...peaks));
  const Plot = kind === 'bars' ? Bars : Lines;
  const time = timeFormatOf(stats);
  const across = (at: number): string => `${(100 * (at + 0.5)) / buckets.length}%`;
  const labelEvery = Math.ceil(
    buckets.length /
      (stats.bucketMs < 60_000 || stats.until - stats.since > DAY_MS ? FEW_TIME_LABELS : TIME_LABELS),
  );

  const pick = (at: number): void => setPicked(Math.max(0, Math.min(buckets.length - 1, at)));
  const onPointerMove = ({ clientX, currentTarget }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    pick(Math.floor(((clientX - left) / width) * buckets.length));
  };
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      pick((picked ?? buckets.length) + (key === 'ArrowLeft' ? -1 : 1));
  };

  return (
    <section aria-label={title} className={clsx('card overflow-visible p-4', className)}>
      <div className="flex flex-wrap items-baseline justify-between gap-x-6 gap-y-1">
        <h2 className="font-semibold">{title}</h2>
        <Values totals={stats} series={series} format={format} className="flex flex-wrap gap-x-3.5" />
      </div>
      <div
        role="group"
        aria-label={`${title}. The arrow keys go through time.`}
        tabIndex={0}
        className="relative mt-6 mb-5 ml-12 h-36 text-xs text-faint rounded-xs tabular-nums outline-offset-2"
        onPointerMove={onPointerMove}
        onPointerLeave={() => setPicked(undefined)}
        onBlur={() => setPicked(undefined)}
        onKeyDown={onKeyDown}
      >
        {GRID.map((share) => (
          <div
            key={share}
            aria-hidden
            className={clsx('absolute inset-x-0 border-t', share > 0 && 'border-dashed')}
            style={{ top: `${100 * (1 - share)}%` }}
          >
            <span className="absolute right-full mr-2 -translate-y-1/2 whitespace-nowrap">
              {share > 0 ? format(top * share) : 0}
            </span>
          </div>
        ))}
        {buckets.map(
          ({ at }, index) =>
            Math.round(at / stats.bucketMs) % labelEvery === 0 &&
            index < buckets.length - 2 && (
              <span
                key={at}
                aria-hidden
                className="absolute top-full mt-1.5 -translate-x-1/2 whitespace-nowrap"
                style={{ left: across(index) }}
              >
                {time.format(at)}
              </span>
            ),
        )}
        <svg
          aria-hidden
          viewBox={`0 0 ${buckets.length} 1`}
          preserveAspectRatio="none"
          className="relative size-full overflow-visible"
        >
          {bucket && <rect x={picked} width={1} height={1} className="fill-ink/8" />}
          <Plot buckets={buckets} series={series} top={top} />
        </svg>
        <div aria-live="polite">
          {bucket && picked !== undefined && (
            <div
              className={clsx(
                'floating pointer-events-none absolute top-0 px-3 py-2 whitespace-nowrap',
                picked > buckets.length / 2 ? '-ml-4 -translate-x-full' : 'ml-4',
              )}
              style={{ left: across(picked) }}
            >
              <p className="mb-1 text-sm font-medium text-ink">
                {time.format(bucket.at)} to {time.format(bucket.at + stats.bucketMs)}
              </p>
              <Values totals={bucket} series={series} format={format} />
            </div>
          )}
        </div>
      </div>
    </section>
  );
}

function Values({
  totals,
  series,
  format,
  className,
}: Pick<Props, 'series' | 'format' | 'className'> & { totals: Totals }): ReactNode {
  return (
    <ul className={clsx('text-sm', className)}>
      {series.map(({ name, colour, of }) => {
        const value = of(totals);
        return (
          <li key={name} className="flex items-center gap-1.5 text-muted">
            <span className="size-2 rounded-xs" style={{ background: graphColour(colour) }} />
            {name}{' '}
            <span className="ml-auto font-medium text-ink tabular-nums">
              {value === null ? '–' : format(value)}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
