import { z } from 'zod';
import { type Random, randomInt } from '../chance';
import type { Site } from '../rules/site';

export const MAX_DELAY_MS = 600_000;
export const delayMsSchema = z.int().min(0).max(MAX_DELAY_MS);

export const latencySchema = z.union(
  [
    z
      .strictObject({ minMs: delayMsSchema, maxMs: delayMsSchema })
      .refine(({ minMs, maxMs }) => minMs <= maxMs, {
        path: ['maxMs'],
        error: 'maxMs cannot be below minMs',
      }),
    z
      .strictObject({ p50Ms: delayMsSchema.min(1), p99Ms: delayMsSchema })
      .refine(({ p50Ms, p99Ms }) => p50Ms <= p99Ms, {
        path: ['p99Ms'],
        error: 'p99Ms cannot be below p50Ms',
      }),
  ],
  'Expected {minMs, maxMs} or {p50Ms, p99Ms}',
);
export type Latency = z.infer<typeof latencySchema>;

/** A number is a fixed latency. */
export function compileLatency(latency: Latency | number | undefined, site: Site): Latency | undefined {
  if (typeof latency === 'number') return latency > 0 ? { minMs: latency, maxMs: latency } : undefined;
  if (latency && !('minMs' in latency && latency.minMs === latency.maxMs)) site.traits.usesChance = true;
  return latency;
}

/** How many standard deviations above the mean the 99th percentile of a normal distribution lies. */
const Z_99 = 2.326348;

export function drawLatencyMs(latency: Latency, random: Random): number {
  if ('minMs' in latency) return randomInt(random, latency.minMs, latency.maxMs);
  const spread = Math.log(latency.p99Ms / latency.p50Ms) / Z_99;
  // Box and Muller's transform of two uniform draws.
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return Math.min(MAX_DELAY_MS, Math.round(latency.p50Ms * Math.exp(spread * normal)));
}
