import { type Latency, drawLatencyMs, seededRandom } from '@understudy/core';
import { type ReactNode, useMemo } from 'react';
import { formatDuration } from '@/ui/format';

const DRAWS = 8000;
const BARS = 48;

/** Where the waits fall, from the draws that the gateway makes. */
export function LatencyPlot({ latency }: { latency: Latency }): ReactNode {
  const { bars, endMs, medianMs } = useMemo(() => {
    const random = seededRandom('latency');
    const draws = Array.from({ length: DRAWS }, () => drawLatencyMs(latency, random));
    const isRange = 'minMs' in latency;
    const end = Math.max(1, (isRange ? latency.maxMs : latency.p99Ms) * 1.2);
    const counts = new Array<number>(BARS).fill(0);
    for (const ms of draws) {
      // Draws are whole numbers, which would leave some of the bars of a short range empty.
      const bar = Math.floor(((ms + random()) / (end + 1)) * BARS);
      if (bar < BARS) counts[bar] = (counts[bar] ?? 0) + 1;
    }
    const tallest = Math.max(...counts);
    return {
      bars: counts.map((count) => count / tallest),
      endMs: end,
      medianMs: isRange ? (latency.minMs + latency.maxMs) / 2 : latency.p50Ms,
    };
  }, [latency]);
  const median = `half within ${formatDuration(medianMs)}`;
  return (
    <div role="img" aria-label={`How the waits are spread: ${median}`} className="col-span-2 pl-2">
      <div className="flex h-10 items-end gap-px border-b border-line-strong">
        {bars.map((height, at) => (
          <div
            key={at}
            className="flex-1 rounded-t-[1px] bg-accent/60"
            style={{ height: `${height * 100}%` }}
          />
        ))}
      </div>
      <div className="flex justify-between text-xs text-faint tabular-nums">
        <span>0</span>
        <span>{median}</span>
        <span>{formatDuration(endMs)}</span>
      </div>
    </div>
  );
}
